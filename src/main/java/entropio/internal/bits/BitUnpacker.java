package entropio.internal.bits;

import entropio.error.CorruptDataException;

/** Reads the fields of a {@link BitPacker}, and refuses to pass the end of its input. */
public final class BitUnpacker {
    private static final int WIDEST_GOLOMB = 24;

    private final byte[] bytes;
    private final int bitLimit;

    /** The next bit, counted from the start of the array. Never past the limit. */
    private int bitPosition;

    /** Reads from {@code offset} up to {@code end >= offset}, which at least eight more bytes of the array follow. */
    public BitUnpacker(byte[] bytes, int offset, int end) {
        this.bytes = bytes;
        this.bitPosition = 8 * offset;
        this.bitLimit = 8 * end;
    }

    /** Reads a field of 0 to 31 bits. */
    public int read(int count) throws CorruptDataException {
        int value = (int) (peek() & ((1L << count) - 1));
        skip(count);
        return value;
    }

    /** Reads what {@link BitPacker#writeGolomb} wrote. The result is below {@code 2^25}. */
    public int readGolomb(int order) throws CorruptDataException {
        long window = peek();
        int zeros = Long.numberOfTrailingZeros(window);
        int width = zeros + order;
        if (width > WIDEST_GOLOMB) {
            throw new CorruptDataException("a number in the table is too long");
        }
        skip(zeros + 1 + width);
        int rest = (int) (window >>> (zeros + 1)) & ((1 << width) - 1);
        return (1 << width) + rest - (1 << order);
    }

    /** {@return the place of the next bit, counted from the start of the array} */
    public int bitPosition() {
        return bitPosition;
    }

    /** {@return the offset after the last byte from which a bit was read} */
    public int end() {
        return (bitPosition + 7) >>> 3;
    }

    /** {@return the next 57 bits or more, the first lowest, without passing them} Those past the end mean nothing. */
    public long peek() {
        return Unaligned.getLongLE(bytes, bitPosition >>> 3) >>> (bitPosition & 7);
    }

    public void skip(int count) throws CorruptDataException {
        if (count > bitLimit - bitPosition) {
            throw new CorruptDataException("the payload ends too soon");
        }
        bitPosition += count;
    }
}
