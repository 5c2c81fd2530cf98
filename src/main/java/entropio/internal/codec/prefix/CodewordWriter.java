package entropio.internal.codec.prefix;

import entropio.internal.bits.Standalone;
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

    /** The most bits that fit into a word above the litter. */
    private static final int WORD_BITS = 58;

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
            long reached = encodeGroups(entries, joined, data, at, to, out, bit);
            int stop = (int) (reached >>> Integer.SIZE);
            at = stop + Math.min(GROUP, to - stop);
            bit = encodeSingly(entries, data, stop, at, out, (int) reached);
        }
        return bit;
    }

    /**
     * Stops before a group that overflows a word or passes {@code to}, and returns that offset above the bit reached.
     * Each entry is used up before the next is loaded, or else they would compete for the shifts' one register.
     */
    @Standalone
    private static long encodeGroups(
            long[] entries, long @Nullable [] joined, byte[] data, int from, int to, byte[] out, int start) {
        int bit = start;
        // Invariant: the latest bits, at least those of the unfinished byte, are at the top of `recent`.
        long recent = unfinishedByte(out, bit);
        int at = from;
        if (joined != null) {
            for (; at < to - (GROUP - 1); at += GROUP) {
                long entry = joined[Unaligned.getShortLE(data, at) & 0xFFFF];
                recent = recent >>> entry | entry;
                int next = bit + Codebook.length(entry);
                entry = joined[Unaligned.getShortLE(data, at + 2) & 0xFFFF];
                recent = recent >>> entry | entry;
                next += Codebook.length(entry);
                entry = joined[Unaligned.getShortLE(data, at + 4) & 0xFFFF];
                recent = recent >>> entry | entry;
                next += Codebook.length(entry);
                if (!store(recent, out, bit, next)) {
                    break;
                }
                bit = next;
            }
            return (long) at << Integer.SIZE | bit;
        }
        for (; at < to - (GROUP - 1); at += GROUP) {
            long entry = entries[data[at] & 0xFF];
            recent = recent >>> entry | entry;
            int next = bit + Codebook.length(entry);
            entry = entries[data[at + 1] & 0xFF];
            recent = recent >>> entry | entry;
            next += Codebook.length(entry);
            entry = entries[data[at + 2] & 0xFF];
            recent = recent >>> entry | entry;
            next += Codebook.length(entry);
            entry = entries[data[at + 3] & 0xFF];
            recent = recent >>> entry | entry;
            next += Codebook.length(entry);
            entry = entries[data[at + 4] & 0xFF];
            recent = recent >>> entry | entry;
            next += Codebook.length(entry);
            entry = entries[data[at + 5] & 0xFF];
            recent = recent >>> entry | entry;
            next += Codebook.length(entry);
            if (!store(recent, out, bit, next)) {
                break;
            }
            bit = next;
        }
        return (long) at << Integer.SIZE | bit;
    }

    private static int encodeSingly(long[] entries, byte[] data, int from, int to, byte[] out, int start) {
        int bit = start;
        long recent = unfinishedByte(out, bit);
        for (int at = from; at < to; at++) {
            long entry = entries[data[at] & 0xFF];
            recent = recent >>> entry | entry;
            int next = bit + Codebook.length(entry);
            store(recent, out, bit, next);
            bit = next;
        }
        return bit;
    }

    /**
     * Stores the bits from the start of a bit's byte up to {@code next > bit}, and zeros after them. Returns false
     * instead if they are more than a word holds, which one codeword never makes them.
     */
    private static boolean store(long recent, byte[] out, int bit, int next) {
        int minusLength = (bit & -Byte.SIZE) - next;
        if (minusLength < -WORD_BITS) {
            return false;
        }
        Unaligned.putLongLE(out, bit >>> 3, recent >>> minusLength);
        return true;
    }

    /** {@return the bits that precede a bit in its byte, at the top of a word whose other bits mean nothing} */
    private static long unfinishedByte(byte[] out, int bit) {
        return (long) out[bit >>> 3] << -(bit & 7);
    }
}
