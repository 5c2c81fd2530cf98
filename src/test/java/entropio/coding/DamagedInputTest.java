package entropio.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.error.CorruptDataException;
import entropio.theory.Distribution;
import entropio.theory.PrefixCode;
import entropio.theory.PrefixCodes;
import java.io.EOFException;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Bytes that no encoder wrote give symbols of the alphabet, and then an error that says what is wrong. */
class DamagedInputTest {
    private static final int SIZE = 300;

    private static void assertEndsCleanly(Function<BitReader, Callable<Integer>> decoders) {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = new byte[random.nextInt(60)];
            random.nextBytes(bytes);
            // Runs of zeros and of ones reach the ends of the interval and of the tree.
            Arrays.fill(bytes, 0, random.nextInt(bytes.length + 1) * (trial % 2), (byte) -random.nextInt(2));
            Callable<Integer> decoder = decoders.apply(Bits.reader(bytes));
            assertThatThrownBy(() -> {
                        for (int i = 0; i < 100_000; i++) {
                            assertThat(decoder.call()).isBetween(0, SIZE - 1);
                        }
                    })
                    .isInstanceOfAny(EOFException.class, CorruptDataException.class);
        }
    }

    @Test
    void prefixDecoderEndsCleanly() {
        PrefixCode<Integer> code = PrefixCodes.shannon(
                Distribution.ofCounts(new Random(2).longs(SIZE, 1, 1000).toArray()));
        assertEndsCleanly(in -> new PrefixDecoder<>(in, code)::decode);
    }

    @Test
    void adaptiveHuffmanDecoderEndsCleanly() {
        assertEndsCleanly(in -> new AdaptiveHuffmanDecoder(in, SIZE)::decode);
    }

    @Test
    void arithmeticDecoderEndsCleanly() {
        assertEndsCleanly(in -> {
            ArithmeticDecoder decoder = new ArithmeticDecoder(in);
            // The low limit keeps every symbol costly, so that the input soon runs out.
            Model model = new AdaptiveModel(SIZE, 7, 3 * SIZE);
            return () -> decoder.decode(model);
        });
    }
}
