package entropio.internal.construction;

import java.util.Arrays;

/**
 * Optimal lengths under a limit (Larmore and Hirschberg 1990).
 *
 * <p>Each depth has a list, lightest first, of all the leaves and of packages: sums of {@code radix} neighbours in the
 * list one deeper. The code takes the start of the top list, and with each package the items in it. A symbol's length
 * is the number of lists from which its leaf is taken. So one bit an item, leaf or package, is all there is to keep.
 */
final class PackageMerge {
    /** A row of bits for each depth, set where that list holds a package. */
    private long[] isPackage = new long[0];

    /** Fills {@code lengths} by slot, for n weights that were gathered in falling order. */
    void limit(Weights weights, int n, int radix, int maxLength, int[] lengths) {
        requireRoom(n, radix, maxLength);
        int dummies = HuffmanLengths.dummies(n, radix);
        int innerNodes = (n + dummies - 1) / (radix - 1);
        int rowSize = innerNodes * radix / Long.SIZE + 1;
        int bitsSize = Math.multiplyExact(rowSize, maxLength);
        if (isPackage.length < bitsSize) {
            isPackage = new long[bitsSize];
        }
        Arrays.fill(isPackage, 0, bitsSize, 0);
        weights.reserve(n + 2 * innerNodes);

        int packages = 0;
        for (int row = maxLength - 1; row >= 0; row--) {
            int made = Math.min(innerNodes, (n + dummies + packages) / radix);
            int from = n + (row & 1) * innerNodes;
            int to = n + (~row & 1) * innerNodes;
            mergeList(weights, n, radix, from, from + packages, to, to + made, row * rowSize);
            packages = made;
        }

        Arrays.fill(lengths, 0, n, 0);
        int taken = innerNodes * radix;
        for (int row = 0; row < maxLength && taken > 0; row++) {
            int packagesTaken = countPackages(row * rowSize, taken);
            for (int slot = n - (taken - packagesTaken - dummies); slot < n; slot++) {
                lengths[slot]++;
            }
            taken = packagesTaken * radix;
        }
    }

    /** Merges the leaves with the packages in one range of slots, and sums the list into those of another range. */
    private void mergeList(Weights weights, int n, int radix, int from, int fromEnd, int to, int toEnd, int rowStart) {
        // The dummies weigh nothing, so they open every list.
        int item = HuffmanLengths.dummies(n, radix);
        int itemEnd = 0;
        int leaf = n - 1;
        int next = from;
        for (int sum = to; sum < toEnd; sum++) {
            weights.set(sum, 0);
            for (itemEnd += radix; item < itemEnd; item++) {
                if (leaf >= 0 && (next == fromEnd || weights.compare(leaf, next) <= 0)) {
                    weights.add(sum, sum, leaf--);
                } else {
                    weights.add(sum, sum, next++);
                    isPackage[rowStart + (item >>> 6)] |= 1L << item;
                }
            }
        }
    }

    private int countPackages(int rowStart, int items) {
        int last = rowStart + (items >>> 6);
        int count = Long.bitCount(isPackage[last] & ((1L << items) - 1));
        for (int i = rowStart; i < last; i++) {
            count += Long.bitCount(isPackage[i]);
        }
        return count;
    }

    private static void requireRoom(int n, int radix, int maxLength) {
        int needed = 1;
        for (long words = radix; words < n; words *= radix) {
            needed++;
        }
        if (maxLength < needed) {
            throw new IllegalArgumentException("a length limit of " + maxLength + " is too short: " + n
                    + " symbols in radix " + radix + " need at least " + needed);
        }
    }
}
