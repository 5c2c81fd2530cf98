package entropio.theory;

/** The sizes past which a request is refused before any work is done. The public Javadoc repeats them. */
final class Limits {
    static final int BLOCKS = 1 << 20;
    static final int BLOCK_LENGTH = 1024;

    /** All the exact weights of one extension together. */
    private static final int WEIGHT_BITS = 1 << 30;

    /** All the codewords of one code together. */
    private static final int CODE_DIGITS = 1 << 28;

    static final int SOLVED_CONTEXTS = 256;
    static final int TUNSTALL_BITS = 20;
    static final int MEAN_WORD_BITS = 1 << 17;
    static final int INTERVAL_BITS = 1 << 20;
    static final int TRACE_BITS = 1 << 14;

    private Limits() {}

    static void requireRange(String name, int value, int min, int max) {
        if (value < min || value > max) {
            String range = max == Integer.MAX_VALUE ? "at least " + min : "from " + min + " to " + max;
            throw new IllegalArgumentException("the " + name + " is " + value + ", and must be " + range);
        }
    }

    static void requireWeightBits(long bits) {
        requireAtMost("the exact weights of this extension", bits, "bits", WEIGHT_BITS);
    }

    static void requireCodeDigits(long digits) {
        requireAtMost("the codewords", digits, "digits", CODE_DIGITS);
    }

    static void requireAtMost(String what, long amount, String unit, long limit) {
        if (amount > limit) {
            throw new IllegalArgumentException(
                    what + " would take " + amount + " " + unit + ", and the limit is " + limit);
        }
    }
}
