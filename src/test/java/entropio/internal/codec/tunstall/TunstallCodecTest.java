package entropio.internal.codec.tunstall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.bits.CountTable;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.BlockCodecContract;
import entropio.internal.codec.CodecDescription;
import entropio.testing.Samples;
import entropio.theory.Distribution;
import entropio.theory.TunstallCode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TunstallCodecTest extends BlockCodecContract {
    @Override
    protected CodecDescription description() {
        return TunstallCodec.DESCRIPTION;
    }

    /** Zeros, with one of a few other values once in so many bytes. */
    private static byte[] sparse(int length, int oneIn, int others) {
        Random random = new Random(length);
        byte[] block = new byte[length];
        for (int i = 0; i < length; i++) {
            block[i] = (byte) (random.nextInt(oneIn) == 0 ? 255 - random.nextInt(others) : 0);
        }
        return block;
    }

    private static TunstallCode<Integer> toolkitCode(int[] counts, int width) {
        return TunstallCode.of(
                Distribution.ofCounts(IntStream.of(counts).asLongStream().toArray()), width);
    }

    private static List<Integer> symbols(byte[] block) {
        return IntStream.range(0, block.length).mapToObj(i -> block[i] & 0xFF).toList();
    }

    /** A payload with these counts for the first byte values, and these codewords. */
    private static byte[] payload(int[] counts, int width, int... codewords) {
        byte[] bytes = new byte[100 + 2 * codewords.length];
        BitPacker out = new BitPacker(bytes, 0);
        new CountTable().write(Arrays.copyOf(counts, 256), out);
        out.write(width - 1, 4);
        IntStream.of(codewords).forEach(codeword -> out.write(codeword, width));
        return Arrays.copyOf(bytes, out.end());
    }

    @Test
    void codewordsAreTheToolkitsForTheCountsSent() throws CorruptDataException {
        for (byte[] block : List.of(
                Samples.text(300, 1),
                Samples.text(40_000, 2),
                Samples.skewed(9000, 3),
                sparse(5000, 2, 1),
                sparse(70_000, 300, 1),
                sparse(20_000, 20, 5))) {
            byte[] payload = encode(newCodec(), block);
            BitUnpacker in = new BitUnpacker(Arrays.copyOf(payload, payload.length + 8), 0, payload.length);
            CountTable table = new CountTable();
            table.read(in, block.length);
            int width = in.read(4) + 1;
            String expected = toolkitCode(table.counts(), width).encodePadded(symbols(block));
            for (int i = 0; i < expected.length(); i += width) {
                assertEquals(Integer.parseInt(expected, i, i + width, 2), in.read(width));
            }
            assertEquals(payload.length, in.end());
        }
    }

    @Test
    void readerTakesEveryWidthThatTheFormatAllows() throws CorruptDataException {
        byte[] block = sparse(20_000, 3, 40);
        int[] counts = new int[256];
        for (int i = 0; i < block.length; i++) {
            block[i] = (byte) -block[i];
            counts[block[i]] = block[i] == 0 ? 10_000 : 169;
        }
        BlockCodec decoder = newCodec();
        for (int width : new int[] {16, 6, 15, 9}) {
            String digits = toolkitCode(counts, width).encodePadded(symbols(block));
            int[] codewords = IntStream.range(0, digits.length() / width)
                    .map(i -> Integer.parseInt(digits, i * width, (i + 1) * width, 2))
                    .toArray();
            assertThat(decode(decoder, payload(counts, width, codewords), block.length))
                    .isEqualTo(block);
        }
    }

    @Test
    void blockMayEndAnywhereInALongWord() throws CorruptDataException {
        byte[] data = sparse(3000, 25, 2);
        for (int length = 2800; length < 3000; length++) {
            assertThat(roundTrip(1, Arrays.copyOf(data, length))).isLessThan(length / 10);
        }
    }

    @Test
    void oneValueNeedsNoTreeAndOneExceptionNoEndlessOne() throws CorruptDataException {
        byte[] block = Samples.run('a', 1_000_000);
        assertThat(roundTrip(1, block)).isLessThan(12);
        block[777] = 'b';
        // Words of 2,047 bytes, in 11 bits each.
        assertThat(roundTrip(1, block)).isBetween(670L, 690L);
    }

    @Test
    void givesTheExampleOfTheFormatPage() {
        assertThat(HexFormat.of().formatHex(encode(newCodec(), "aaabaaaaabbaabaa".getBytes(StandardCharsets.US_ASCII))))
                .isEqualTo("4051809d9045f800");
    }

    @Test
    void eachKindOfDamageIsNamed() {
        int[] counts = {49, 16, 9};
        assertRefused(payload(counts, 3, 7), "stands for no word");
        assertRefused(payload(counts, 3, 0, 0), "ends too soon");
        assertRefused(payload(counts, 3, new int[40]), "goes on after");
        assertRefused(payload(counts, 1, 0), "1-bit codewords do not suit 74 bytes of 3 values");
        assertRefused(payload(counts, 9, 0), "9-bit codewords do not suit");
    }

    private void assertRefused(byte[] payload, String cause) {
        assertThatThrownBy(() -> decode(newCodec(), payload, 74))
                .isInstanceOf(CorruptDataException.class)
                .hasMessageContaining(cause);
    }
}
