package entropio.internal.codec.prefix;

import static entropio.internal.codec.prefix.DecodingTable.LENGTH_BITS;
import static entropio.internal.codec.prefix.DecodingTable.LENGTH_MASK;

import entropio.error.CorruptDataException;
import entropio.internal.bits.Unaligned;
import entropio.internal.memory.MemoryBudget;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link CodewordWriter} wrote.
 *
 * <p>A lane's whole state is the place of its next bit. It is checked against the payload's end once a group, and a
 * group reads no further than the slack that follows a payload.
 */
public final class CodewordReader {
    /** The bytes decoded from each load, which brings at least 57 bits: five times a table index, and a marker. */
    static final int GROUP = 5;

    /** An upper bound on the heap that an instance holds, if it meets a code that suits a {@link MultiSymbolTable}. */
    static final int MEMORY = MultiSymbolTable.MEMORY;

    /** A multi-symbol table repays its building on a span of this length, if codewords are short enough on average. */
    static final int MULTI_SYMBOL_FROM = 8 << 10;

    private static final int MULTI_SYMBOL_MEAN_BITS = 6;

    private final MemoryBudget budget;
    private final LaneCursors lanes = new LaneCursors();
    private @Nullable MultiSymbolTable multiSymbol;

    public CodewordReader(MemoryBudget budget) {
        this.budget = budget;
    }

    /** Decodes {@code length} bytes from a bit of the payload on, and returns the bit after their codewords. */
    public int decode(DecodingTable table, byte[] in, int bit, int inLength, byte[] out, int offset, int length)
            throws CorruptDataException {
        int limit = 8 * inLength;
        if (length < CodewordLanes.SPLIT_FROM) {
            return decodeLane(table, in, bit, limit, out, offset, offset + length);
        }
        lanes.start(in, bit, offset, length);
        if (length >= MULTI_SYMBOL_FROM
                && Byte.SIZE * lanes.codedSize() < MULTI_SYMBOL_MEAN_BITS * length
                && MultiSymbolTable.suits(table.code())) {
            MultiSymbolReader.advance(multiSymbol().build(table.code()), in, limit, out, lanes);
        } else {
            advance(table, in, limit, out);
        }
        for (int lane = 0; lane < CodewordLanes.COUNT; lane++) {
            int end = lanes.end(lane);
            lanes.move(lane, decodeSingly(table, in, lanes.bit(lane), limit, out, lanes.at(lane), end), end);
        }
        return lanes.finish();
    }

    private MultiSymbolTable multiSymbol() {
        if (multiSymbol == null) {
            budget.claim(MultiSymbolTable.MEMORY);
            multiSymbol = new MultiSymbolTable();
        }
        return multiSymbol;
    }

    /** Decodes all the whole groups of the lanes, a byte for each lookup. */
    private void advance(DecodingTable table, byte[] in, int limit, byte[] out) throws CorruptDataException {
        char[] slots = table.slots();
        int bit0 = lanes.bit(0);
        int bit1 = lanes.bit(1);
        int bit2 = lanes.bit(2);
        int bit3 = lanes.bit(3);
        int at = lanes.at(0);
        int end = lanes.end(0);
        int share = end - at;
        // The four calls do not depend on each other, so the processor overlaps their lookups.
        for (; at < end - (GROUP - 1); at += GROUP) {
            requireWithin(bit0, limit);
            requireWithin(bit1, limit);
            requireWithin(bit2, limit);
            requireWithin(bit3, limit);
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
        lanes.move(0, bit0, at);
        lanes.move(1, bit1, at + share);
        lanes.move(2, bit2, at + 2 * share);
        lanes.move(3, bit3, at + 3 * share);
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
        // A shift heeds only the low six bits of its distance, so a slot serves as its own length.
        long window = markedWindow(in, bit);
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

    /** The top bit is a marker: how far it has sunk, its leading zeros, is how many bits were used. */
    static long markedWindow(byte[] in, int bit) {
        return window(in, bit) | Long.MIN_VALUE;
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
