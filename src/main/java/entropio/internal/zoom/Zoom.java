package entropio.internal.zoom;

/**
 * The scale and the schedule that the two sides of the zooming coder share.
 *
 * <p>The coder narrows an interval of [0, 1), held as 62-bit integers. Three rules double it again (Witten, Neal and
 * Cleary, "Arithmetic coding for data compression", 1987): within the lower half, emit 0; within the upper half, emit
 * 1; within the middle half, count one underflow, which becomes the opposite of the next bit emitted.
 *
 * <p>An interval narrower than a quarter always fits a rule. A zoom applies rules just as long as that holds, so their
 * number follows from the width alone, and the decoder needs neither the interval's ends nor the counter.
 */
public final class Zoom {
    /** The largest total of a step that zooms only when it must. */
    public static final int MAX_TOTAL = 1 << 28;

    /** The largest total of a wide step. */
    public static final long MAX_WIDE_TOTAL = 1L << 48;

    /** A binary step's probability is a fraction of two to this power. */
    public static final int PROBABILITY_BITS = 16;

    /** A lazy step's total is two to this power. */
    public static final int LAZY_TOTAL_BITS = 18;

    /** So many lazy steps in a row seldom use up a freshly zoomed interval. */
    public static final int LAZY_STEPS = 6;

    /** The most rules that one zoom applies, because no step leaves a width below 16. */
    static final int MAX_RULES = 56;

    static final int WIDTH = 62;
    static final long ONE = 1L << WIDTH;
    static final long HALF = ONE / 2;
    static final long QUARTER = ONE / 4;

    /** The rules wait until a step leaves the interval narrower than this. */
    static final long THRESHOLD = 1L << 32;

    /** A lazy step zooms first only if the interval is narrower than this. */
    static final long LAZY_THRESHOLD = 16L << LAZY_TOTAL_BITS;

    /** After a zoom, the interval holds a whole aligned eighth, which this many bits name. */
    static final int DELIMITING_BITS = 3;

    private Zoom() {}

    /** How many rules bring an interval of this width to a quarter or more. */
    static int rulesDue(long range) {
        return Math.max(0, Long.numberOfLeadingZeros(range) - Long.numberOfLeadingZeros(QUARTER));
    }
}
