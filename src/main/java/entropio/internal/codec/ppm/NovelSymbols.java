package entropio.internal.codec.ppm;

import java.util.Arrays;

/**
 * Codes a symbol that no context holds. Alphabets cluster, so it is the likelier the more symbols have been seen in its
 * group of 32 values.
 */
final class NovelSymbols {
    private static final int GROUP_BITS = 5;

    /** One bit for each symbol that the root holds. */
    private final int[] seen = new int[ContextTree.ALPHABET >> GROUP_BITS];

    void reset() {
        Arrays.fill(seen, 0);
    }

    void copyFrom(NovelSymbols other) {
        System.arraycopy(other.seen, 0, seen, 0, seen.length);
    }

    void markSeen(int symbol) {
        seen[symbol >> GROUP_BITS] |= 1 << symbol;
    }

    /** Codes {@code actual}, or decodes a symbol. At least one must be unseen. */
    int code(TwoWayCoder coder, int actual) {
        int total = 0;
        for (int group : seen) {
            total += Integer.bitCount(~group) * weightIn(group);
        }
        int target = coder.target(total);
        int cumulative = 0;
        for (int symbol = 0; ; symbol++) {
            int group = seen[symbol >> GROUP_BITS];
            int weight = (~group >>> symbol & 1) * weightIn(group);
            if (symbol == actual || cumulative + weight > target) {
                coder.share(cumulative, weight, total);
                return symbol;
            }
            cumulative += weight;
        }
    }

    private static int weightIn(int group) {
        return Integer.bitCount(group) + 2;
    }
}
