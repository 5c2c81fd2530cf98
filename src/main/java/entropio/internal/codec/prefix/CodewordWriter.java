package entropio.internal.codec.prefix;

import entropio.internal.bits.Unaligned;
import entropio.internal.memory.MemoryBudget;
import org.jspecify.annotations.Nullable;

/**
 * Writes spans of bytes in any prefix code, laid out as {@link CodewordLanes} says.
 *
 * <p>Bits gather in a word with the latest at the very top, each codeword pushing the earlier ones down. A shift heeds
 * only the low six bits of its distance, so an entry serves as its own length. The lengths litter the word's low six
 * bits, which are never stored.
 */
public final class CodewordWriter {
    /** The bytes coded by each store. With more, text would often overflow a word. */
    private static final int GROUP = 6;

    /** The most bits that fit into a word between the litter and the seven that may precede them in their byte. */
    private static final int GROUP_BITS = 51;

    private final JoinedEntries joiner;

    public CodewordWriter(MemoryBudget budget) {
        joiner = new JoinedEntries(budget);
    }

    /**
     * Codes up to 65,536 bytes from a bit of {@code out} on, and returns the bit after them. Beyond the codewords' own
     * bytes, it needs room for 20 more.
     */
    public int encode(Codebook code, byte[] data, int offset, int length, byte[] out, int bit) {
        long[] entries = code.entries();
        if (length < CodewordLanes.SPLIT_FROM) {
            return encodeLane(entries, null, data, offset, offset + length, out, bit);
        }
        long[] joined = joiner.build(code, length);
        int header = CodewordLanes.wholeBytes(bit);
        int share = length / CodewordLanes.COUNT;
        int end = 8 * (header + CodewordLanes.HEADER_SIZE);
        for (int lane = 0; lane < CodewordLanes.COUNT; lane++) {
            boolean last = lane == CodewordLanes.COUNT - 1;
            int start = CodewordLanes.wholeBytes(end);
            int from = offset + lane * share;
            int to = last ? offset + length : from + share;
            end = encodeLane(entries, joined, data, from, to, out, 8 * start);
            if (!last) {
                Unaligned.putShortLE(out, header + Short.BYTES * lane, (short) (CodewordLanes.wholeBytes(end) - start));
            }
        }
        return end;
    }

    /** Takes the fast path for as long as it goes, then one group, or the tail, a codeword at a time. */
    private static int encodeLane(
            long[] entries, long @Nullable [] joined, byte[] data, int from, int to, byte[] out, int start) {
        int bit = start;
        int at = from;
        while (at < to) {
            long reached = joined == null
                    ? encodeGroups(entries, data, at, to, out, bit)
                    : encodeJoinedGroups(joined, data, at, to, out, bit);
            int stop = (int) (reached >>> Integer.SIZE);
            at = stop + Math.min(GROUP, to - stop);
            bit = encodeSingly(entries, data, stop, at, out, (int) reached);
        }
        return bit;
    }

    /** Stops before a group that overflows a word or passes {@code to}, and returns that offset above the bit reached. */
    private static long encodeGroups(long[] entries, byte[] data, int from, int to, byte[] out, int start) {
        int bit = start;
        // Invariant: the latest bits, at least those of the unfinished byte, are at the top of `recent`.
        long recent = unfinishedByte(out, bit);
        int at = from;
        for (; at < to - (GROUP - 1); at += GROUP) {
            // A group is gathered in a word of its own, so that it need not wait for the group before.
            long group = 0;
            long sum = 0;
            for (int i = 0; i < GROUP; i++) {
                long entry = entries[data[at + i] & 0xFF];
                group = group >>> entry | entry;
                sum += entry;
            }
            int length = Codebook.length(sum);
            if (length > GROUP_BITS) {
                break;
            }
            recent = recent >>> length | group;
            bit = store(recent, length, out, bit);
        }
        return (long) at << Integer.SIZE | bit;
    }

    /** The same, with a lookup for every two bytes. */
    private static long encodeJoinedGroups(long[] joined, byte[] data, int from, int to, byte[] out, int start) {
        int bit = start;
        long recent = unfinishedByte(out, bit);
        int at = from;
        for (; at < to - (GROUP - 1); at += GROUP) {
            long first = joined[Unaligned.getShortLE(data, at) & 0xFFFF];
            long second = joined[Unaligned.getShortLE(data, at + 2) & 0xFFFF];
            long third = joined[Unaligned.getShortLE(data, at + 4) & 0xFFFF];
            int length = Codebook.length(first + second + third);
            if (length > GROUP_BITS) {
                break;
            }
            recent = recent >>> length | (first >>> second | second) >>> third | third;
            bit = store(recent, length, out, bit);
        }
        return (long) at << Integer.SIZE | bit;
    }

    private static int encodeSingly(long[] entries, byte[] data, int from, int to, byte[] out, int start) {
        int bit = start;
        long recent = unfinishedByte(out, bit);
        for (int at = from; at < to; at++) {
            long entry = entries[data[at] & 0xFF];
            recent = recent >>> entry | entry;
            bit = store(recent, Codebook.length(entry), out, bit);
        }
        return bit;
    }

    /** Stores the top {@code length >= 1} bits at a bit, with those before it in its byte, and zeros after them. */
    private static int store(long recent, int length, byte[] out, int bit) {
        Unaligned.putLongLE(out, bit >>> 3, recent >>> -((bit & 7) + length));
        return bit + length;
    }

    /** {@return the bits that precede a bit in its byte, at the top of a word whose other bits mean nothing} */
    private static long unfinishedByte(byte[] out, int bit) {
        return (long) out[bit >>> 3] << -(bit & 7);
    }
}
