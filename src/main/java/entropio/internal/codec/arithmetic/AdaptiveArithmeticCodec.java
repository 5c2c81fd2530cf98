package entropio.internal.codec.arithmetic;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import org.jspecify.annotations.NullMarked;

/** A placeholder, which has every block stored. */
@NullMarked
public final class AdaptiveArithmeticCodec implements BlockCodec {

    @Override
    public Learning learning() {
        return Learning.FREQUENCIES;
    }

    @Override
    public int preferredBlockSize() {
        return 1 << 16;
    }

    @Override
    public long memoryNeeded(int blockSize) {
        return 0;
    }

    @Override
    public int encode(byte[] data, int offset, int length, byte[] payload) {
        return length;
    }

    @Override
    public void decode(byte[] payload, int payloadLength, byte[] data, int offset, int length)
            throws CorruptDataException {
        throw new CorruptDataException("this codec has no payloads");
    }
}
