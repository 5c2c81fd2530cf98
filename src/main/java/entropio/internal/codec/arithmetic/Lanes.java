package entropio.internal.codec.arithmetic;

import entropio.internal.zoom.Zoom;

/**
 * How a segment's bytes are dealt in turn to independent zooming coders, so that the processor can overlap their steps.
 *
 * <p>A table of shares is 257 ascending counts from 0 to {@link #TOTAL}; a byte's share runs from its own entry to the
 * next. Bytes are coded in rounds. In a round each lane takes six lazy steps, which seldom use up its interval, and
 * then all lanes zoom. So the loop has no branch that is hard to predict.
 */
final class Lanes {
    static final int TOTAL_BITS = Zoom.LAZY_TOTAL_BITS;
    static final int TOTAL = 1 << TOTAL_BITS;
    static final int TABLE_LENGTH = 257;

    static final int MAX_COUNT = 4;
    static final int STEPS_PER_ROUND = Zoom.LAZY_STEPS;

    /** Keeps the length of a lane within {@link #LENGTH_BYTES}, even if all its bytes have the smallest share. */
    static final int MAX_SEGMENT = 64 << 10;

    static final int LENGTH_BYTES = 2;

    private Lanes() {}

    /** One, two or four. A further lane costs two or three bytes, so a short segment does without. */
    static int countFor(int segmentLength, int twoFrom, int fourFrom) {
        return segmentLength < twoFrom ? 1 : segmentLength < fourFrom ? 2 : MAX_COUNT;
    }

    /** A round that costs more bits than this was badly predicted: it is clearly worse than not coding. */
    static int surprisingBits(int roundLength) {
        return Byte.SIZE * roundLength + 4;
    }
}
