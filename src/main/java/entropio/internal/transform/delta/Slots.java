package entropio.internal.transform.delta;

/**
 * The parts of a payload, and which of them takes a residual's bucket. A channel's scale, the moving average of its
 * buckets, picks the part, so that a codec of single bytes sees one spread of residuals in each. Large scales share two
 * parts, with their buckets turned back by whole octaves.
 */
final class Slots {
    /** Buckets of channels that keep no scale, and those that end a run of zeros. */
    static final int UNSCALED = 9;

    static final int ZERO_RUNS = 10;

    /** Bytes that are not numbers. */
    static final int BYTES = 11;

    static final int COUNT = 12;

    /** In place of an inertia. */
    static final int NO_SCALE = 0;

    static final int INERTIA_BITS = 3;

    /** A scale counts half buckets, with this many bits after the point. */
    static final int FRACTION_BITS = 15;

    /** Four buckets, as a scale. */
    static final int OCTAVE = 8 << FRACTION_BITS;

    /** The longest run of zeros. No residual ends it. */
    static final int FULL_RUN = 255;

    /** After a shorter run than this, zeros are coded singly again. */
    static final int GOOD_RUN = 4;

    /** The half buckets at which the next part takes over. */
    private static final int[] LIMITS = {2, 4, 6, 9, 12, 16, 20};

    private static final int HALF_BUCKETS = 512;

    /** By half bucket, first with a scale and then without: the turn in the high byte, and the slot in the low. */
    private static final char[] ROUTES = new char[2 * HALF_BUCKETS];

    static {
        int slot = 0;
        for (int half = 0; half < HALF_BUCKETS; half++) {
            slot += slot < LIMITS.length && half == LIMITS[slot] ? 1 : 0;
            int beyond = Math.max(0, half - LIMITS[LIMITS.length - 1]);
            ROUTES[half] = (char) (((4 * (beyond / 8)) << Byte.SIZE) | (slot + beyond / 4 % 2));
            ROUTES[HALF_BUCKETS + half] = UNSCALED;
        }
    }

    private Slots() {}

    /** To be passed to {@link #route}. */
    static int tableFor(int inertia) {
        return inertia == NO_SCALE ? HALF_BUCKETS : 0;
    }

    static int route(int table, int scale) {
        return ROUTES[(table + (scale >>> FRACTION_BITS)) & (2 * HALF_BUCKETS - 1)];
    }

    static int slotOf(int route) {
        return route & 0xF;
    }

    static int turnOf(int route) {
        return route >>> Byte.SIZE;
    }

    static int nextScale(int scale, int bucket, int guideBucket, int inertia) {
        return scale + ((((bucket + guideBucket) << FRACTION_BITS) - scale) >> inertia);
    }

    /** How many low bits of a folded residual its bucket leaves out. There are four buckets to an octave. */
    static int rawBitsOf(long folded) {
        return Long.SIZE - 3 - Long.numberOfLeadingZeros(folded | 4);
    }

    static int bucketOf(long folded, int rawBits) {
        return 4 * rawBits + (int) (folded >>> rawBits);
    }

    static int rawBitsOfBucket(int bucket) {
        return Math.max(0, (bucket >>> 2) - 1);
    }

    /** The least folded residual of a bucket. */
    static long baseOf(int bucket, int rawBits) {
        return (long) (bucket - 4 * rawBits) << rawBits;
    }

    /** The most bytes that all parts of a block hold. A run of no zeros takes one, and follows eight zeros. */
    static int maxSymbols(int blockLength) {
        return blockLength + blockLength / 8 + 256;
    }
}
