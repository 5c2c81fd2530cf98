package entropio.internal.bits;

/**
 * Packs fields into a byte array, filling each byte from its lowest bit.
 *
 * <p>Each field is stored at once with an eight-byte store, so there is nothing to flush, and up to eight bytes after
 * the last field are zeroed. Fields that start in the array's last seven bytes or beyond are counted but dropped: a
 * codec may write a table first, and only then ask whether it fits.
 */
public final class BitPacker {
    private final byte[] bytes;

    /** The byte that the next bit goes into. */
    private int offset;

    /** The bits of that byte so far; all above them are zero. */
    private long pending;

    /** How many they are, 0 to 7. */
    private int pendingCount;

    public BitPacker(byte[] bytes, int offset) {
        this.bytes = bytes;
        this.offset = offset;
    }

    /** Writes a value below {@code 2^count}, lowest bit first; {@code count} is 0 to 56. */
    public void write(long value, int count) {
        long bits = pending | value << pendingCount;
        int total = pendingCount + count;
        if (offset <= bytes.length - Long.BYTES) {
            Unaligned.putLongLE(bytes, offset, bits);
        }
        offset += total >>> 3;
        pending = bits >>> (total & -8);
        pendingCount = total & 7;
    }

    /**
     * Writes a value below {@code 2^24} in the exponential Golomb code of an order from 0 to 15. With {@code value +
     * 2^order = 2^n + rest}, that is {@code n - order} zeros, a one, and {@code rest} in {@code n} bits.
     */
    public void writeGolomb(int value, int order) {
        int biased = value + (1 << order);
        int width = 31 - Integer.numberOfLeadingZeros(biased);
        long rest = biased - (1L << width);
        int zeros = width - order;
        write((rest << 1 | 1) << zeros, zeros + 1 + width);
    }

    /** {@return the place of the next bit, counted from the start of the array} */
    public int bitPosition() {
        return 8 * offset + pendingCount;
    }

    /** {@return the offset after the last byte that holds a written bit} */
    public int end() {
        return offset + ((pendingCount + 7) >>> 3);
    }
}
