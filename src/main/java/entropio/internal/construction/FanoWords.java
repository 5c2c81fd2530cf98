package entropio.internal.construction;

import java.util.Arrays;

/**
 * Fano's code (1949): sort by falling weight, cut into groups of nearly equal weight, and cut each group again.
 *
 * <p>Each group in turn takes the run of symbols whose weight is nearest to an equal share of what is left, but at
 * least one symbol, and leaves one for each later group. In radix 2, that is the cut with the least difference.
 */
public final class FanoWords {
    /** At the first slot of each group, the slot after its last. */
    private int[] groupEnds = new int[0];

    /**
     * Fills {@code lengths} by symbol, leaves the codewords in {@code weights}, and returns the greatest length.
     *
     * @param latestCut whether the later of two equally good cuts is taken, rather than the earlier
     */
    public int build(Weights weights, int radix, boolean latestCut, int[] lengths) {
        Arrays.fill(lengths, 0, weights.alphabetSize(), 0);
        int n = weights.gatherFalling();
        if (n == 0) {
            return 0;
        }
        if (groupEnds.length < n) {
            groupEnds = new int[n];
        }
        // Once summed, the weights give up their slots: a group's first slot holds the digits that it has so far.
        int sums = n;
        int scratch = sums + n + 1;
        weights.reserve(scratch + 3);
        weights.accumulate(n, sums);
        weights.set(0, 0);
        groupEnds[0] = n;
        int longest = 0;
        for (int first = 0; first < n; first++) {
            int symbol = weights.symbols[first];
            while (groupEnds[first] > first + 1 || lengths[symbol] == 0) {
                split(weights, first, sums, scratch, radix, latestCut, lengths);
            }
            weights.assignCodeword(symbol, first);
            longest = Math.max(longest, lengths[symbol]);
        }
        return longest;
    }

    private void split(Weights weights, int first, int sums, int scratch, int radix, boolean latestCut, int[] lengths) {
        int prefix = scratch + 2;
        weights.copy(prefix, first);
        int length = lengths[weights.symbols[first]] + 1;
        int end = groupEnds[first];
        int groups = Math.min(radix, end - first);
        int from = first;
        for (int digit = 0; digit < groups; digit++) {
            int left = groups - digit;
            int to = left == 1 ? end : cut(weights, sums + from, sums + end, left, scratch, latestCut) - sums;
            weights.scale(from, prefix, radix, digit);
            lengths[weights.symbols[from]] = length;
            groupEnds[from] = to;
            from = to;
        }
    }

    /**
     * Finds the cumulative sum nearest to {@code from + (end - from) / groups}. Sum c + 1 is nearer than sum c if their
     * mean lies below that target; both sides are multiplied by {@code 2 * groups}.
     */
    private static int cut(Weights weights, int from, int end, int groups, int scratch, boolean latestCut) {
        int target = scratch;
        int mean = scratch + 1;
        weights.scale(target, from, groups - 1, 0);
        weights.add(target, target, end);
        weights.add(target, target, target);
        int laterWinsBelow = latestCut ? 1 : 0;
        int low = from + 1;
        int high = end - (groups - 1);
        while (low < high) {
            int middle = (low + high) >>> 1;
            weights.add(mean, middle, middle + 1);
            weights.scale(mean, mean, groups, 0);
            if (weights.compare(mean, target) < laterWinsBelow) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
