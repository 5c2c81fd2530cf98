package entropio.internal.codec.arithmetic;

import entropio.internal.bits.Unaligned;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.memory.Reservation;
import entropio.internal.zoom.ZoomEncoder;

/** Codes one segment at a time into {@link Lanes}, and joins them in the payload. */
final class LaneEncoder {
    private final Reservation reservation;
    private ZoomEncoder[] lanes = new ZoomEncoder[0];

    /** Each lane has {@code stride} bytes of this, which it cannot outgrow. */
    private byte[] scratch = new byte[0];

    private int stride;

    /** What all lanes had cost at the end of the last round. */
    private long bits;

    LaneEncoder(MemoryBudget budget) {
        reservation = new Reservation(budget);
    }

    /** An upper bound on the heap that an instance holds. */
    static long memoryNeeded(int segmentLength) {
        return 3L * segmentLength + 1024;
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
            reservation.growTo((long) laneCount * stride);
            scratch = new byte[laneCount * stride];
        }
        for (int lane = 0; lane < laneCount; lane++) {
            lanes[lane].start(scratch, lane * stride, capacity);
        }
        bits = 0;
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
        int at = from;
        int cost;
        do {
            int length = Math.min(round, end - at);
            deal(shares, data, at, length, length == round);
            at += length;
            cost = zoomAll();
        } while (cost <= bitLimit && at < end && at - from < least);
        return at;
    }

    private void deal(int[] shares, byte[] data, int at, int length, boolean wholeRound) {
        for (int lane = 0; lane < lanes.length; lane++) {
            if (!wholeRound || !lanes[lane].tryLazySteps(shares, data, at + lane, lanes.length)) {
                stepByStep(lanes[lane], shares, data, at + lane, at + length);
            }
        }
    }

    private void stepByStep(ZoomEncoder lane, int[] shares, byte[] data, int from, int to) {
        for (int i = from; i < to; i += lanes.length) {
            int value = data[i] & 0xFF;
            lane.encodeLazily(shares[value], shares[value + 1] - shares[value]);
        }
    }

    /** Ends a round, and returns its cost in bits. */
    private int zoomAll() {
        long now = 0;
        for (ZoomEncoder lane : lanes) {
            lane.zoom();
            now += lane.rulesApplied();
        }
        int cost = (int) (now - bits);
        bits = now;
        return cost;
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
