package entropio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.error.DictionaryException;
import entropio.error.ForeignFormatException;
import entropio.error.OutputLimitException;
import entropio.internal.format.Frames;
import entropio.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SalvageTest {
    private static final int BLOCK = Format.SMALL_BLOCK;
    private static final byte[] DATA = Format.threeBlocks();

    private final ByteArrayOutputStream saved = new ByteArrayOutputStream();

    @EveryCodecAndMode
    void wholeFileLosesNothing(Format format) throws IOException {
        byte[] member = format.compress(DATA, BLOCK);
        assertThat(recover(member, member)).isEmpty();
        assertArrayEquals(Samples.join(DATA, DATA), saved.toByteArray());
    }

    @EveryCodecAndMode
    void damageCostsItsOwnBlockAndThoseThatNeedIt(Format format) throws IOException {
        List<byte[]> pieces = Frames.pieces(format.compress(DATA, BLOCK));
        long start = pieces.get(0).length + (long) pieces.get(1).length;
        byte[] middle = pieces.get(2);
        for (int at = 0; at < middle.length - 4; at++) {
            byte[] damaged = middle.clone();
            damaged[at] ^= (byte) 0xFF;
            List<LostRange> lost = recover(pieces.get(0), pieces.get(1), damaged, pieces.get(3), pieces.get(4));
            if (lost.isEmpty() && at > middle.length / 2) {
                // The last byte of an arithmetic code may have any of many values.
                assertArrayEquals(DATA, saved.toByteArray());
                continue;
            }

            assertThat(lost).hasSize(1);
            assertThat(lost.get(0).fileStart()).isEqualTo(start);
            assertThat(lost.get(0).dataStart()).isEqualTo(BLOCK);
            // An ordinary block's header, of seven bytes here, leads to the next block and vouches for it.
            if (format.independent() || (at >= 7 && format.blocksStandAlone())) {
                assertThat(lost.get(0).fileEnd()).isEqualTo(start + middle.length);
                assertThat(lost.get(0).dataLength()).hasValue(BLOCK);
                assertArrayEquals(Samples.join(block(0), block(2)), saved.toByteArray());
            } else {
                assertThat(lost.get(0).dataLength())
                        .isEqualTo(at < 3 ? OptionalLong.empty() : OptionalLong.of(DATA.length - BLOCK));
                assertArrayEquals(block(0), saved.toByteArray());
            }
        }
    }

    @EveryCodecAndMode
    void membersAfterADamagedOrCutOneAreSaved(Format format) throws IOException {
        byte[] first = format.compress(block(0));
        byte[] second = format.compress(DATA, BLOCK);
        byte[] third = Entropio.compress(block(2), Codec.MARKOV_1);
        for (int at = 1; at < first.length; at += 3) {
            byte[] damaged = first.clone();
            damaged[at] ^= (byte) 0xFF;
            for (byte[] ruin : List.of(damaged, Arrays.copyOf(first, at))) {
                List<LostRange> lost = recover(ruin, second, third);
                assertThat(saved.toByteArray())
                        .isIn(Samples.join(DATA, block(2)), Samples.join(block(0), DATA, block(2)));
                assertThat(lost).allSatisfy(range -> assertThat(range.fileEnd()).isLessThanOrEqualTo(ruin.length));
                assertThat(lost.size()).isBetween(saved.size() > DATA.length + BLOCK ? 0 : 1, 1);
            }
        }
    }

    @Test
    void blocksThatFailCountAgainstTheOutputLimit() throws IOException {
        for (boolean independent : new boolean[] {false, true}) {
            byte[] member = new Format(Codec.HUFFMAN, independent).compress(new byte[60_000]);
            List<byte[]> pieces = Frames.pieces(member);
            member[member.length - pieces.get(2).length - 1] ^= (byte) 0xFF;
            var file = new SeekableInMemoryByteChannel(Samples.join(member, member, member));
            assertThat(Entropio.recover(file, saved, Options.defaults().withOutputLimit(180_000)))
                    .isNotEmpty();
            assertThrows(
                    OutputLimitException.class,
                    () -> Entropio.recover(file, saved, Options.defaults().withOutputLimit(179_999)));
            assertThat(saved.size()).isZero();
        }
    }

    @Test
    void lostHeaderBlocksAndTailAreEachReported() throws IOException {
        List<byte[]> pieces = Frames.pieces(new Format(Codec.HUFFMAN, true).compress(DATA, BLOCK));

        assertThat(recover(new byte[20_000], pieces.get(1), pieces.get(3), pieces.get(4), new byte[] {1, 2, 3}))
                .extracting(range -> range.dataStart() + " " + range.dataLength())
                .containsExactly(
                        "0 " + OptionalLong.of(0), "150 " + OptionalLong.of(150), "430 " + OptionalLong.empty());
        assertArrayEquals(Samples.join(block(0), block(2)), saved.toByteArray());

        assertThat(recover(pieces.get(0), pieces.get(1), new byte[9], pieces.get(4)))
                .extracting(LostRange::dataLength)
                .containsExactly(OptionalLong.of(DATA.length - BLOCK));

        assertThat(recover(pieces.get(0), pieces.get(1), pieces.get(2), Arrays.copyOf(pieces.get(3), 40)))
                .singleElement()
                .satisfies(range -> assertThat(range.cause()).contains("cut short"));
        assertArrayEquals(Arrays.copyOf(DATA, 2 * BLOCK), saved.toByteArray());
    }

    @Test
    void memberAfterACutOneIsSaved() throws IOException {
        byte[] member = new Format(Codec.HUFFMAN, true).compress(DATA, BLOCK);
        List<byte[]> pieces = Frames.pieces(member);
        assertThat(recover(pieces.get(0), pieces.get(1), Arrays.copyOf(pieces.get(2), 45), member))
                .extracting(LostRange::dataLength)
                .containsExactly(OptionalLong.empty());
        assertArrayEquals(Samples.join(block(0), DATA), saved.toByteArray());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fileInsideTheDataIsNotMistakenForBlocks(boolean independent) throws IOException {
        byte[] inner = Samples.join(
                new Format(Codec.HUFFMAN, true).compress(Samples.noise(3000, 1), 1000),
                independent ? new byte[0] : Entropio.compress(Samples.noise(3000, 2), Codec.HUFFMAN));
        byte[] outer = new Format(Codec.HUFFMAN, independent).compress(inner);
        assertArrayEquals(inner, Entropio.decompress(outer));
        outer[100] ^= 1;
        assertThat(recover(outer)).hasSize(1);
        assertThat(saved.size()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void headersWhosePayloadsAreMissingAreEachReadOnce(boolean independent) throws IOException {
        byte[] member = new Format(Codec.HUFFMAN, independent).compress(Samples.noise(1 << 20, 1), 1 << 20);
        byte[] cutBlock = Arrays.copyOf(independent ? Frames.pieces(member).get(1) : member, 10_000);
        byte[] file =
                Samples.join(Samples.join(Collections.nCopies(200, cutBlock).toArray(byte[][]::new)), member);
        long[] bytesRead = {0};
        var counting = new SeekableInMemoryByteChannel(file) {
            @Override
            public int read(ByteBuffer target) throws IOException {
                int count = super.read(target);
                bytesRead[0] += count;
                return count;
            }
        };
        assertThat(Entropio.recover(counting, saved, Options.defaults())).hasSize(1);
        assertArrayEquals(Samples.noise(1 << 20, 1), saved.toByteArray());
        assertThat(bytesRead[0]).isLessThan(8L * file.length);
    }

    @Test
    void whatIsNotDamageIsThrown() {
        assertThrows(ForeignFormatException.class, () -> recover(DATA));
        Options primed = Options.defaults().withDictionary(PresetDictionary.of(DATA));
        assertThrows(DictionaryException.class, () -> recover(Entropio.compress(DATA, Codec.PPM, primed)));
    }

    private List<LostRange> recover(byte[]... pieces) throws IOException {
        saved.reset();
        return Entropio.recover(new SeekableInMemoryByteChannel(Samples.join(pieces)), saved, Options.defaults());
    }

    private static byte[] block(int number) {
        return Arrays.copyOfRange(DATA, number * BLOCK, Math.min(DATA.length, (number + 1) * BLOCK));
    }
}
