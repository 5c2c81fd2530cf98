package entropio.internal.codec.mixing;

/**
 * The last stage: learns, per context, what the mixer's predictions turn out to mean. A context has a curve of evenly
 * spaced points over the logits; a prediction falls between two of them, and the nearer one learns.
 */
final class ProbabilityMap {
    private static final int SPACING_BITS = 8;
    private static final int SPACING = 1 << SPACING_BITS;
    private static final int HALF_SPAN = Logistic.MAX_LOGIT + 1;
    private static final int POINTS = 2 * HALF_SPAN / SPACING + 1;
    private static final int RATE_BITS = 6;

    private final char[] points;
    private int nearest;

    /** The map is of no use until {@link #reset} or {@link #copyFrom}. */
    ProbabilityMap(int contexts) {
        points = new char[contexts * POINTS];
    }

    void reset() {
        for (int i = 0; i < POINTS; i++) {
            points[i] = (char) Logistic.squash(Logistic.clamp(i * SPACING - HALF_SPAN));
        }
        for (int filled = POINTS; filled < points.length; filled *= 2) {
            System.arraycopy(points, 0, points, filled, Math.min(filled, points.length - filled));
        }
    }

    void copyFrom(ProbabilityMap other) {
        System.arraycopy(other.points, 0, points, 0, points.length);
    }

    /** A probability from 0 to 65,535. */
    int refine(int logit, int context) {
        int below = context * POINTS + ((logit + HALF_SPAN) >> SPACING_BITS);
        int past = logit & (SPACING - 1);
        nearest = below + (past >> (SPACING_BITS - 1));
        return (points[below] * (SPACING - past) + points[below + 1] * past) >> SPACING_BITS;
    }

    void train(int bit) {
        // The shift rounds down, so the upper target overshoots just enough for a point to reach 65,535.
        int target = -bit & (Logistic.ONE - 1 + (1 << RATE_BITS) - 1);
        points[nearest] = (char) (points[nearest] + ((target - points[nearest]) >> RATE_BITS));
    }
}
