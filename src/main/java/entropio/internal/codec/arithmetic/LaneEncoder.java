package entropio.internal.codec.arithmetic;

import entropio.internal.bits.Unaligned;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.memory.Reservation;
import entropio.internal.zoom.ZoomEncoder;

/** Codes one segment at a time into {@link Lanes}, and joins them in the payload. */
final class LaneEncoder {
    private static final int FREQUENCIES_MEMORY = 256 * Integer.BYTES;

    private final Reservation reservation;
    private ZoomEncoder[] lanes = new ZoomEncoder[0];

    /** Each lane has {@code stride} bytes of this, which it cannot outgrow. */
    private byte[] scratch = new byte[0];

    private int stride;
    private int[] frequencies = new int[0];

    LaneEncoder(MemoryBudget budget) {
        reservation = new Reservation(budget);
    }

    /** An upper bound on the heap that an instance holds. */
    static long memoryNeeded(int segmentLength) {
        return 3L * segmentLength + FREQUENCIES_MEMORY + 1024;
    }

    void start(int segmentLength, int laneCount) {
        if (lanes.length != laneCount) {
            lanes = new ZoomEncoder[laneCount];
            for (int lane = 0; lane < laneCount; lane++) {
                lanes[lane] = new ZoomEncoder();
            }
        }
        int capacity = (segmentLength / laneCount + 2) * (Lanes.TOTAL_BITS + 1) / Byte.SIZE;
        stride = capacity + ZoomEncoder.MARGIN;
        if (scratch.length < laneCount * stride) {
            reservation.growTo((long) laneCount * stride + FREQUENCIES_MEMORY);
            scratch = new byte[laneCount * stride];
        }
        for (int lane = 0; lane < laneCount; lane++) {
            lanes[lane].start(scratch, lane * stride, capacity);
        }
    }

    /**
     * Codes rounds with one table until it has done {@code least} bytes, reaches the segment's {@code end}, or, if it
     * is {@code wary}, has done a surprising round.
     *
     * @return where it stopped
     */
    int encode(int[] shares, byte[] data, int from, int least, int end, boolean wary) {
        int round = Lanes.STEPS_PER_ROUND * lanes.length;
        int bitLimit = wary ? Lanes.surprisingBits(round) : Integer.MAX_VALUE;
        ZoomEncoder[] lanes = this.lanes;
        int[] frequencies = differences(shares);
        int at = from;
        while (at <= end - round) {
            int cost = 0;
            for (int lane = 0; lane < lanes.length; lane++) {
                cost += lanes[lane].encodeRound(shares, frequencies, data, at + lane, lanes.length);
            }
            at += round;
            if (cost > bitLimit || at - from >= least) {
                return at;
            }
        }
        for (int lane = 0; lane < lanes.length; lane++) {
            lanes[lane].encodeRoundWithCare(shares, data, at + lane, end, lanes.length);
        }
        return end;
    }

    /** Copying and then changing in place is the form that the compiler turns into vector instructions. */
    private int[] differences(int[] shares) {
        if (frequencies.length == 0) {
            frequencies = new int[256];
        }
        int[] differences = frequencies;
        System.arraycopy(shares, 1, differences, 0, 256);
        for (int value = 0; value < 256; value++) {
            differences[value] -= shares[value];
        }
        return differences;
    }

    /**
     * Writes the lanes from {@code position} on, each after its length. The payload's last lane needs none.
     *
     * @return the position after them, or {@code limit} if they reach it
     */
    int finish(byte[] payload, int position, int limit, boolean lastSegment) {
        int at = position;
        for (int lane = 0; lane < lanes.length; lane++) {
            int length = lanes[lane].finish();
            int lengthBytes = lastSegment && lane == lanes.length - 1 ? 0 : Lanes.LENGTH_BYTES;
            if (at + lengthBytes + length >= limit) {
                return limit;
            }
            if (lengthBytes > 0) {
                Unaligned.putShortLE(payload, at, (short) length);
            }
            System.arraycopy(scratch, lane * stride, payload, at + lengthBytes, length);
            at += lengthBytes + length;
        }
        return at;
    }
}
