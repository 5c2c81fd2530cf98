package entropio.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import entropio.theory.Distribution;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ModelsTest {
    /** The model's runs are these counts end to end. */
    private static void assertRuns(long[] counts, Model model) {
        long start = 0;
        for (int symbol = 0; symbol < counts.length; start += counts[symbol++]) {
            assertEquals(start, model.cumulative(symbol));
            assertEquals(counts[symbol], model.frequency(symbol));
            if (counts[symbol] > 0) {
                assertEquals(symbol, model.symbolAt(start));
                assertEquals(symbol, model.symbolAt(start + counts[symbol] - 1));
            }
        }
        assertEquals(start, model.total());
    }

    @Test
    void adaptiveModelEqualsPlainCountsAfterEverySymbol() {
        Random random = new Random(1);
        for (int size = 1; size <= 35; size++) {
            int increment = 1 + random.nextInt(40);
            int limit = 2 * (size + increment) + random.nextInt(500);
            Model model = new AdaptiveModel(size, increment, limit);
            long[] counts = LongStream.generate(() -> 1).limit(size).toArray();
            for (int i = 0; i < 300; i++) {
                int symbol = random.nextInt(1 + random.nextInt(size));
                model.update(symbol);
                counts[symbol] += increment;
                if (LongStream.of(counts).sum() > limit) {
                    Arrays.setAll(counts, each -> (counts[each] + 1) / 2);
                }
                assertRuns(counts, model);
                assertThat(model.total()).isLessThanOrEqualTo(limit);
            }
        }
    }

    @Test
    void largestIncrementAndLimitNeverWrap() {
        Model model = new AdaptiveModel(2, 65_536, 1 << 30);
        for (int i = 0; i < 100_000; i++) {
            model.update(1);
        }
        assertThat(model.total()).isBetween(1L << 29, 1L << 30);
        assertRuns(new long[] {1, model.total() - 1}, model);
    }

    @Test
    void fixedModelKeepsItsCountsAndSkipsZeros() {
        Random random = new Random(2);
        for (int size = 1; size <= 40; size++) {
            long[] counts = random.longs(size, 0, 3).toArray();
            counts[random.nextInt(size)] = Integer.MAX_VALUE;
            assertRuns(counts, FixedModel.of(counts));
        }
        assertRuns(new long[] {2, 5, 3}, FixedModel.of(Distribution.ofProbabilities(.2, .5, .3)));
    }

    @Test
    void hugeCountsAreScaledAndTheRareStayPossible() {
        Model model = FixedModel.of(Long.MAX_VALUE, 0, Long.MAX_VALUE, 1);
        assertRuns(new long[] {(1L << 39) - 3, 0, (1L << 39) - 3, 1}, model);
    }

    @Test
    void binaryModelStartsAsKrichevskyTrofimov() {
        Model model = new BinaryModel();
        Random random = new Random(3);
        for (int seen = 0, ones = 0; seen < 500; seen++) {
            assertThat((double) model.frequency(1) / model.total()).isCloseTo((ones + .5) / (seen + 1), within(1e-9));
            int bit = random.nextInt(5) / 4;
            model.update(bit);
            ones += bit;
        }
    }

    @Test
    void binaryModelFollowsChangeAndNeverRulesABitOut() {
        Model model = new BinaryModel(2);
        for (int bit = 0; bit <= 1; bit++) {
            for (int i = 0; i < 100; i++) {
                model.update(bit);
            }
            long zeros = bit == 0 ? Model.MAX_TOTAL - 1 : 1;
            assertRuns(new long[] {zeros, Model.MAX_TOTAL - zeros}, model);
        }
    }

    @Test
    void badArgumentsAreRefusedWithTheirValues() {
        assertThatThrownBy(() -> FixedModel.of(3, -2)).hasMessage("symbol 1 has a negative count, -2");
        assertThatThrownBy(() -> FixedModel.of(0, 0)).hasMessage("all 2 counts are 0");
        assertThatThrownBy(() -> FixedModel.of()).hasMessageContaining("not 0");
        assertThatThrownBy(() -> FixedModel.uniform(4).symbolAt(4)).hasMessageContaining("target 4");
        assertThatThrownBy(() -> new AdaptiveModel(65_537)).hasMessageContaining("not 65537");
        assertThatThrownBy(() -> new AdaptiveModel(9, 0, 100)).hasMessageContaining("increment");
        assertThatThrownBy(() -> new AdaptiveModel(9, 1, 19)).hasMessage("the limit must be 20 to 2^30, not 19");
        assertThatThrownBy(() -> new AdaptiveModel(9).update(9)).hasMessageContaining("symbol 9 is outside");
        assertThatThrownBy(() -> new BinaryModel(1)).hasMessageContaining("not 1");
        assertThatThrownBy(() -> new BinaryModel().update(2)).hasMessageContaining("symbol 2 is outside");
    }
}
