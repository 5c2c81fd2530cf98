package entropio.internal.codec.mixing;

/** Converts between probabilities, in 65,536ths, and logits, ln(p / (1 - p)) in 256ths. */
public final class Logistic {
    public static final int ONE = 1 << 16;
    static final int MAX_LOGIT = 3071;

    /** e^(-1/256) in 2^31sts. */
    private static final long STEP = 2_139_111_403L;

    /** The probability of each logit from -MAX_LOGIT up: ascending, and from 1 to ONE - 1. */
    private static final char[] PROBABILITIES = new char[2 * MAX_LOGIT + 1];

    static {
        long unit = 1L << 31;
        long oddsAgainst = unit;
        for (int logit = 0; logit <= MAX_LOGIT; logit++) {
            long probability = Math.max(1, oddsAgainst * ONE / (unit + oddsAgainst));
            PROBABILITIES[MAX_LOGIT - logit] = (char) probability;
            PROBABILITIES[MAX_LOGIT + logit] = (char) (ONE - probability);
            oddsAgainst = (oddsAgainst * STEP) >> 31;
        }
    }

    private Logistic() {}

    public static int clamp(int logit) {
        return Math.max(-MAX_LOGIT, Math.min(MAX_LOGIT, logit));
    }

    /** The probability of a clamped logit. */
    public static int squash(int logit) {
        return PROBABILITIES[MAX_LOGIT + logit];
    }

    /** The least logit whose probability is at least {@code probability < ONE}. For set-up only. */
    public static int stretch(int probability) {
        int low = -MAX_LOGIT;
        int high = MAX_LOGIT;
        while (low < high) {
            int middle = (low + high) >> 1;
            if (squash(middle) < probability) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
