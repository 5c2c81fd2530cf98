package entropio.internal.transform.lz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.ModelParameters;
import entropio.internal.codec.arithmetic.AdaptiveArithmeticCodec;
import entropio.internal.codec.markov.MarkovCodec;
import entropio.internal.codec.prefix.HuffmanCodec;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.parts.PartWriter;
import entropio.testing.Samples;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LzDecoderTest {
    private static final int WINDOW_LOG = 17;
    private static final int BLOCK = 1 << 18;

    private static LzPair pair(CodecDescription codec) {
        return new LzPair(1, codec, WINDOW_LOG, BLOCK);
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    /** Each is the example of docs/format/lz.md, with one fault. */
    @ParameterizedTest
    @CsvSource({
        "04 04 0061626364 0064 0006,    10, before the window",
        "04 04 0061626364 0064 00FF,    10, before the window",
        "04 04 0061626364 0065 0005,    10, do not add up",
        "04 04 0061626364 0063 0005,    10, do not add up",
        "04 04 0061626364 00A4 0005,    10, do not add up",
        "04 04 0061626364 007F 00FF 0005, 37, do not add up",
        "18 04 0061626364 0064 0005,    10, number of sequences",
        "04 09 0061626364 0064 0005,    10, number of literals",
        "04 04 0561626364 0064 0005,    10, coded length",
        "04 04 0061626364 0064 00,      10, past the end",
        "04 04 0061626364 0064 0008,    10, low bits",
        "04 04 0061626364 0064 0005 00, 10, after the last part",
        "05 04 04 0061626364 000000000000 0064 0005, 10, class of a split part"
    })
    void faultIsNamed(String payload, int length, String cause) {
        assertThatThrownBy(() -> pair(HuffmanCodec.DESCRIPTION).decode(hex(payload), length))
                .isInstanceOf(CorruptDataException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void codecWithContextsTakesNoSplitPart() {
        assertThatThrownBy(() -> pair(MarkovCodec.ORDER_1).decode(hex("01 01 01 0061 000000000000"), 1))
                .isInstanceOf(CorruptDataException.class)
                .hasMessageContaining("split");
    }

    @Test
    void matchReachesAsFarAsTheWindowThoughMoreIsHeld() throws CorruptDataException {
        byte[] history = Samples.noise(BLOCK, 1);
        LzPair pair = pair(HuffmanCodec.DESCRIPTION);
        pair.remember(history);
        int from = BLOCK - (1 << WINDOW_LOG);
        assertThat(pair.decode(hex("04 00 0002 0040 0200"), 4)).isEqualTo(Arrays.copyOfRange(history, from, from + 4));
        assertThatThrownBy(() -> pair.decode(hex("04 00 0002 0040 0300"), 4)).isInstanceOf(CorruptDataException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void damagedPayloadIsRefusedOrFillsItsBlock(int effort) {
        LzPair pair = new LzPair(
                effort,
                effort == 1 ? HuffmanCodec.DESCRIPTION : AdaptiveArithmeticCodec.DESCRIPTION,
                WINDOW_LOG,
                BLOCK);
        byte[] data = Samples.join(Samples.text(12_000, 2), Samples.varied(4000, 3));
        byte[] sound = pair.encode(data);
        Random random = new Random(effort);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            byte[] payload = sound.clone();
            payload[random.nextInt(payload.length)] ^= (byte) (1 + random.nextInt(255));
            pair.reset();
            try {
                assertThat(pair.decode(payload, data.length)).hasSameSizeAs(data);
            } catch (CorruptDataException expected) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(50);
    }

    /** The pair's budget refuses any claim beyond what was stated. No parser writes such payloads. */
    @Test
    void statedMemoryHoldsWithEveryListAtItsLongest() throws CorruptDataException {
        LzPair pair = pair(HuffmanCodec.DESCRIPTION);
        pair.remember(new byte[8]);
        int[][] runsAndLengths = {{Tokens.LONG_RUN, 2}, {0, Tokens.LONG_MATCH}, {0, 2}, {BLOCK, 2}};
        for (int length : new int[] {BLOCK / 2, BLOCK * 7 / 8, BLOCK}) {
            for (int flags : new int[] {0, 3}) {
                for (int[] shape : runsAndLengths) {
                    assertThat(Arrays.mismatch(
                                    pair.decode(zeros(length, shape[0], shape[1], flags), length), new byte[length]))
                            .isEqualTo(-1);
                }
            }
        }
    }

    /** As many equal sequences as fit, all of zeros. */
    private static byte[] zeros(int length, int run, int matchLength, int flags) {
        int count = length / (run + matchLength);
        int token = Tokens.of(run, matchLength);
        byte[] payload = new byte[1 << 12];
        PartWriter out = new PartWriter(MemoryBudget.unbounded());
        out.start(payload, payload.length);
        out.putNumber(4 * count + flags);
        out.putNumber(length - count * matchLength);
        putEqual(out, 0, length - count * matchLength, flags == 0 ? -1 : 0);
        putEqual(out, token, count, -1);
        putEqual(out, 0, run == Tokens.LONG_RUN ? count : 0, -1);
        putEqual(out, 0, matchLength == Tokens.LONG_MATCH ? count : 0, -1);
        putEqual(out, 0, count, flags == 0 ? -1 : SplitPart.offsetClass(token));
        return Arrays.copyOf(payload, out.length());
    }

    /** Puts a part of one value, all in one class if that is not negative. */
    private static void putEqual(PartWriter out, int value, int count, int onlyClass) {
        BlockCodec codec = HuffmanCodec.DESCRIPTION.create(ModelParameters.DEFAULTS, MemoryBudget.unbounded());
        for (int kind = 0; kind < SplitPart.CLASSES; kind++) {
            if (onlyClass >= 0 && kind < SplitPart.CLASSES - 1) {
                out.putNumber(kind == onlyClass ? count : 0);
            }
            if (kind == Math.max(0, onlyClass)) {
                out.putPart(codec, Samples.run(value, count), 0, count);
            }
        }
    }
}
