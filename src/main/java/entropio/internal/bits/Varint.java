package entropio.internal.bits;

/** Numbers of seven bits a byte, the low bits first, with the top bit set on all bytes but the last. */
public final class Varint {
    /** The length of the largest {@code int}. */
    public static final int MAX_INT_LENGTH = 5;

    /** The length of the largest {@code long}. */
    public static final int MAX_LENGTH = 9;

    private Varint() {}

    public static int length(long value) {
        return (Long.SIZE - Long.numberOfLeadingZeros(value | 1) + 6) / 7;
    }

    /** Writes {@code value >= 0}, and returns the offset after it. */
    public static int write(long value, byte[] target, int offset) {
        int at = offset;
        long rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            target[at++] = (byte) (rest | 0x80);
        }
        target[at] = (byte) rest;
        return at + 1;
    }

    /** The number at {@code offset}, or -1 unless it ends before {@code limit} and is in its shortest form. */
    public static long read(byte[] source, int offset, int limit) {
        long value = 0;
        for (int i = 0; i < Math.min(MAX_LENGTH, limit - offset); i++) {
            byte next = source[offset + i];
            value |= (long) (next & 0x7F) << (7 * i);
            if (next >= 0) {
                return next == 0 && i > 0 ? -1 : value;
            }
        }
        return -1;
    }
}
