package entropio.internal.codec.arithmetic;

import static entropio.internal.codec.arithmetic.Lanes.TABLE_LENGTH;
import static entropio.internal.codec.arithmetic.Lanes.TOTAL;

import entropio.internal.bits.Zeros;

/**
 * The learned table of shares. It holds still for a run of bytes, and is then blended afresh from two estimates: a
 * slow average over thousands of bytes, and the counts of the last run alone.
 *
 * <p>The drift is the weight of the second. It rises when the last run predicts the next better than the blend did,
 * and falls otherwise. It also sets the length of a run: long while the counts hold still, short while they move.
 *
 * <p>All tables are cumulative, so that blending is one multiply-add for each entry, which the JIT vectorises.
 */
final class DriftingCounts {
    /** An upper bound on the heap that an instance holds. */
    static final int MEMORY = 5 << 10;

    /** Weights are fractions of this. */
    private static final int WHOLE_BITS = 12;

    private static final int WHOLE = 1 << WHOLE_BITS;

    /** The slow average is this many bits finer than the shares. */
    private static final int FINE_BITS = 2;

    /** What the slow average adds up to, leaving each byte one share. Times WHOLE, it fits 32 unsigned bits. */
    private static final int MASS = (TOTAL - 256) << FINE_BITS;

    /** The most bytes that the slow average stands for. */
    private static final int WINDOW = 7168;

    /** How many bytes the prior is worth. */
    private static final int PRIOR_BYTES = 48;

    private static final int MIN_DRIFT = WHOLE / 32;
    private static final int MAX_DRIFT = WHOLE - WHOLE / 16;
    private static final int FIRST_DRIFT = WHOLE / 3;

    /** Each sample moves the drift by its excess over two to this power. */
    private static final int DRIFT_STEP_BITS = 5;

    private static final int MIN_RUN = 12;
    private static final int MAX_RUN = 1024;

    /** A run's length is this over the drift. */
    private static final int RUN_TIMES_DRIFT = 72 * WHOLE;

    /** A run of this length gets half the weight that the drift would give it. */
    private static final int HALF_TRUSTED_RUN = 64;

    /** Only some bytes judge the drift. A prime, so that records of a fixed width show all their columns. */
    private static final int SAMPLE_STRIDE = 11;

    private static final int[] ONE_EACH = new int[TABLE_LENGTH];
    private static final int[] PRIOR = new int[TABLE_LENGTH];

    static {
        for (int value = 0; value < 256; value++) {
            PRIOR[value + 1] = PRIOR[value] + priorWeight(value);
            ONE_EACH[value + 1] = value + 1;
        }
        int scale = MASS / PRIOR[256];
        for (int i = 0; i < TABLE_LENGTH; i++) {
            PRIOR[i] *= scale;
        }
    }

    /** Before any byte is seen, those that are common in text and in binary data are taken to be the likeliest. */
    private static int priorWeight(int value) {
        boolean letterOrDigit = (value >= 'a' && value <= 'z') || (value >= '0' && value <= '9');
        if (letterOrDigit || value == ' ' || value == '\n' || value == 0) {
            return 16;
        }
        return value < ' ' ? 2 : value < 128 ? 5 : 1;
    }

    private final int[] slow = new int[TABLE_LENGTH];
    private final int[] recent = new int[TABLE_LENGTH];
    private final int[] shares = new int[TABLE_LENGTH];

    /** How many bytes the slow average stands for, the prior's included; at most WINDOW. */
    private int evidence;

    private int drift;

    /** The weight of the last run in the shares. */
    private int recentWeight;

    DriftingCounts() {
        reset();
    }

    void reset() {
        System.arraycopy(PRIOR, 0, slow, 0, TABLE_LENGTH);
        Zeros.clear(recent);
        evidence = PRIOR_BYTES;
        drift = FIRST_DRIFT;
        recentWeight = 0;
        blend(0, 1);
    }

    void copyFrom(DriftingCounts other) {
        System.arraycopy(other.slow, 0, slow, 0, TABLE_LENGTH);
        System.arraycopy(other.recent, 0, recent, 0, TABLE_LENGTH);
        System.arraycopy(other.shares, 0, shares, 0, TABLE_LENGTH);
        evidence = other.evidence;
        drift = other.drift;
        recentWeight = other.recentWeight;
    }

    /** The table for the next run, in an array that {@link #learn} overwrites. */
    int[] shares() {
        return shares;
    }

    /** How many bytes the table should serve. While little is known, each run adds a good part to it. */
    int runLength() {
        int steady = Math.min(MAX_RUN, RUN_TIMES_DRIFT / drift);
        return Math.max(MIN_RUN, Math.min(steady, (evidence - PRIOR_BYTES) * 3 / 8));
    }

    /** Takes in a run of at least one byte. */
    void learn(byte[] data, int from, int to) {
        judgeDrift(data, from, to);
        count(data, from, to);
        int length = to - from;
        int rate = (length * WHOLE + evidence + length - 1) / (evidence + length);
        evidence = Math.min(WINDOW, evidence + length);
        recentWeight = drift * length / (length + HALF_TRUSTED_RUN);
        blend(rate, length);
    }

    /** A step of expectation-maximisation: the last run's part in each sample's share, against its weight. */
    private void judgeDrift(byte[] data, int from, int to) {
        if (recentWeight == 0) {
            return;
        }
        int scale = scale(recentWeight, recent[256]) >>> FINE_BITS;
        int excess = 0;
        for (int i = from; i < to; i += SAMPLE_STRIDE) {
            int value = data[i] & 0xFF;
            excess += (recent[value + 1] - recent[value]) * scale / (shares[value + 1] - shares[value]) - recentWeight;
        }
        drift = Math.max(MIN_DRIFT, Math.min(MAX_DRIFT, drift + (excess >> DRIFT_STEP_BITS)));
    }

    private void count(byte[] data, int from, int to) {
        int[] recent = this.recent;
        Zeros.clear(recent);
        for (int i = from; i < to; i++) {
            recent[(data[i] & 0xFF) + 1]++;
        }
        int below = 0;
        for (int i = 1; i < TABLE_LENGTH; i++) {
            below += recent[i];
            recent[i] = below;
        }
    }

    /** Moves the slow average towards the last run by {@code rate}, and makes the shares. Both stay ascending. */
    private void blend(int rate, int length) {
        int[] slow = this.slow;
        int[] recent = this.recent;
        int[] shares = this.shares;
        int keep = WHOLE - rate;
        int intoSlow = scale(rate, length);
        int slowWeight = WHOLE - recentWeight;
        int intoShares = scale(recentWeight, length);
        for (int i = 0; i < 256; i++) {
            int average = (slow[i] * keep + recent[i] * intoSlow + WHOLE / 2) >>> WHOLE_BITS;
            slow[i] = average;
            shares[i] = ((average * slowWeight + recent[i] * intoShares) >>> (WHOLE_BITS + FINE_BITS)) + ONE_EACH[i];
        }
        shares[256] = TOTAL;
    }

    /** The factor, unsigned, that takes counts which add up to {@code length} to {@code weight} times the mass. */
    private static int scale(int weight, int length) {
        return (int) ((long) weight * MASS / length);
    }
}
