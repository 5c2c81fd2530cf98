package entropio.internal.message.small;

/**
 * Up to four bytes that followed one context, and how often, in a {@code long}. The low half has a lane of eight bits
 * for each byte, the commonest lowest. The high half has the lanes' counts, and between them a check of the context.
 */
final class Tally {
    private static final int MAX_COUNT = 31;
    private static final int LANES = 0x01010101;
    private static final int COUNTS = MAX_COUNT * LANES;
    private static final int LAST_LANE = 24;

    private Tally() {}

    /** A tally with no bytes, and the check that a context's hash gives. */
    static long empty(long hash) {
        return (long) ((int) (hash >>> 8) & ~COUNTS) << 32;
    }

    static boolean sameCheck(long tally, long other) {
        return ((int) ((tally ^ other) >>> 32) & ~COUNTS) == 0;
    }

    /** {@code tally} if it has the check of {@code other}, and otherwise {@code fallback}, with no branch. */
    static long ifSameCheck(long tally, long other, long fallback) {
        long same = (Integer.toUnsignedLong((int) ((tally ^ other) >>> 32) & ~COUNTS) - 1) >> 63;
        return fallback ^ ((fallback ^ tally) & same);
    }

    /** The commonest byte, or 0 if there is none. */
    static int lead(long tally) {
        return (int) tally & 0xFF;
    }

    static int bytes(long tally) {
        return (int) tally;
    }

    static int counts(long tally) {
        return (int) (tally >>> 32) & COUNTS;
    }

    /** The sum of the four lanes. */
    static int sum(int counts) {
        return (counts * LANES) >>> 24;
    }

    /** Ones in the seven low bits of each lane that holds {@code value}. */
    static int lanesOf(int bytes, int value) {
        int differences = bytes ^ value * LANES;
        int equal = ~((differences & 0x7F * LANES) + 0x7F * LANES | differences) & 0x80808080;
        return equal - (equal >>> 7);
    }

    /** Ones in each lane whose byte has a 1 in this place. */
    static int lanesWithBit(int bytes, int place) {
        return (bytes >>> place & LANES) * 0xFF;
    }

    /** Counts a byte. A new one takes the first free lane, or else the last. */
    static long add(long tally, int value) {
        int bytes = bytes(tally);
        int counts = counts(tally);
        int found = counts & lanesOf(bytes, value);
        int lane;
        if (found == 0) {
            lane = Math.min(LAST_LANE, (39 - Integer.numberOfLeadingZeros(counts)) & -8);
            bytes = (bytes & ~(0xFF << lane)) | value << lane;
            counts &= ~(0xFF << lane);
        } else {
            lane = Integer.numberOfTrailingZeros(found) & -8;
            if (found >>> lane == MAX_COUNT) {
                counts = (counts + LANES) >>> 1 & COUNTS;
            }
        }
        counts += 1 << lane;
        for (; lane > 0 && (counts >>> lane & 0xFF) >= (counts >>> (lane - 8) & 0xFF); lane -= 8) {
            bytes = swapDown(bytes, lane);
            counts = swapDown(counts, lane);
        }
        return (long) (((int) (tally >>> 32) & ~COUNTS) | counts) << 32 | Integer.toUnsignedLong(bytes);
    }

    /** Swaps the lane at this shift with the one below it. */
    private static int swapDown(int lanes, int lane) {
        int difference = (lanes >>> lane ^ lanes >>> (lane - 8)) & 0xFF;
        return lanes ^ (difference * 0x101) << (lane - 8);
    }
}
