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

    static final int INERTIA_BITS = 2;

    /** A scale counts buckets, with this many bits after the point. */
    private static final int FRACTION_BITS = 8;

    /** Four buckets, as a scale. */
    static final int OCTAVE = 4 << FRACTION_BITS;

    /** The longest run of zeros. No residual ends it. */
    static final int FULL_RUN = 255;

    /** After a shorter run than this, zeros are coded in groups again. */
    static final int GOOD_RUN = 4;

    /** The half buckets at which the next part takes over. */
    private static final int[] LIMITS = {2, 4, 6, 9, 12, 16, 20};

    private static final int HALF_BUCKETS = 512;

    /** By half bucket: the turn in the high byte, and the slot in the low. */
    private static final char[] ROUTES = new char[HALF_BUCKETS];

    static {
        int slot = 0;
        for (int half = 0; half < HALF_BUCKETS; half++) {
            slot += slot < LIMITS.length && half == LIMITS[slot] ? 1 : 0;
            int beyond = Math.max(0, half - LIMITS[LIMITS.length - 1]);
            ROUTES[half] = (char) (((4 * (beyond / 8)) << Byte.SIZE) | (slot + beyond / 4 % 2));
        }
    }

    private Slots() {}

    /** The slot and the turn of the group that starts at {@code at}. In an image, the group above it has a say. */
    static int route(Channel channel, int scale, int at, int row) {
        if (channel.inertia == NO_SCALE) {
            return UNSCALED;
        }
        int expected = row == 0 ? scale : (scale + 3 * meanOf(Groups.get(channel.buckets, at - row), Groups.SIZE)) / 4;
        return ROUTES[expected >>> (FRACTION_BITS - 1)];
    }

    static int slotOf(int route) {
        return route & 0xF;
    }

    static int turnOf(int route) {
        return route >>> Byte.SIZE;
    }

    /** The scale after a group of {@code count} buckets. */
    static int nextScale(int scale, long group, int count, int inertia) {
        return inertia == NO_SCALE ? scale : scale + ((meanOf(group, count) - scale) >> (inertia - 1));
    }

    private static int meanOf(long group, int count) {
        int sum = Groups.sum(group) << FRACTION_BITS;
        return count == Groups.SIZE ? sum / Groups.SIZE : sum / count;
    }

    /** The most bytes that all parts of a block hold. A run of no zeros takes one, and follows eight zeros. */
    static int maxSymbols(int blockLength) {
        return blockLength + blockLength / 8 + 256;
    }
}
