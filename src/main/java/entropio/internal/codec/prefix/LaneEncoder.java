package entropio.internal.codec.prefix;

import entropio.internal.bits.Wide;

/** Writes spans of bytes in any prefix code, laid out as {@link Lanes} says. */
final class LaneEncoder {
    /** The bytes coded by each store. */
    private static final int GROUP = 5;

    /** The most bits that fit into one store beside the seven that may be pending. */
    private static final int STORE_BITS = 56;

    private LaneEncoder() {}

    /**
     * Codes up to 65,536 bytes from a bit of {@code out} on, and returns the bit after them. Beyond the codewords' own
     * bytes, it needs room for 20 more.
     */
    static int encode(Codebook code, byte[] data, int offset, int length, byte[] out, int bit) {
        long[] entries = code.entries();
        if (length < Lanes.SPLIT_FROM) {
            return encodeLane(entries, data, offset, offset + length, out, bit);
        }
        int header = Lanes.wholeBytes(bit);
        int start = header + Lanes.HEADER_SIZE;
        int share = length / Lanes.COUNT;
        int from = offset;
        for (int lane = 0; lane < Lanes.COUNT - 1; lane++, from += share) {
            int end = Lanes.wholeBytes(encodeLane(entries, data, from, from + share, out, 8 * start));
            Wide.putShortLE(out, header + Short.BYTES * lane, (short) (end - start));
            start = end;
        }
        return encodeLane(entries, data, from, offset + length, out, 8 * start);
    }

    /** Takes the fast path for as long as it goes, then one group, or the tail, a codeword at a time. */
    private static int encodeLane(long[] entries, byte[] data, int from, int to, byte[] out, int start) {
        int bit = start;
        long pending = out[bit >>> 3] & ((1 << (bit & 7)) - 1);
        int i = from;
        // Invariant: pending holds the bits that precede `bit` in its byte, and zeros above them.
        for (; i < to - (GROUP - 1); i += GROUP) {
            long first = entries[data[i] & 0xFF];
            long second = entries[data[i + 1] & 0xFF];
            long third = entries[data[i + 2] & 0xFF];
            long fourth = entries[data[i + 3] & 0xFF];
            long fifth = entries[data[i + 4] & 0xFF];
            int length = Codebook.length(first + second + third + fourth + fifth);
            if (length > STORE_BITS) {
                bit = encodeSingly(entries, data, i, i + GROUP, out, bit, pending);
                pending = out[bit >>> 3] & 0xFF;
                continue;
            }
            // A shift heeds only the low six bits of its distance, so an entry serves as its own length. Each codeword
            // pushes the earlier ones down from the top, and the lengths that litter the low byte fall off at the end.
            long group = (((first >>> second | second) >>> third | third) >>> fourth | fourth) >>> fifth | fifth;
            int used = bit & 7;
            pending |= group >>> -length << used;
            Wide.putLongLE(out, bit >>> 3, pending);
            pending >>>= (used + length) & -8;
            bit += length;
        }
        return encodeSingly(entries, data, i, to, out, bit, pending);
    }

    private static int encodeSingly(long[] entries, byte[] data, int from, int to, byte[] out, int start, long before) {
        int bit = start;
        long pending = before;
        for (int i = from; i < to; i++) {
            long entry = entries[data[i] & 0xFF];
            int used = bit & 7;
            pending |= Codebook.bits(entry) << used;
            Wide.putLongLE(out, bit >>> 3, pending);
            pending >>>= (used + Codebook.length(entry)) & -8;
            bit += Codebook.length(entry);
        }
        return bit;
    }
}
