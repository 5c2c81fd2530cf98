package entropio.internal.transform.lz;

import entropio.internal.bits.Unaligned;

/** Measures how far two places agree. */
public final class MatchLength {
    private MatchLength() {}

    /** How many bytes from {@code at} up to {@code end} equal those from an earlier {@code source}. Reads 8 past the end. */
    public static int forward(byte[] bytes, int source, int at, int end) {
        return forward(bytes, source, bytes, at, end - at);
    }

    /** As {@link #forward(byte[], int, int, int)}, where 16 bytes past the end may be read. */
    static int inWindow(byte[] bytes, int source, int at, int end) {
        // Whether a match ends in its first word or its second cannot be predicted, so both are measured.
        int first = equalBits(bytes, source, at);
        int bits = first + ifWholeWord(first, equalBits(bytes, source + Long.BYTES, at + Long.BYTES));
        int length = bits >>> 3;
        if (length >= end - at) {
            return end - at;
        }
        return length < 2 * Long.BYTES
                ? length
                : length + forward(bytes, source + length, bytes, at + length, end - at - length);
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
    static int backward(byte[] bytes, int source, int at, int start) {
        int length = 0;
        if (source >= Long.BYTES) {
            long difference =
                    Unaligned.getLongLE(bytes, source - Long.BYTES) ^ Unaligned.getLongLE(bytes, at - Long.BYTES);
            length = Math.min(Long.numberOfLeadingZeros(difference) >>> 3, at - start);
            if (length < Long.BYTES) {
                return length;
            }
        }
        int most = Math.min(source, at - start);
        while (length < most && bytes[source - length - 1] == bytes[at - length - 1]) {
            length++;
        }
        return length;
    }

    private static int equalBits(byte[] bytes, int source, int at) {
        return Long.numberOfTrailingZeros(Unaligned.getLongLE(bytes, source) ^ Unaligned.getLongLE(bytes, at));
    }

    /** The value if {@code bits} is 64, or 0 if it is less. */
    private static int ifWholeWord(int bits, int value) {
        return value & -(bits >>> 6);
    }

    /** The leading bytes that two little-endian words share, given their exclusive or. */
    static int equalBytes(long difference) {
        return Long.numberOfTrailingZeros(difference) >>> 3;
    }
}
