package entropio;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import entropio.error.CorruptDataException;
import entropio.error.EntropioException;
import entropio.internal.format.Frames;
import entropio.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, a reader gives the original data or an IOException, and never a wrong byte first. */
@Timeout(300)
class DamageContractTest {
    private static final byte[] DATA = Format.threeBlocks();

    @EveryCodecAndMode
    void everyCutIsAnEofException(Format format) throws IOException {
        byte[] member = codedMember(format);
        for (int length = 0; length < member.length; length++) {
            assertThat(failureOf(Arrays.copyOf(member, length), DATA, 1)).isInstanceOf(EOFException.class);
        }
        for (int length = 1; length < member.length; length += 7) {
            byte[] joined = Samples.join(member, Arrays.copyOf(member, length));
            assertThat(failureOf(joined, Samples.join(DATA, DATA), 2)).isInstanceOf(EOFException.class);
        }
    }

    @EveryCodecAndMode
    @Tag("heavy")
    void everyFlippedBitIsCaughtOrHarmless(Format format) throws IOException {
        assertFlipsAreCaught(codedMember(format), DATA);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyFlippedBitOfStoredBlocksIsCaught(boolean independent) throws IOException {
        byte[] data = Samples.join(Samples.noise(170, 1), Frames.marker(), Samples.noise(114, 2), DATA);
        byte[] member = new Format(Codec.ADAPTIVE_ARITHMETIC, independent).compress(data, Format.SMALL_BLOCK);
        assertThat(Frames.kinds(member)).contains(independent ? "UNSEEN" : "LEARNED", "CODED");
        assertFlipsAreCaught(member, data);
    }

    @EveryCodecAndMode
    void lostRepeatedAndSwappedPiecesAreCaught(Format format) throws IOException {
        // Blocks that are all alike leave only their place to tell them apart.
        byte[] block = Arrays.copyOf(DATA, Format.SMALL_BLOCK);
        for (byte[] data : List.of(DATA, Samples.join(block, block, block))) {
            List<byte[]> pieces = Frames.pieces(format.compress(data, Format.SMALL_BLOCK));
            for (int i = 0; i < pieces.size(); i++) {
                List<byte[]> dropped = new ArrayList<>(pieces);
                dropped.remove(i);
                assertCaught(dropped, data);
                for (int j = i; j < pieces.size(); j++) {
                    List<byte[]> repeated = new ArrayList<>(pieces);
                    repeated.add(j + 1, pieces.get(i));
                    assertCaught(repeated, data);
                    if (j > i) {
                        List<byte[]> swapped = new ArrayList<>(pieces);
                        Collections.swap(swapped, i, j);
                        assertCaught(swapped, data);
                    }
                }
            }
        }
    }

    @EveryCodecAndMode
    void blockFromAnotherFileIsCaughtEvenInItsOwnPlace(Format format) throws IOException {
        byte[] data = "AAAAaaaa----".getBytes(US_ASCII);
        List<byte[]> other = Frames.pieces(format.compress("BBBBbbbb====".getBytes(US_ASCII), 4));
        for (int block = 2; block <= 3; block++) {
            List<byte[]> pieces = Frames.pieces(format.compress(data, 4));
            pieces.set(block, other.get(block));
            assertCaught(pieces, data);
        }
    }

    @EveryCodecAndMode
    void damagedPayloadsBehindRepairedChecksumsNeverUpsetADecoder(Format format) throws IOException {
        Random random = new Random(6);
        for (int blockSize : new int[] {Format.SMALL_BLOCK, 9000}) {
            byte[] member = format.compress(blockSize == 9000 ? Samples.text(18_000, 6) : DATA, blockSize);
            for (int trial = 0; trial < (blockSize == 9000 ? 10 : 150); trial++) {
                ByteArrayOutputStream vouchedFor = new ByteArrayOutputStream();
                byte[] forged = Frames.forge(member, payload -> damage(payload, random), vouchedFor);
                IOException failure = failureOf(forged, vouchedFor.toByteArray(), 1);
                assertThat(failure == null || failure instanceof CorruptDataException)
                        .isTrue();
            }
        }
    }

    @Test
    void failedBlockLeavesNoUnverifiedBytesInTheCallersArray() throws IOException {
        byte[] member = Entropio.compress(Samples.noise(100, 1), Codec.HUFFMAN);
        member[60] ^= 1;
        byte[] target = Samples.run(1, 120);
        assertThatThrownBy(() -> new EntropioInputStream(new ByteArrayInputStream(member)).read(target, 10, 110))
                .isInstanceOf(CorruptDataException.class)
                .hasMessageContainingAll("offset 14", "checksum");
        assertArrayEquals(Samples.join(Samples.run(1, 10), new byte[100], Samples.run(1, 10)), target);
    }

    private static byte[] codedMember(Format format) throws IOException {
        byte[] member = format.compress(DATA, Format.SMALL_BLOCK);
        assertThat(Frames.kinds(member)).containsExactly("CODED", "CODED", "CODED");
        return member;
    }

    private static byte[] damage(byte[] payload, Random random) {
        byte[] damaged = Arrays.copyOf(payload, Math.max(1, payload.length + random.nextInt(5) / 2 - 1));
        // Tables come first, so early bytes are hit most.
        damaged[random.nextInt(1 + random.nextInt(damaged.length))] ^= (byte) (1 << random.nextInt(9));
        return damaged;
    }

    private static void assertFlipsAreCaught(byte[] member, byte[] data) {
        int harmless = 0;
        for (int bit = 0; bit < 8 * member.length; bit++) {
            byte[] flipped = member.clone();
            flipped[bit / 8] ^= (byte) (1 << bit % 8);
            harmless += failureOf(flipped, data, bit % 29 == 0 ? 2 : 1) == null ? 1 : 0;
        }
        // Only a payload's padding and the fine detail of its table can be flipped without effect.
        assertThat(harmless).isLessThan(member.length);
    }

    private static void assertCaught(List<byte[]> pieces, byte[] data) {
        for (int threads = 1; threads <= 2; threads++) {
            assertThat(failureOf(Samples.join(pieces.toArray(byte[][]::new)), data, threads))
                    .isNotNull();
        }
    }

    /** As {@link #pulledFailureOf}, and now and then checks that pushing the file in, in pieces, ends the same way. */
    private static IOException failureOf(byte[] file, byte[] data, int threads) {
        IOException failure = pulledFailureOf(file, data, threads);
        int seed = Arrays.hashCode(file);
        if (seed % 5 == 0) {
            ByteArrayOutputStream read = new ByteArrayOutputStream();
            Throwable pushed = catchThrowable(
                    () -> Engines.push(file, read, Options.defaults().withThreads(threads), new Random(seed)));
            assertThat(String.valueOf(pushed)).isEqualTo(String.valueOf(failure));
            assertArrayEquals(Arrays.copyOf(data, failure == null ? data.length : read.size()), read.toByteArray());
        }
        return failure;
    }

    /** What reading threw, having given only right bytes, and throws again; null if it gave exactly the data. */
    private static IOException pulledFailureOf(byte[] file, byte[] data, int threads) {
        ByteArrayOutputStream read = new ByteArrayOutputStream();
        InputStream in = new EntropioInputStream(
                new ByteArrayInputStream(file), Options.defaults().withThreads(threads));
        try {
            in.transferTo(read);
            assertArrayEquals(data, read.toByteArray());
            return null;
        } catch (IOException failure) {
            assertArrayEquals(Arrays.copyOf(data, Math.min(data.length, read.size())), read.toByteArray());
            assertThat(failure).isInstanceOfAny(EOFException.class, EntropioException.class);
            assertThat(catchThrowable(in::read))
                    .hasSameClassAs(failure)
                    .hasMessage(failure.getMessage())
                    .cause()
                    .isSameAs(failure);
            return failure;
        }
    }
}
