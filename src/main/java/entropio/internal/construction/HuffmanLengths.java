package entropio.internal.construction;

import java.util.Arrays;

/**
 * Optimal codeword lengths (Huffman 1952). The weights are sorted once; merged nodes then arise in order of weight, so
 * two queues take the place of a heap (van Leeuwen 1976).
 *
 * <p>Each method fills {@code lengths} by symbol and returns the greatest length.
 */
public final class HuffmanLengths {
    private final PackageMerge packageMerge = new PackageMerge();

    /** For each node, first its parent and later its depth. Leaves come first, numbered like their slots. */
    private int[] links = new int[0];

    /** On equal weights, takes a merged node before a symbol. */
    public int plain(Weights weights, int radix, int[] lengths) {
        return build(weights, radix, false, Integer.MAX_VALUE, lengths);
    }

    /** On equal weights, takes a symbol first. Of all optimal codes, this has the least variance and depth. */
    public int minimumVariance(Weights weights, int radix, int[] lengths) {
        return build(weights, radix, true, Integer.MAX_VALUE, lengths);
    }

    /**
     * The best code with no word longer than {@code maxLength}: the minimum-variance code, if that is short enough.
     *
     * @throws IllegalArgumentException if there are more symbols than words of that length
     */
    public int limited(Weights weights, int radix, int maxLength, int[] lengths) {
        return build(weights, radix, true, maxLength, lengths);
    }

    /** How many weightless symbols must join n real ones, so that every merge takes {@code radix} nodes. */
    public static int dummies(int n, int radix) {
        return n < radix ? radix - n : Math.floorMod(1 - n, radix - 1);
    }

    /** Picks by a flag of 1 or 0, without a branch. */
    static int choose(int flag, int ifOne, int ifZero) {
        return ifZero ^ ((ifOne ^ ifZero) & -flag);
    }

    private int build(Weights weights, int radix, boolean symbolsFirst, int maxLength, int[] lengths) {
        Arrays.fill(lengths, 0, weights.alphabetSize(), 0);
        int n = weights.gatherFalling();
        if (n == 0) {
            return 0;
        }
        int root = merge(weights, n, radix, symbolsFirst);
        int[] depths = links;
        depths[root] = 0;
        for (int node = root - 1; node >= 0; node--) {
            depths[node] = depths[links[node]] + 1;
        }
        if (depths[n - 1] > maxLength) {
            packageMerge.limit(weights, n, radix, maxLength, depths);
        }
        for (int i = 0; i < n; i++) {
            lengths[weights.symbols[i]] = depths[i];
        }
        return depths[n - 1];
    }

    /** Links every node to its parent, and returns the root. The first merge leaves room for the dummies. */
    private int merge(Weights weights, int n, int radix, boolean symbolsFirst) {
        int dummies = dummies(n, radix);
        int nodes = n + (n + dummies - 1) / (radix - 1);
        weights.reserve(nodes);
        if (links.length < nodes) {
            links = new int[nodes];
        }
        int[] parents = links;
        int symbolWinsBelow = symbolsFirst ? 1 : 0;
        // Not merged yet: the leaves from `leaf` down to 0, and the nodes from `merged` up to `parent`, lightest first.
        int leaf = n - 1;
        int merged = n;
        int children = radix - dummies;
        for (int parent = n; parent < nodes; parent++) {
            if (children == 2 && symbolsFirst && leaf > 0 && merged + 1 < parent) {
                // Settles both children at once, with no branch to mispredict.
                int one = weights.exceeds(leaf - 1, merged);
                int both = weights.exceeds(leaf, merged + 1);
                int first = choose(one, merged, leaf - 1);
                int second = choose(both, merged + 1, leaf);
                parents[first] = parent;
                parents[second] = parent;
                weights.add(parent, first, second);
                merged += one + both;
                leaf += one + both - 2;
                continue;
            }
            weights.set(parent, 0);
            for (int i = 0; i < children; i++) {
                boolean takeLeaf = leaf >= 0 && (merged == parent || weights.compare(leaf, merged) < symbolWinsBelow);
                int child = takeLeaf ? leaf-- : merged++;
                parents[child] = parent;
                weights.add(parent, parent, child);
            }
            children = radix;
        }
        return nodes - 1;
    }
}
