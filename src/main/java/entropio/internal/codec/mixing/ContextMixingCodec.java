package entropio.internal.codec.mixing;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.zoom.ZoomDecoder;
import entropio.internal.zoom.ZoomEncoder;
import org.jspecify.annotations.Nullable;

/** Codes each byte as binary decisions on the zooming coder, with the probabilities of a {@link BitPredictor}. */
public final class ContextMixingCodec implements BlockCodec {
    public static final CodecDescription DESCRIPTION =
            new CodecDescription(14, "context-mixing", Learning.CONTEXTS, 256 << 10) {
                @Override
                public ModelParameters resolve(ModelParameters asked) {
                    int memoryKib = asked.memoryKib() == 0 ? MemoryPlan.DEFAULT_KIB : asked.memoryKib();
                    if (memoryKib < MemoryPlan.MIN_KIB || memoryKib > MemoryPlan.MAX_KIB) {
                        throw new IllegalArgumentException(
                                "context-mixing memory must be from " + MemoryPlan.MIN_KIB / 1024 + " MiB to "
                                        + MemoryPlan.MAX_KIB / 1024 + " MiB, not " + memoryKib + " KiB");
                    }
                    return new ModelParameters(0, memoryKib);
                }

                @Override
                public boolean findsRepeats() {
                    return true;
                }

                @Override
                public int leastMemoryKib() {
                    return MemoryPlan.MIN_KIB;
                }

                @Override
                public long memoryNeeded(ModelParameters resolved, int blockSize) {
                    return resolved.memoryKib() * 1024L;
                }

                @Override
                public BlockCodec create(ModelParameters resolved, MemoryBudget budget) {
                    return new ContextMixingCodec(resolved, budget);
                }
            };

    private final MemoryBudget budget;
    private final int memoryKib;
    private final ZoomEncoder encoder = new ZoomEncoder();
    private final ZoomDecoder decoder = new ZoomDecoder();
    private @Nullable BitPredictor predictor;

    /** Whether nothing has been learned, whatever {@code predictor} holds. It is cleared when it is next needed. */
    private boolean blank = true;

    private ContextMixingCodec(ModelParameters resolved, MemoryBudget budget) {
        this.budget = budget;
        memoryKib = resolved.memoryKib();
    }

    @Override
    public int encode(byte[] data, int offset, int length, byte[] payload) {
        BitPredictor model = model();
        encoder.start(payload, 0, length);
        for (int i = offset; i < offset + length; i++) {
            int value = data[i] & 0xFF;
            encodeByte(model, value);
            model.endByte(value);
        }
        return encoder.finish();
    }

    private void encodeByte(BitPredictor model, int value) {
        if (model.inRun()) {
            int ended = value == model.runByte() ? 0 : 1;
            encoder.encodeBit(ended, model.probabilityThatRunEnds());
            model.learnWhetherRunEnded(ended);
            if (ended == 0) {
                return;
            }
        }
        int path = ByteTrees.path(model.startByte(), value);
        int node;
        do {
            int bit = path & 1;
            path >>= 1;
            encoder.encodeBit(bit, model.predict());
            node = model.learn(bit);
        } while (node >= 0);
    }

    @Override
    public void decode(byte[] payload, int payloadLength, byte[] data, int offset, int length) {
        BitPredictor model = model();
        decoder.start(payload, 0, payloadLength);
        for (int i = offset; i < offset + length; i++) {
            int value = decodeByte(model);
            data[i] = (byte) value;
            model.endByte(value);
        }
    }

    private int decodeByte(BitPredictor model) {
        if (model.inRun()) {
            int ended = decoder.decodeBit(model.probabilityThatRunEnds());
            model.learnWhetherRunEnded(ended);
            if (ended == 0) {
                return model.runByte();
            }
        }
        model.startByte();
        int node;
        do {
            node = model.learn(decoder.decodeBit(model.predict()));
        } while (node >= 0);
        return ~node;
    }

    @Override
    public void learn(byte[] data, int offset, int length) {
        BitPredictor model = model();
        for (int i = offset; i < offset + length; i++) {
            int value = data[i] & 0xFF;
            learnByte(model, value);
            model.endByte(value);
        }
    }

    private static void learnByte(BitPredictor model, int value) {
        if (model.inRun()) {
            int ended = value == model.runByte() ? 0 : 1;
            model.learnWhetherRunEnded(ended);
            if (ended == 0) {
                return;
            }
        }
        int path = ByteTrees.path(model.startByte(), value);
        int node;
        do {
            model.predict();
            node = model.learn(path & 1);
            path >>= 1;
        } while (node >= 0);
    }

    @Override
    public void reset() {
        blank = true;
    }

    @Override
    public void copyModelFrom(BlockCodec primed) {
        ContextMixingCodec other = (ContextMixingCodec) primed;
        blank = other.blank;
        if (!other.blank && other.predictor != null) {
            allocated().copyFrom(other.predictor);
        }
    }

    private BitPredictor model() {
        BitPredictor model = allocated();
        if (blank) {
            model.reset();
            blank = false;
        }
        return model;
    }

    private BitPredictor allocated() {
        if (predictor == null) {
            budget.claim(BitPredictor.FIXED_MEMORY);
            predictor = new BitPredictor(MemoryPlan.of(memoryKib), budget);
        }
        return predictor;
    }
}
