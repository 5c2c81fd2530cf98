package entropio.internal.codec.arithmetic;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.memory.MemoryBudget;
import org.jspecify.annotations.Nullable;

/** The zooming coder with counts that both sides learn as the bytes go by. No table is sent. */
public final class AdaptiveArithmeticCodec implements BlockCodec {
    public static final CodecDescription DESCRIPTION =
            new CodecDescription(6, "adaptive-arithmetic", Learning.FREQUENCIES, 2 * Lanes.MAX_SEGMENT) {
                @Override
                public long memoryNeeded(ModelParameters resolved, int blockSize) {
                    int segment = Math.min(blockSize, Lanes.MAX_SEGMENT);
                    return DriftingCounts.MEMORY + LaneDecoder.MEMORY + LaneEncoder.memoryNeeded(segment);
                }

                @Override
                public BlockCodec create(ModelParameters resolved, MemoryBudget budget) {
                    return new AdaptiveArithmeticCodec(budget);
                }
            };

    private final MemoryBudget budget;
    private final LaneEncoder encoder;
    private final LaneDecoder decoder;

    /** Absent until the first block. */
    private @Nullable DriftingCounts counts;

    private AdaptiveArithmeticCodec(MemoryBudget budget) {
        this.budget = budget;
        encoder = new LaneEncoder(budget);
        decoder = new LaneDecoder(budget);
    }

    @Override
    public int encode(byte[] data, int offset, int length, byte[] payload) {
        DriftingCounts model = model();
        int end = offset + length;
        int position = 0;
        for (int at = offset; at < end; ) {
            int segmentEnd = at + Math.min(Lanes.MAX_SEGMENT, end - at);
            encoder.start(segmentEnd - at, laneCount(segmentEnd - at));
            while (at < segmentEnd) {
                int runEnd = encoder.encode(model.shares(), data, at, model.runLength(), segmentEnd, /* wary= */ true);
                model.learn(data, at, runEnd);
                at = runEnd;
            }
            position = encoder.finish(payload, position, length, at == end);
        }
        return position;
    }

    @Override
    public void decode(byte[] payload, int payloadLength, byte[] data, int offset, int length)
            throws CorruptDataException {
        DriftingCounts model = model();
        int end = offset + length;
        int position = 0;
        for (int at = offset; at < end; ) {
            int segmentEnd = at + Math.min(Lanes.MAX_SEGMENT, end - at);
            position = decoder.start(payload, position, payloadLength, laneCount(segmentEnd - at), segmentEnd == end);
            while (at < segmentEnd) {
                int runEnd = decoder.decode(model.shares(), data, at, model.runLength(), segmentEnd, /* wary= */ true);
                model.learn(data, at, runEnd);
                at = runEnd;
            }
        }
    }

    private static int laneCount(int segmentLength) {
        return Lanes.countFor(segmentLength, 4 << 10, 16 << 10);
    }

    private DriftingCounts model() {
        if (counts == null) {
            budget.claim(DriftingCounts.MEMORY);
            counts = new DriftingCounts();
        }
        return counts;
    }

    @Override
    public void learn(byte[] data, int offset, int length) {
        DriftingCounts model = model();
        int end = offset + length;
        for (int at = offset; at < end; ) {
            int segmentEnd = at + Math.min(Lanes.MAX_SEGMENT, end - at);
            RoundMeter meter = new RoundMeter(laneCount(segmentEnd - at));
            while (at < segmentEnd) {
                int runEnd = meter.endOfRun(model.shares(), data, at, model.runLength(), segmentEnd);
                model.learn(data, at, runEnd);
                at = runEnd;
            }
        }
    }

    @Override
    public void reset() {
        if (counts != null) {
            counts.reset();
        }
    }

    @Override
    public void copyModelFrom(BlockCodec primed) {
        DriftingCounts learned = ((AdaptiveArithmeticCodec) primed).counts;
        if (learned == null) {
            reset();
        } else {
            model().copyFrom(learned);
        }
    }
}
