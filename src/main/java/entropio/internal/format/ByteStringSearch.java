package entropio.internal.format;

import java.util.Arrays;

/** Finds a byte string whose bytes all differ, looking at only one byte of the haystack per needle length. */
final class ByteStringSearch {
    private final byte[] bytes;

    /** For each byte value, its index in the needle, or -1. */
    private final byte[] indexOfValue = new byte[256];

    ByteStringSearch(byte[] bytes) {
        this.bytes = bytes;
        Arrays.fill(indexOfValue, (byte) -1);
        for (int i = 0; i < bytes.length; i++) {
            indexOfValue[bytes[i] & 0xFF] = (byte) i;
        }
    }

    /** The first occurrence that lies wholly in {@code [from, to)}, or -1. */
    int find(byte[] haystack, int from, int to) {
        int length = bytes.length;
        // An occurrence covers exactly one probe, and the value there says where it would have to start.
        for (long probe = from + length - 1L; probe < to; probe += length) {
            int index = indexOfValue[haystack[(int) probe] & 0xFF];
            int start = (int) probe - index;
            if (index >= 0
                    && start <= to - length
                    && haystack[start] == bytes[0]
                    && Arrays.equals(haystack, start, start + length, bytes, 0, length)) {
                return start;
            }
        }
        return -1;
    }
}
