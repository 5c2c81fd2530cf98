package entropio.internal.transform;

import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.format.Descriptor;
import entropio.internal.transform.delta.layout.RecordLayout;
import org.jspecify.annotations.Nullable;

/**
 * What a writer was told of its transform. A reader needs only what {@link #declareIn} puts in the header.
 *
 * @param layout of the numbers, or null to find it from the data
 */
public record TransformSettings(
        boolean lz, boolean delta, int effort, @Nullable RecordLayout layout) {
    /** Long enough for the parts' tables to cost little, and short enough for the parts to stay in the cache. */
    private static final int BLOCK_SIZE = 256 << 10;

    /** Counts that are learned as they drift lose nothing by a long block, and its longer parts decode faster. */
    private static final int LEARNED_BLOCK_SIZE = 1 << 20;

    private static final int WINDOW_LOG = 22;

    /** The quick parsers' tables remember little more than this, and a window that stays in the cache is faster. */
    private static final int[] QUICK_WINDOW_LOGS = {19, 20};

    /** A user who asks for a small model wants a small window too: at most one part in so many of it. */
    private static final int MODEL_TO_WINDOW = 8;

    public static int preferredBlockSize(CodecDescription codec) {
        return codec.learning() == Learning.FREQUENCIES ? LEARNED_BLOCK_SIZE : BLOCK_SIZE;
    }

    public boolean isNone() {
        return !lz && !delta;
    }

    /** Adds the transform to a header, with a window no longer than can be of use. */
    public Descriptor declareIn(Descriptor bare, int dictionaryLength) {
        Descriptor member = delta ? bare.withDelta() : bare;
        if (!lz) {
            return member;
        }
        long window = 1L << WINDOW_LOG;
        if (effort <= QUICK_WINDOW_LOGS.length) {
            window = Math.min(window, Math.max(1L << QUICK_WINDOW_LOGS[effort - 1], 4L * dictionaryLength));
        }
        if (member.independent()) {
            window = Math.min(window, 2 * ((long) member.maxBlockLength() + dictionaryLength) - 1);
        }
        ModelParameters model = member.parameters();
        if (model.memoryKib() != 0) {
            window = Math.min(window, model.memoryKib() * 1024L / MODEL_TO_WINDOW);
        }
        return member.withLz(Math.max(Descriptor.MIN_WINDOW_LOG, Long.SIZE - 1 - Long.numberOfLeadingZeros(window)));
    }
}
