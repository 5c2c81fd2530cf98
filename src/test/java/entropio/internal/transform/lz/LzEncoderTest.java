package entropio.internal.transform.lz;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.error.CorruptDataException;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.CodecRegistry;
import entropio.internal.codec.arithmetic.AdaptiveArithmeticCodec;
import entropio.internal.codec.prefix.HuffmanCodec;
import entropio.testing.Samples;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LzEncoderTest {
    private static final int WINDOW_LOG = 17;
    private static final int WINDOW = 1 << WINDOW_LOG;
    private static final int BLOCK = 1 << 16;

    /** One effort for each parser, and for each way to lay out the parts. */
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    @interface EachParser {}

    private static LzPair pair(int effort) {
        CodecDescription codec = effort <= 3 ? HuffmanCodec.DESCRIPTION : AdaptiveArithmeticCodec.DESCRIPTION;
        return new LzPair(effort, codec, WINDOW_LOG, BLOCK);
    }

    static List<CodecDescription> codecs() {
        return CodecRegistry.all();
    }

    @ParameterizedTest
    @MethodSource("codecs")
    void everyCodecCodesTheParts(CodecDescription codec) throws CorruptDataException {
        byte[] text = Samples.text(40_000, 1);
        assertThat(new LzPair(4, codec, WINDOW_LOG, BLOCK).roundTrip(text, 30_000))
                .isLessThan(text.length * 2 / 3);
    }

    @EachParser
    void blocksOfAnyLengthComeBackHoweverTheOthersWereSent(int effort) throws CorruptDataException {
        Random random = new Random(effort);
        byte[] data = Samples.join(Samples.varied(4 * WINDOW, 2), Samples.text(2 * WINDOW, 3));
        LzPair pair = pair(effort);
        for (int at = 0; at < data.length; ) {
            int end = Math.min(data.length, at + 1 + random.nextInt(1 << random.nextInt(17)));
            byte[] block = Arrays.copyOfRange(data, at, end);
            switch (random.nextInt(8)) {
                case 0 -> pair.remember(block);
                case 1 -> {
                    pair.encoder.parse(block, 0, block.length);
                    pair.decoder.remember(block, 0, block.length);
                }
                default -> pair.roundTrip(block);
            }
            at = end;
        }
    }

    @EachParser
    void afterResetTheOutputIsThatOfANewEncoder(int effort) throws CorruptDataException {
        byte[] text = Samples.text(3 * WINDOW, 4);
        LzPair used = pair(effort);
        used.roundTrip(text);
        for (int length : new int[] {1, 9, 300, 5000, BLOCK}) {
            used.reset();
            LzPair fresh = pair(effort);
            for (int at = 0; at < 3 * length; at += length) {
                byte[] block = Arrays.copyOfRange(text, at, at + length);
                assertThat(used.encode(block)).isEqualTo(fresh.encode(block));
            }
        }
    }

    @EachParser
    void countOfBytesMayPassAnyPowerOfTwo(int effort) throws CorruptDataException {
        byte[] text = Samples.text(3 * WINDOW, 5);
        int usual = pair(effort).roundTrip(text);
        for (long power : new long[] {1L << 24, 1L << 31, 1L << 32}) {
            LzPair pair = pair(effort);
            pair.encoder.resetTo((int) (power - WINDOW));
            assertThat(pair.roundTrip(text)).isLessThan(usual + usual / 200);
        }
    }

    @EachParser
    void dictionaryIsMatchedAsFarBackAsTheWindowReaches(int effort) throws CorruptDataException {
        byte[] dictionary = Samples.noise(WINDOW + 1000, 6);
        LzPair pair = pair(effort);
        pair.preload(dictionary);
        assertThat(pair.roundTrip(Arrays.copyOfRange(dictionary, 1000, 1300))).isLessThan(20);
        assertThat(pair.roundTrip(Arrays.copyOfRange(dictionary, 1299, 1599))).isGreaterThan(300);
    }

    @EachParser
    void rememberedBlockStaysMatchable(int effort) throws CorruptDataException {
        byte[] noise = Samples.noise(BLOCK, 7);
        LzPair pair = pair(effort);
        pair.remember(noise);
        assertThat(pair.roundTrip(Arrays.copyOfRange(noise, 77, BLOCK))).isLessThan(20);
    }

    @EachParser
    void shortPeriodsAreOneMatchWhereverTheyEnd(int effort) throws CorruptDataException {
        LzPair pair = pair(effort);
        for (int period = 1; period <= 17; period++) {
            for (int tail = 0; tail <= 16; tail++) {
                byte[] data = Samples.noise(300 + period + tail, 31L * period + tail);
                for (int i = period; i < data.length - tail; i++) {
                    data[i] = data[i - period];
                }
                pair.reset();
                // The quickest parser takes the farthest candidate, which may be two periods back.
                assertThat(pair.roundTrip(data)).isLessThan((effort == 1 ? 2 : 1) * period + tail + 16);
            }
        }
    }

    @EachParser
    void longMatchMayEndAnywhereNearTheEndOfAFullWindow(int effort) throws CorruptDataException {
        byte[] history = Samples.noise(2 * WINDOW - 1000, 8);
        LzPair pair = pair(effort);
        for (int tail = 0; tail <= 16; tail++) {
            pair.reset();
            for (int at = 0; at < history.length; at += BLOCK) {
                pair.remember(Arrays.copyOfRange(history, at, Math.min(history.length, at + BLOCK)));
            }
            byte[] repeat = Arrays.copyOfRange(history, history.length - 1000, history.length - tail);
            assertThat(pair.roundTrip(Samples.join(repeat, Samples.noise(tail, tail))))
                    .isLessThan(tail + 20);
        }
    }

    @EachParser
    void nearRepeatsCostAFewBytesForEachChange(int effort) throws CorruptDataException {
        Random random = new Random(9);
        for (int period : new int[] {1, 2, 4096}) {
            byte[] data = Samples.noise(3 * WINDOW, period);
            for (int i = period; i < data.length; i++) {
                data[i] = data[i - period];
            }
            int changes = data.length / 1000;
            for (int i = 0; i < changes; i++) {
                data[random.nextInt(data.length)]++;
            }
            assertThat(pair(effort).roundTrip(data)).isLessThan(period + 9 * changes);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void repeatIsFoundInNoiseThatWasSkipped(int effort) throws CorruptDataException {
        byte[] noise = Samples.noise(WINDOW - 777, 10);
        assertThat(pair(effort).roundTrip(Samples.join(noise, noise))).isLessThan(noise.length * 101 / 100);
    }

    /** The pair's budgets refuse any claim beyond what was stated. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 9})
    void statedMemoryHoldsForEveryKindOfBlockInTurn(int effort) throws CorruptDataException {
        LzPair pair = pair(effort);
        Random random = new Random(11);
        byte[] noise = Samples.noise(BLOCK, 12);
        pair.roundTrip(noise);
        for (int[] shape : new int[][] {{0, 40}, {8, 8}, {0, 8}, {1, 4}, {0, 4}, {0, 3}}) {
            byte[] block = Samples.noise(BLOCK, random.nextLong());
            for (int at = shape[0]; at + shape[1] <= BLOCK; at += shape[0] + shape[1]) {
                System.arraycopy(noise, shape[1] * random.nextInt(100), block, at, shape[1]);
            }
            assertThat(pair.roundTrip(block)).isLessThan(BLOCK);
        }
    }
}
