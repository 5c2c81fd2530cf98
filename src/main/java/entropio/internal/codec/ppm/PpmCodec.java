package entropio.internal.codec.ppm;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.ModelParameters;

/** Prediction by partial matching, on the zooming coder. The model lives on from block to block. */
public final class PpmCodec implements BlockCodec {
    private static final int BLOCK_SIZE = 256 << 10;

    private final Limits limits;
    private final Channel channel = new Channel();
    private final PpmModel model;

    /** Whether the model is yet to be reset, which waits for a block because it allocates the first tables. */
    private boolean blank = true;

    /** Takes an order from 1 to 32, and from 256 KiB to 4 GiB of memory. */
    public PpmCodec(ModelParameters parameters) {
        limits = Limits.of(parameters);
        model = new PpmModel(limits, channel);
    }

    @Override
    public Learning learning() {
        return Learning.CONTEXTS;
    }

    @Override
    public int preferredBlockSize() {
        return BLOCK_SIZE;
    }

    @Override
    public ModelParameters parameters() {
        return new ModelParameters(limits.order(), limits.memoryKib());
    }

    @Override
    public long memoryNeeded(int blockSize) {
        return (long) limits.memoryKib() << 10;
    }

    @Override
    public int encode(byte[] data, int offset, int length, byte[] payload) {
        startBlock(length);
        channel.startEncoding(payload, length);
        model.encode(data, offset, length);
        return channel.finishEncoding();
    }

    @Override
    public void decode(byte[] payload, int payloadLength, byte[] data, int offset, int length) {
        startBlock(length);
        channel.startDecoding(payload, payloadLength);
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
