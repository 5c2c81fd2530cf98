package entropio.internal.transform.parts;

import entropio.internal.bits.Varint;
import entropio.internal.codec.BlockCodec;
import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;

/**
 * Lays numbers, raw bytes and coded parts into a payload. What does not fit is counted and dropped, so that the codecs
 * learn every part whether or not the payload is of use.
 */
public final class PartWriter {
    private final MemoryBudget budget;
    private byte[] coded = Buffers.EMPTY;
    private byte[] payload = Buffers.EMPTY;
    private int capacity;
    private int length;

    public PartWriter(MemoryBudget budget) {
        this.budget = budget;
    }

    /** The most that a part of this length takes up. */
    public static int maxLength(int partLength) {
        return partLength == 0 ? 0 : partLength + 1;
    }

    /** Starts to fill {@code payload[0, capacity)}. */
    public void start(byte[] payload, int capacity) {
        this.payload = payload;
        this.capacity = capacity;
        this.length = 0;
    }

    /** The bytes put so far. If they pass the capacity, the payload holds nothing of use. */
    public int length() {
        return length;
    }

    public void putByte(int value) {
        if (length < capacity) {
            payload[length] = (byte) value;
        }
        length++;
    }

    public void putNumber(int value) {
        int count = Varint.length(value);
        if (count <= capacity - length) {
            Varint.write(value, payload, length);
        }
        length += count;
    }

    public void putBytes(byte[] bytes, int offset, int count) {
        if (count <= capacity - length) {
            System.arraycopy(bytes, offset, payload, length, count);
        }
        length += count;
    }

    /**
     * Puts a part, whose length the reader must know: nothing if it is empty; else its payload's length plus 1 and the
     * payload, or 0 and the bytes themselves where that is shorter. The codec learns it either way.
     */
    public void putPart(BlockCodec codec, byte[] part, int offset, int count) {
        if (count == 0) {
            return;
        }
        coded = budget.atLeast(coded, count + BlockCodec.SLACK);
        int codedLength = codec.encode(part, offset, count, coded);
        if (codedLength < count && Varint.length(codedLength + 1) + codedLength <= count) {
            putNumber(codedLength + 1);
            putBytes(coded, 0, codedLength);
        } else {
            putByte(0);
            putBytes(part, offset, count);
        }
    }
}
