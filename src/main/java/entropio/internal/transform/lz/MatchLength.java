package entropio.internal.transform.lz;

import entropio.internal.bits.Unaligned;

/** Measures how far two places agree. */
public final class MatchLength {
    private MatchLength() {}

    /** How many bytes from {@code at} up to {@code end} equal those from an earlier {@code source}. Reads 8 past the end. */
    public static int forward(byte[] bytes, int source, int at, int end) {
        return forward(bytes, source, bytes, at, end - at);
    }

    /** How many of {@code most >= 0} bytes are equal. Eight more must follow in both arrays. */
    public static int forward(byte[] earlier, int source, byte[] bytes, int at, int most) {
        int length = 0;
        long difference = Unaligned.getLongLE(earlier, source) ^ Unaligned.getLongLE(bytes, at);
        while (difference == 0 && length + Long.BYTES < most) {
            length += Long.BYTES;
            difference = Unaligned.getLongLE(earlier, source + length) ^ Unaligned.getLongLE(bytes, at + length);
        }
        return Math.min(most, length + equalBytes(difference));
    }

    /** How many bytes before {@code at}, back to {@code start}, equal those before an earlier {@code source}. */
    public static int backward(byte[] bytes, int source, int at, int start) {
        int most = Math.min(source, at - start);
        int length = 0;
        while (length < most && bytes[source - length - 1] == bytes[at - length - 1]) {
            length++;
        }
        return length;
    }

    /** The leading bytes that two little-endian words share, given their exclusive or. */
    static int equalBytes(long difference) {
        return Long.numberOfTrailingZeros(difference) >>> 3;
    }
}
