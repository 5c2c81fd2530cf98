package entropio.internal.codec.mixing;

/**
 * A one-byte summary of the bits seen in one context: a count of zeros, a count of ones, and which came last. A bit
 * discounts the opposite count, so recent bits weigh more. States are numbered as a breadth-first walk from the empty
 * history finds them, so a higher number has needed at least as many bits.
 */
final class BitHistory {
    /** Every state is below this. State 0 has seen nothing. */
    static final int LIMIT = 256;

    /** Bounds (zeros + 1) * (ones + 1), so that long one-sided runs and short mixed ones both fit a byte. */
    private static final int MAX_PRODUCT = 48;

    private static final int UNDISCOUNTED = 2;
    private static final int MAX_DISCOUNTED = 9;

    /** The state that follows each state after a 0, then after a 1. */
    private static final byte[] NEXT = new byte[2 * LIMIT];

    /** Each state as lastBit << 16 | ones << 8 | zeros. */
    private static final int[] SUMMARIES = new int[LIMIT];

    static final int COUNT = enumerate();

    private BitHistory() {}

    static byte next(int state, int bit) {
        return NEXT[(bit & 1) * LIMIT + state];
    }

    /** How many times {@code bit} was seen, after discounts. */
    static int count(int state, int bit) {
        return (SUMMARIES[state] >> (8 * bit)) & 0xFF;
    }

    /** What a state says before anything is learned about it. One-sided histories are trusted more. */
    static int initialLogit(int state) {
        int zeros = count(state, 0);
        int ones = count(state, 1);
        int scale = zeros == 0 || ones == 0 ? 4 : 2;
        return Logistic.stretch(Logistic.ONE * (scale * ones + 1) / (scale * (zeros + ones) + 2));
    }

    private static int enumerate() {
        int found = 1;
        for (int state = 0; state < found; state++) {
            for (int bit = 0; bit < 2; bit++) {
                int summary = after(count(state, bit), count(state, 1 - bit), bit);
                int next = 0;
                while (next < found && SUMMARIES[next] != summary) {
                    next++;
                }
                if (next == found) {
                    SUMMARIES[found++] = summary;
                }
                NEXT[bit * LIMIT + state] = (byte) next;
            }
        }
        return found;
    }

    private static int after(int sameBefore, int oppositeBefore, int bit) {
        int same = sameBefore + 1;
        int opposite = oppositeBefore;
        if (opposite > UNDISCOUNTED) {
            opposite = Math.min((opposite + UNDISCOUNTED + 1) / 2, MAX_DISCOUNTED);
        }
        while ((same + 1) * (opposite + 1) > MAX_PRODUCT) {
            if (opposite <= 1) {
                same--;
            } else {
                opposite--;
            }
        }
        return bit << 16 | same << (8 * bit) | opposite << (8 * (1 - bit));
    }
}
