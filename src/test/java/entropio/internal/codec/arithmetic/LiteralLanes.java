package entropio.internal.codec.arithmetic;

import entropio.internal.zoom.LiteralCoder;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** The slow twin of {@link LaneEncoder} for one segment: a literal coder for each lane. */
final class LiteralLanes {
    private final List<LiteralCoder> lanes = new ArrayList<>();
    private final byte[] segment;
    private int position;

    LiteralLanes(byte[] segment, int count) {
        this.segment = segment;
        while (lanes.size() < count) {
            lanes.add(LiteralCoder.format());
        }
    }

    int position() {
        return position;
    }

    boolean isDone() {
        return position == segment.length;
    }

    /** Codes the next round, and says whether it was surprising. */
    boolean round(long[] shares) {
        long before = bits();
        for (int i = 0; i < 6 * lanes.size() && !isDone(); i++, position++) {
            int value = segment[position] & 0xFF;
            lanes.get(position % lanes.size()).encodeLazily(shares[value], shares[value + 1] - shares[value]);
        }
        lanes.forEach(LiteralCoder::zoom);
        return bits() - before > 48L * lanes.size() + 4;
    }

    private long bits() {
        return lanes.stream().mapToLong(LiteralCoder::rulesApplied).sum();
    }

    void writeTo(ByteArrayOutputStream payload, boolean lastSegment) {
        for (int lane = 0; lane < lanes.size(); lane++) {
            byte[] bytes = lanes.get(lane).finish();
            if (!lastSegment || lane < lanes.size() - 1) {
                payload.write(bytes.length % 256);
                payload.write(bytes.length / 256);
            }
            payload.writeBytes(bytes);
        }
    }
}
