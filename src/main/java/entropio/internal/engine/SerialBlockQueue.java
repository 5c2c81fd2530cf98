package entropio.internal.engine;

import entropio.internal.block.BlockEncoder;
import entropio.internal.format.EncodedBlock;
import org.jspecify.annotations.Nullable;

/** Codes each block on the calling thread, straight from the caller's array. */
final class SerialBlockQueue implements BlockQueue {
    private final BlockEncoder encoder;
    private final EncodedBlock encoded = new EncodedBlock();
    private boolean full;

    SerialBlockQueue(BlockEncoder encoder) {
        this.encoder = encoder;
    }

    @Override
    public boolean isFull() {
        return full;
    }

    @Override
    public void add(byte[] data, int offset, int length, long dataOffset, int link) {
        encoder.encode(data, offset, length, dataOffset, link, encoded);
        full = true;
    }

    @Override
    public @Nullable EncodedBlock poll(boolean wait) {
        EncodedBlock block = full ? encoded : null;
        full = false;
        return block;
    }

    @Override
    public void clear() {
        full = false;
    }
}
