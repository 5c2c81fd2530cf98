package entropio.internal.codec.ppm;

/** Odds as base-2 logarithms in 256ths, where evidence adds up, and their way back to probabilities. */
final class Odds {
    private static final int CERTAIN = 1 << 16;

    /** The table takes 64 steps a bit, for 15 bits on either side of even odds. */
    private static final int STEPS = 15 * 64;

    /** The 64th root of a half, in 2^31sts. */
    private static final long STEP_RATIO = 2_124_350_982L;

    private static final char[] PROBABILITIES = tabulate();

    private Odds() {}

    /** The odds of two positive counts. */
    static int of(int favourable, int unfavourable) {
        return log(favourable) - log(unfavourable);
    }

    /** Exact at powers of two, and a straight line between them. */
    private static int log(int positive) {
        int zeros = Integer.numberOfLeadingZeros(positive);
        return ((30 - zeros) << 8) + (positive << zeros >>> 23);
    }

    /** Takes odds in 64ths of a bit. Returns a fraction of {@link #CERTAIN}, never none or all of it. */
    static int probability(int odds) {
        return PROBABILITIES[Math.max(-STEPS, Math.min(STEPS, odds)) + STEPS];
    }

    private static char[] tabulate() {
        char[] table = new char[2 * STEPS + 1];
        long one = 1L << 31;
        long against = one;
        for (int step = 0; step <= STEPS; step++) {
            int probability = (int) (CERTAIN * one / (one + against));
            table[STEPS + step] = (char) probability;
            table[STEPS - step] = (char) (CERTAIN - probability);
            against = (against * STEP_RATIO) >> 31;
        }
        return table;
    }
}
