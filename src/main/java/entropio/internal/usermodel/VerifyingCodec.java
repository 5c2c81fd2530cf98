package entropio.internal.usermodel;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.memory.Buffers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Has a second instance do with each block just what a reader will, so that nothing unreadable is ever written. */
final class VerifyingCodec implements BlockCodec {
    private final String name;
    private final BlockCodec writer;
    private final BlockCodec reader;
    private byte[] readBack = Buffers.EMPTY;

    VerifyingCodec(String name, BlockCodec writer, BlockCodec reader) {
        this.name = name;
        this.writer = writer;
        this.reader = reader;
    }

    /** @throws IllegalStateException if the payload does not decode to the data */
    @Override
    public int encode(byte[] data, int offset, int length, byte[] payload) {
        int payloadLength = writer.encode(data, offset, length, payload);
        if (payloadLength >= length) {
            reader.learn(data, offset, length);
            return payloadLength;
        }
        readBack = Buffers.atLeast(readBack, length, MAX_BLOCK_SIZE);
        try {
            reader.decode(payload, payloadLength, readBack, 0, length);
        } catch (CorruptDataException fault) {
            throw unreadable(String.valueOf(fault.getMessage()), fault);
        }
        int wrong = Arrays.mismatch(data, offset, offset + length, readBack, 0, length);
        if (wrong >= 0) {
            throw unreadable("byte " + wrong + " of a block comes back changed", null);
        }
        return payloadLength;
    }

    @Override
    public void decode(byte[] payload, int payloadLength, byte[] data, int offset, int length)
            throws CorruptDataException {
        reader.decode(payload, payloadLength, data, offset, length);
        writer.learn(data, offset, length);
    }

    @Override
    public void learn(byte[] data, int offset, int length) {
        writer.learn(data, offset, length);
        reader.learn(data, offset, length);
    }

    @Override
    public void reset() {
        writer.reset();
        reader.reset();
    }

    private IllegalStateException unreadable(String finding, @Nullable Throwable cause) {
        return new IllegalStateException(
                "the model '" + name + "' breaks its contract: a second one from its supplier cannot read what it"
                        + " wrote (" + finding + "). The supplier must give a new model each time, whose answers"
                        + " agree with each other and change only in update",
                cause);
    }
}
