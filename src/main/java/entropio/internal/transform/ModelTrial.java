package entropio.internal.transform;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.ModelParameters;
import entropio.internal.format.Descriptor;
import entropio.internal.memory.MemoryBudget;
import org.jspecify.annotations.Nullable;

/** Estimates what a context model makes of a block, by giving a sample to a small one, since no model can unlearn. */
final class ModelTrial {
    private static final int MODEL_KIB = 1 << 10;

    /** The sample is a passage of this length from each stride. */
    private static final int PASSAGE = 2 << 10;

    private static final int STRIDE = 16 * PASSAGE;
    private static final int MIN_PASSAGES = 8;

    /** The real model sees more, so it does better: by up to a part in so many, the more order the sample shows. */
    private static final int HEAD_START = 6;

    static final int MEMORY = (MODEL_KIB << 10) + 2 * PASSAGE;

    private final Descriptor member;
    private @Nullable BlockCodec model;
    private byte[] payload = {};

    ModelTrial(Descriptor member) {
        this.member = member;
    }

    void reset() {
        if (model != null) {
            model.reset();
        }
    }

    /** In bytes. */
    long estimate(byte[] data, int offset, int length) {
        if (model == null) {
            CodecDescription codec = member.codec().forWriting();
            ModelParameters small =
                    codec.resolve(new ModelParameters(member.parameters().order(), MODEL_KIB));
            model = codec.create(small, MemoryBudget.unbounded());
            payload = new byte[PASSAGE + BlockCodec.SLACK];
        }
        int passages = Math.max(1, Math.min(length / PASSAGE, Math.max(MIN_PASSAGES, length / STRIDE)));
        int passage = Math.min(PASSAGE, length);
        long coded = 0;
        for (int i = 0; i < passages; i++) {
            int start = offset + (int) ((length - passage) * (2L * i + 1) / (2L * passages));
            coded += Math.min(passage, model.encode(data, start, passage, payload));
        }
        long scaled = coded * length / ((long) passages * passage);
        return scaled - scaled * (length - scaled) / length / HEAD_START;
    }
}
