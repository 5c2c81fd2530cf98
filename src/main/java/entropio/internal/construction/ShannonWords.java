package entropio.internal.construction;

import java.util.Arrays;

/**
 * The two codes that cut their words from cumulative probabilities. Each method fills {@code lengths} by symbol, leaves
 * the codewords in {@code weights}, and returns the greatest length.
 */
public final class ShannonWords {
    private ShannonWords() {}

    /** Shannon's code (1948): in falling order, the first ceil(-log p) digits of the probability of earlier symbols. */
    public static int shannon(Weights weights, int radix, int[] lengths) {
        return cutWords(weights, weights.gatherFalling(), radix, false, lengths);
    }

    /** The Shannon-Fano-Elias code: in symbol order, the first ceil(-log p) + 1 digits of each interval's midpoint. */
    public static int shannonFanoElias(Weights weights, int radix, int[] lengths) {
        return cutWords(weights, weights.gather(), radix, true, lengths);
    }

    private static int cutWords(Weights weights, int n, int radix, boolean fromMidpoints, int[] lengths) {
        Arrays.fill(lengths, 0, weights.alphabetSize(), 0);
        int sums = n;
        int total = sums + n;
        int word = total + 1;
        int twiceTotal = total + 2;
        weights.reserve(twiceTotal + 1);
        weights.accumulate(n, sums);
        weights.add(twiceTotal, total, total);
        int longest = 0;
        for (int i = 0; i < n; i++) {
            int length = weights.digitsNeeded(i, total, radix);
            if (fromMidpoints) {
                weights.add(word, sums + i, sums + i + 1);
                weights.expand(word, word, twiceTotal, radix, ++length);
            } else {
                length = Math.max(length, 1);
                weights.expand(word, sums + i, total, radix, length);
            }
            weights.assignCodeword(weights.symbols[i], word);
            lengths[weights.symbols[i]] = length;
            longest = Math.max(longest, length);
        }
        return longest;
    }
}
