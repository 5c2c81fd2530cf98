package entropio.internal.transform.parts;

import entropio.error.CorruptDataException;
import entropio.internal.bits.Varint;
import entropio.internal.codec.BlockCodec;
import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;

/** Takes from a payload what {@link PartWriter} put there, and never reads past its end. */
public final class PartReader {
    private final MemoryBudget budget;
    private byte[] coded = Buffers.EMPTY;
    private byte[] payload = Buffers.EMPTY;
    private int position;
    private int limit;

    public PartReader(MemoryBudget budget) {
        this.budget = budget;
    }

    public void start(byte[] payload, int payloadLength) {
        this.payload = payload;
        this.position = 0;
        this.limit = payloadLength;
    }

    /** For raw bytes, which are read in place. {@link BlockCodec#SLACK} zeros follow its end. */
    public byte[] payload() {
        return payload;
    }

    public int remaining() {
        return limit - position;
    }

    public int getByte() throws CorruptDataException {
        return payload[takeBytes(1)] & 0xFF;
    }

    /** Reads a number of at most {@code most}; {@code what} names it in the error. */
    public int getNumber(int most, String what) throws CorruptDataException {
        long value = Varint.read(payload, position, limit);
        if (value < 0 || value > most) {
            throw new CorruptDataException(what + " is out of range");
        }
        position += Varint.length(value);
        return (int) value;
    }

    /** Passes over raw bytes, and returns where they start in {@link #payload}. */
    public int takeBytes(int count) throws CorruptDataException {
        if (count > remaining()) {
            throw new CorruptDataException("a part runs past the end of its payload");
        }
        position += count;
        return position - count;
    }

    /** Decodes a part of {@code count} bytes. */
    public void getPart(BlockCodec codec, byte[] part, int offset, int count) throws CorruptDataException {
        if (count == 0) {
            return;
        }
        int codedLength = getNumber(count, "a part's coded length") - 1;
        if (codedLength < 0) {
            System.arraycopy(payload, takeBytes(count), part, offset, count);
            codec.learn(part, offset, count);
            return;
        }
        int start = takeBytes(codedLength);
        coded = budget.atLeast(coded, codedLength + BlockCodec.SLACK);
        System.arraycopy(payload, start, coded, 0, codedLength);
        Arrays.fill(coded, codedLength, codedLength + BlockCodec.SLACK, (byte) 0);
        codec.decode(coded, codedLength, part, offset, count);
    }

    public void requireEnd() throws CorruptDataException {
        if (position != limit) {
            throw new CorruptDataException("its payload goes on after the last part");
        }
    }
}
