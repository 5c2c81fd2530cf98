package entropio.internal.codec.prefix;

import static entropio.internal.codec.prefix.DecodingTable.LENGTH_BITS;
import static entropio.internal.codec.prefix.DecodingTable.LENGTH_MASK;

import entropio.error.CorruptDataException;
import entropio.internal.bits.Unaligned;

/**
 * Reads what {@link CodewordWriter} wrote.
 *
 * <p>A lane's whole state is the place of its next bit. It is checked against the payload's end once a group, and a
 * group reads no further than the slack that follows a payload.
 */
public final class CodewordReader {
    /** The bytes decoded from each load, which brings at least 57 bits: five times a table index, and a marker. */
    private static final int GROUP = 5;

    private CodewordReader() {}

    /** Decodes {@code length} bytes from a bit of the payload on, and returns the bit after their codewords. */
    public static int decode(DecodingTable table, byte[] in, int bit, int inLength, byte[] out, int offset, int length)
            throws CorruptDataException {
        int limit = 8 * inLength;
        if (length < CodewordLanes.SPLIT_FROM) {
            return decodeLane(table, in, bit, limit, out, offset, offset + length);
        }
        int header = CodewordLanes.wholeBytes(bit);
        int start0 = header + CodewordLanes.HEADER_SIZE;
        int start1 = start0 + Short.toUnsignedInt(Unaligned.getShortLE(in, header));
        int start2 = start1 + Short.toUnsignedInt(Unaligned.getShortLE(in, header + 2));
        int start3 = start2 + Short.toUnsignedInt(Unaligned.getShortLE(in, header + 4));
        int bit0 = 8 * start0;
        int bit1 = 8 * start1;
        int bit2 = 8 * start2;
        int bit3 = 8 * start3;
        int share = length / CodewordLanes.COUNT;
        char[] slots = table.slots();
        int end = offset + share;
        int at = offset;
        // The four calls do not depend on each other, so the processor overlaps their lookups.
        for (; at < end - (GROUP - 1); at += GROUP) {
            requireWithin(Math.max(Math.max(bit0, bit1), Math.max(bit2, bit3)), limit);
            bit0 = decodeGroup(slots, in, bit0, out, at);
            bit1 = decodeGroup(slots, in, bit1, out, at + share);
            bit2 = decodeGroup(slots, in, bit2, out, at + 2 * share);
            bit3 = decodeGroup(slots, in, bit3, out, at + 3 * share);
            if ((bit0 | bit1 | bit2 | bit3) < 0) {
                bit0 = settle(table, in, bit0, limit, out, at);
                bit1 = settle(table, in, bit1, limit, out, at + share);
                bit2 = settle(table, in, bit2, limit, out, at + 2 * share);
                bit3 = settle(table, in, bit3, limit, out, at + 3 * share);
            }
        }
        CodewordLanes.requireEnd(decodeSingly(table, in, bit0, limit, out, at, end), start1);
        CodewordLanes.requireEnd(decodeSingly(table, in, bit1, limit, out, at + share, end + share), start2);
        CodewordLanes.requireEnd(decodeSingly(table, in, bit2, limit, out, at + 2 * share, end + 2 * share), start3);
        return decodeSingly(table, in, bit3, limit, out, at + 3 * share, offset + length);
    }

    private static int decodeLane(DecodingTable table, byte[] in, int start, int limit, byte[] out, int from, int to)
            throws CorruptDataException {
        char[] slots = table.slots();
        int bit = start;
        int at = from;
        for (; at < to - (GROUP - 1); at += GROUP) {
            requireWithin(bit, limit);
            bit = settle(table, in, decodeGroup(slots, in, bit, out, at), limit, out, at);
        }
        return decodeSingly(table, in, bit, limit, out, at, to);
    }

    /**
     * Decodes five bytes, on the hope that their codewords are short. A slot that settles nothing has length 0, so the
     * window stays on it, and the last slot tells whether the group must be done again with care. That is left
     * to {@link #settle}, so that this stays small enough to be inlined whichever codes the JVM has seen.
     *
     * @return the bit after the group, or {@code ~bit} if the hope failed
     */
    private static int decodeGroup(char[] slots, byte[] in, int bit, byte[] out, int at) {
        int mask = slots.length - 1;
        // The top bit is a marker: how far it has sunk is how many bits were used. A shift heeds only the low six
        // bits of its distance, so a slot serves as its own length.
        long window = window(in, bit) | Long.MIN_VALUE;
        int slot = 0;
        for (int i = 0; i < GROUP; i++) {
            slot = slots[(int) window & mask];
            out[at + i] = (byte) (slot >>> LENGTH_BITS);
            window >>>= slot;
        }
        return (slot & LENGTH_MASK) == 0 ? ~bit : bit + Long.numberOfLeadingZeros(window);
    }

    private static int settle(DecodingTable table, byte[] in, int result, int limit, byte[] out, int at)
            throws CorruptDataException {
        return result >= 0 ? result : decodeSingly(table, in, ~result, limit, out, at, at + GROUP);
    }

    private static int decodeSingly(DecodingTable table, byte[] in, int start, int limit, byte[] out, int from, int to)
            throws CorruptDataException {
        int bit = start;
        for (int at = from; at < to; at++) {
            requireWithin(bit, limit);
            int slot = table.find(window(in, bit));
            out[at] = (byte) (slot >>> LENGTH_BITS);
            bit += slot & LENGTH_MASK;
        }
        requireWithin(bit, limit);
        return bit;
    }

    public static long window(byte[] in, int bit) {
        return Unaligned.getLongLE(in, bit >>> 3) >>> (bit & 7);
    }

    public static void requireWithin(int bit, int limit) throws CorruptDataException {
        if (bit > limit) {
            throw new CorruptDataException("the payload ends too soon");
        }
    }
}
