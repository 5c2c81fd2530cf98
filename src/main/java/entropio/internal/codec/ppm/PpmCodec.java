package entropio.internal.codec.ppm;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.memory.MemoryBudget;

/** Prediction by partial matching, on the zooming coder. The model lives on from block to block. */
public final class PpmCodec implements BlockCodec {
    public static final CodecDescription DESCRIPTION = new CodecDescription(13, "ppm", Learning.CONTEXTS, 256 << 10) {
        @Override
        public ModelParameters resolve(ModelParameters asked) {
            PpmLimits limits = PpmLimits.of(asked);
            return new ModelParameters(limits.order(), limits.memoryKib());
        }

        @Override
        public boolean findsRepeats() {
            return true;
        }

        @Override
        public int leastMemoryKib() {
            return PpmLimits.MIN_MEMORY_KIB;
        }

        @Override
        public long memoryNeeded(ModelParameters resolved, int blockSize) {
            return resolved.memoryKib() * 1024L;
        }

        @Override
        public BlockCodec create(ModelParameters resolved, MemoryBudget budget) {
            return new PpmCodec(PpmLimits.of(resolved), budget);
        }
    };

    private final TwoWayCoder coder = new TwoWayCoder();
    private final PpmModel model;

    /** Whether the model is yet to be reset, which waits for a block because it allocates the first tables. */
    private boolean blank = true;

    private PpmCodec(PpmLimits limits, MemoryBudget budget) {
        model = new PpmModel(limits, coder, budget);
    }

    @Override
    public int encode(byte[] data, int offset, int length, byte[] payload) {
        startBlock(length);
        coder.startEncoding(payload, length);
        model.encode(data, offset, length);
        return coder.finishEncoding();
    }

    @Override
    public void decode(byte[] payload, int payloadLength, byte[] data, int offset, int length) {
        startBlock(length);
        coder.startDecoding(payload, payloadLength);
        model.decode(data, offset, length);
    }

    private void startBlock(int length) {
        if (blank) {
            model.reset();
            blank = false;
        }
        model.startBlock(length);
    }

    @Override
    public void learn(byte[] data, int offset, int length) {
        startBlock(length);
        coder.startLearning();
        model.encode(data, offset, length);
    }

    @Override
    public void reset() {
        blank = true;
    }

    @Override
    public void copyModelFrom(BlockCodec primed) {
        PpmCodec source = (PpmCodec) primed;
        blank = source.blank;
        if (!blank) {
            model.copyFrom(source.model);
        }
    }
}
