package entropio.internal.construction;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;

/** Counts with many ties, some zeros and, at times, a wide spread. */
final class RandomCounts {
    private RandomCounts() {}

    static int[] next(Random random, int maxSymbols) {
        int[] counts = new int[2 + random.nextInt(maxSymbols - 1)];
        int spread = 1 + random.nextInt(random.nextBoolean() ? 4 : 20);
        for (int i = 0; i < counts.length; i++) {
            counts[i] = random.nextInt(1 + (1 << random.nextInt(spread + 1)));
        }
        counts[0]++;
        counts[counts.length - 1]++;
        return counts;
    }

    static BigWeights big(int[] counts) {
        return new BigWeights(
                Arrays.stream(counts).mapToObj(BigInteger::valueOf).toList());
    }
}
