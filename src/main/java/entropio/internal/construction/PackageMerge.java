package entropio.internal.construction;

import static entropio.internal.construction.HuffmanLengths.choose;

import java.util.Arrays;

/**
 * Optimal lengths under a limit (Larmore and Hirschberg 1990).
 *
 * <p>Each depth has a list, lightest first, of all the leaves and of packages: sums of {@code radix} neighbours in the
 * list one deeper. The code takes the start of the top list, and with each package the items in it. A symbol's length
 * is the number of lists from which its leaf is taken. So one bit an item, leaf or package, is all there is to keep.
 *
 * <p>From one depth to the next, ever more of the lightest packages stay the same. A list is therefore copied from the
 * last as far as those decide it, and merged only from there.
 */
final class PackageMerge {
    /** A row of bits for each depth, set where that list holds a package. */
    private long[] isPackage = new long[0];

    /** For each group of {@code radix} items in the latest list, how many packages come before it. */
    private int[] packagesBefore = new int[0];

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

        if (packagesBefore.length < innerNodes) {
            packagesBefore = new int[innerNodes];
        }

        // Invariant: the two ranges of slots hold the packages of the last two lists, and agree in the first `same`.
        int packages = 0;
        int same = 0;
        int kept = 0;
        for (int row = maxLength - 1; row >= 0; row--) {
            int made = Math.min(innerNodes, (n + dummies + packages) / radix);
            int from = n + (row & 1) * innerNodes;
            int to = n + (~row & 1) * innerNodes;
            while (kept + 1 < packages && packagesBefore[kept + 1] < same) {
                kept++;
            }
            for (int group = same; group < kept; group++) {
                weights.copy(to + group, from + group);
            }
            if (kept > 0) {
                copyBits((row + 1) * rowSize, row * rowSize, kept * radix);
            }
            mergeList(weights, n, radix, from, packages, to, kept, made, row * rowSize);
            same = kept;
            while (same < packages && weights.compare(to + same, from + same) == 0) {
                same++;
            }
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

    /**
     * Merges the leaves with the packages in the slots at {@code from}, and sums the list's groups into those at {@code
     * to}. The first {@code kept} groups are there already.
     */
    private void mergeList(
            Weights weights, int n, int radix, int from, int packages, int to, int kept, int made, int row) {
        // The dummies weigh nothing, so they open every list.
        int dummies = HuffmanLengths.dummies(n, radix);
        int item = Math.max(dummies, kept * radix);
        int next = from + packagesBefore[kept];
        int leaf = n - 1 - (item - dummies - packagesBefore[kept]);
        int end = from + packages;
        for (int group = kept; group < made; group++) {
            packagesBefore[group] = next - from;
            if (radix == 2 && leaf > 0 && next + 1 < end) {
                // Settles both items at once, with no branch to mispredict. Groups are only ever taken whole, so the
                // order of a group's bits does not matter.
                int one = weights.exceeds(leaf - 1, next);
                int both = weights.exceeds(leaf, next + 1);
                weights.add(to + group, choose(one, next, leaf - 1), choose(both, next + 1, leaf));
                isPackage[row + (item >>> 6)] |= (long) (one + 2 * both) << item;
                next += one + both;
                leaf += one + both - 2;
                item += 2;
                continue;
            }
            weights.set(to + group, 0);
            for (; item < (group + 1) * radix; item++) {
                if (leaf >= 0 && (next == end || weights.compare(leaf, next) <= 0)) {
                    weights.add(to + group, to + group, leaf--);
                } else {
                    weights.add(to + group, to + group, next++);
                    isPackage[row + (item >>> 6)] |= 1L << item;
                }
            }
        }
    }

    private void copyBits(int fromRow, int toRow, int items) {
        int words = items >>> 6;
        System.arraycopy(isPackage, fromRow, isPackage, toRow, words);
        isPackage[toRow + words] = isPackage[fromRow + words] & ((1L << items) - 1);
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
