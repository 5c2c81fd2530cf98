package entropio.internal.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HuffmanLengthsTest {
    private static final long IMPOSSIBLE = Long.MAX_VALUE / 2;

    private final HuffmanLengths huffman = new HuffmanLengths();
    private final LongWeights weights = new LongWeights();

    @Test
    void costsTheSameAsMergingOnAHeap() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int[] counts = RandomCounts.next(random, 300);
            int radix = 2 + random.nextInt(4);
            int[] lengths = new int[counts.length];
            huffman.plain(weights.of(counts, counts.length), radix, lengths);
            assertThat(cost(counts, lengths, radix)).isEqualTo(heapCost(counts, radix));
            int longest = huffman.minimumVariance(weights, radix, lengths);
            assertThat(cost(counts, lengths, radix)).isEqualTo(heapCost(counts, radix));
            assertThat(Arrays.stream(lengths).max()).hasValue(longest);

            int[] exactLengths = new int[counts.length];
            huffman.minimumVariance(RandomCounts.big(counts), radix, exactLengths);
            assertThat(exactLengths).isEqualTo(lengths);
        }
    }

    @Test
    void limitedCodeCostsTheSameAsTheBestFoundBySearch() {
        Random random = new Random(2);
        for (int round = 0; round < 1000; round++) {
            int[] counts = RandomCounts.next(random, 14);
            int radix = 2 + random.nextInt(3);
            int limit = 1 + random.nextInt(radix == 2 ? 6 : 3);
            int[] rising = Arrays.stream(counts).filter(c -> c > 0).sorted().toArray();
            long best = search(rising, rising.length, radix, radix, limit);
            int[] lengths = new int[counts.length];
            weights.of(counts, counts.length);
            if (best >= IMPOSSIBLE) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> huffman.limited(weights, radix, limit, lengths))
                        .withMessageContaining("limit of " + limit);
            } else {
                assertThat(huffman.limited(weights, radix, limit, lengths)).isLessThanOrEqualTo(limit);
                assertThat(cost(counts, lengths, radix)).isEqualTo(best);
            }
        }
    }

    @Test
    void largeLimitedCodeCostsTheSameAsPackageMergeOnWholeLists() {
        Random random = new Random(3);
        for (int round = 0; round < 300; round++) {
            int[] counts = RandomCounts.next(random, 300);
            int radix = round % 3 == 0 ? 3 : 2;
            int limit = (radix == 2 ? 9 : 6) + random.nextInt(5);
            int[] lengths = new int[counts.length];
            assertThat(huffman.limited(weights.of(counts, counts.length), radix, limit, lengths))
                    .isLessThanOrEqualTo(limit);
            assertThat(cost(counts, lengths, radix)).isEqualTo(packageMergeCost(counts, radix, limit));
        }
    }

    @Test
    void fullAlphabetAtTheTightestLimitGetsEqualLengths() {
        int[] counts =
                IntStream.range(0, 65_536).map(i -> 1 + 1_000_000 / (i + 1)).toArray();
        int[] lengths = new int[counts.length];
        huffman.limited(weights.of(counts, counts.length), 2, 16, lengths);
        assertThat(Arrays.stream(lengths).distinct()).containsExactly(16);
    }

    @Test
    void loneSymbolGetsOneDigitAndUnusedOnesNone() {
        int[] lengths = {9, 9, 9};
        assertThat(huffman.limited(weights.of(new int[] {0, 5, 0}, 3), 2, 11, lengths))
                .isEqualTo(1);
        assertThat(lengths).containsExactly(0, 1, 0);
    }

    /** Also checks that just the used symbols have words, and that the words fit in a tree. */
    private static long cost(int[] counts, int[] lengths, int radix) {
        BigInteger base = BigInteger.valueOf(radix);
        BigInteger kraft = BigInteger.ZERO;
        long cost = 0;
        for (int i = 0; i < counts.length; i++) {
            assertThat(lengths[i] > 0).isEqualTo(counts[i] > 0);
            kraft = counts[i] > 0 ? kraft.add(base.pow(64 - lengths[i])) : kraft;
            cost += (long) counts[i] * lengths[i];
        }
        assertThat(kraft).isLessThanOrEqualTo(base.pow(64));
        return cost;
    }

    private static long heapCost(int[] counts, int radix) {
        PriorityQueue<Long> heap = new PriorityQueue<>();
        Arrays.stream(counts).filter(c -> c > 0).forEach(c -> heap.add((long) c));
        while ((heap.size() - 1) % (radix - 1) != 0) {
            heap.add(0L);
        }
        long cost = 0;
        while (heap.size() > 1) {
            long sum = 0;
            for (int i = 0; i < radix; i++) {
                sum += heap.remove();
            }
            heap.add(sum);
            cost += sum;
        }
        return cost;
    }

    /** Sorts each depth's whole list anew. The cost is the weight of the packages that the root's depth takes. */
    private static long packageMergeCost(int[] counts, int radix, int limit) {
        List<Long> leaves = new ArrayList<>();
        Arrays.stream(counts).filter(c -> c > 0).forEach(c -> leaves.add((long) c));
        while ((leaves.size() - 1) % (radix - 1) != 0) {
            leaves.add(0L);
        }
        List<Long> packages = new ArrayList<>();
        for (int depth = limit; depth > 0; depth--) {
            List<Long> items = new ArrayList<>(leaves);
            items.addAll(packages);
            Collections.sort(items);
            packages.clear();
            for (int i = 0; i + radix <= items.size(); i += radix) {
                packages.add(sum(items.subList(i, i + radix)));
            }
        }
        return sum(packages.subList(0, (leaves.size() - 1) / (radix - 1)));
    }

    private static long sum(List<Long> weights) {
        return weights.stream().mapToLong(Long::longValue).sum();
    }

    /** Tries every number of leaves at each depth. Each depth costs the weight of the symbols that reach it. */
    private static long search(int[] rising, int left, int free, int radix, int depthsLeft) {
        if (depthsLeft == 0) {
            return IMPOSSIBLE;
        }
        long best = left <= free ? 0 : IMPOSSIBLE;
        for (int leaves = 0; leaves < free && best > 0; leaves++) {
            best = Math.min(best, search(rising, left - leaves, (free - leaves) * radix, radix, depthsLeft - 1));
        }
        return best + Arrays.stream(rising, 0, left).sum();
    }
}
