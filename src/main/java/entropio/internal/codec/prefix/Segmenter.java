package entropio.internal.codec.prefix;

import entropio.internal.bits.ByteHistogram;
import entropio.internal.bits.Log2;

/**
 * Cuts a block into segments, each to get a code of its own. A segment takes in one unit of bytes after another, until
 * a unit differs enough to pay for a new table. So steady data needs few codes, and drifting data is followed closely.
 */
final class Segmenter {
    /** An upper bound on the heap that an instance holds. */
    static final int MEMORY = ByteHistogram.MEMORY + (3 << 10);

    static final int UNIT = 8 << 10;

    /** A segment's number of units, less 1, is sent in this many bits. */
    static final int UNITS_BITS = 3;

    static final int MAX_LENGTH = UNIT << UNITS_BITS;

    /** The bits that a cut must save: a table's worth, and some more for the time that a code takes to build. */
    private static final int CUT_BITS = 1000;

    private final ByteHistogram histogram = new ByteHistogram();

    /** The counts of the last segment: those of its only unit, or else {@code sums}. */
    private int[] counts = {};

    /** Empty until a block is longer than a unit. */
    private int[] sums = {};

    /** The counts of the unit that was counted last. */
    private int[] unit = counts;

    /** Whether that unit ended the last segment, and so starts the next. */
    private boolean unitIsNext;

    /** Forgets the last block, whose coding may have been given up. */
    void startBlock() {
        unitIsNext = false;
    }

    /** {@return the length of the segment that starts the rest of the block} */
    int next(byte[] data, int offset, int rest) {
        int length = Math.min(UNIT, rest);
        if (!unitIsNext) {
            unit = histogram.count(data, offset, length);
        }
        unitIsNext = false;
        if (length == rest) {
            counts = unit;
            return length;
        }
        if (sums.length == 0) {
            sums = new int[256];
        }
        counts = sums;
        System.arraycopy(unit, 0, counts, 0, 256);
        long bits = Log2.entropy(counts, length);
        while (length < Math.min(rest, MAX_LENGTH)) {
            int more = Math.min(UNIT, rest - length);
            unit = histogram.count(data, offset + length, more);
            addUnit(1);
            long joinedBits = Log2.entropy(counts, length + more);
            if (joinedBits > bits + Log2.entropy(unit, more) + CUT_BITS) {
                addUnit(-1);
                unitIsNext = true;
                break;
            }
            bits = joinedBits;
            length += more;
        }
        return length;
    }

    /** {@return the counts of the last segment} */
    int[] counts() {
        return counts;
    }

    private void addUnit(int sign) {
        for (int value = 0; value < 256; value++) {
            counts[value] += sign * unit[value];
        }
    }
}
