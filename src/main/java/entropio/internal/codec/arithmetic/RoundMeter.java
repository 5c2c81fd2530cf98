package entropio.internal.codec.arithmetic;

import entropio.internal.zoom.ZoomMeter;

/** Finds where a wary {@link LaneEncoder} would end each run of one segment, without coding it. */
final class RoundMeter {
    private final ZoomMeter[] lanes;

    /** What all lanes had cost at the end of the last round. */
    private long bits;

    RoundMeter(int laneCount) {
        lanes = new ZoomMeter[laneCount];
        for (int lane = 0; lane < laneCount; lane++) {
            lanes[lane] = new ZoomMeter();
        }
    }

    /** What {@link LaneEncoder#encode} would return. */
    int endOfRun(int[] shares, byte[] data, int from, int least, int end) {
        int round = Lanes.STEPS_PER_ROUND * lanes.length;
        int at = from;
        int cost;
        do {
            int length = Math.min(round, end - at);
            cost = costOfRound(shares, data, at, at + length);
            at += length;
        } while (cost <= Lanes.surprisingBits(round) && at < end && at - from < least);
        return at;
    }

    private int costOfRound(int[] shares, byte[] data, int from, int to) {
        long before = bits;
        bits = 0;
        for (int lane = 0; lane < lanes.length; lane++) {
            ZoomMeter meter = lanes[lane];
            for (int i = from + lane; i < to; i += lanes.length) {
                int value = data[i] & 0xFF;
                meter.stepLazily(shares[value + 1] - shares[value]);
            }
            meter.zoom();
            bits += meter.rulesApplied();
        }
        return (int) (bits - before);
    }
}
