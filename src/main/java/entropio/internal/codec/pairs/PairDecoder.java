package entropio.internal.codec.pairs;

import static entropio.internal.codec.pairs.PairCoder.MAX_LENGTH;

import entropio.error.CorruptDataException;
import entropio.internal.bits.Unaligned;
import entropio.internal.codec.prefix.CanonicalCode;
import entropio.internal.codec.prefix.CodewordReader;
import entropio.internal.codec.prefix.LengthTable;
import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;

/**
 * Decodes a complete canonical code on pairs of bytes. Short codewords take one lookup. The others use the fact that
 * a canonical code's words of one length are consecutive numbers (Moffat and Turpin 1997).
 */
final class PairDecoder {
    private static final int MAX_INDEX_BITS = 13;

    private final MemoryBudget budget;
    private final CanonicalCode canonical = new CanonicalCode();

    /** By the next {@code indexBits} bits: a pair, first byte lowest, above a byte of length. 0 if that is longer. */
    private int[] slots = new int[0];

    private int indexBits;

    /** The pairs in the order of their codewords. */
    private char[] sorted = new char[0];

    /** By length: the first codeword too large for it, padded with zeros to {@code MAX_LENGTH} bits. */
    private final int[] ends = new int[MAX_LENGTH + 1];

    /** By length: what to add to a codeword to get its place in {@code sorted}. */
    private final int[] offsets = new int[MAX_LENGTH + 1];

    private int size;

    PairDecoder(MemoryBudget budget) {
        this.budget = budget;
    }

    /** Takes the code of a table whose symbols number the pairs of {@code k} values. */
    void load(LengthTable table, int[] values, int k) {
        size = table.size();
        int[] lengths = table.lengths();
        layOut(lengths);
        canonical.start(lengths, size);
        // A quotient by k, as a product: exact for every symbol, which is below 2^16.
        long reciprocal = (1L << Integer.SIZE) / k + 1;
        for (int i = 0; i < size; i++) {
            int symbol = table.symbols()[i];
            int first = (int) ((symbol * reciprocal) >>> Integer.SIZE);
            int pair = values[first] | values[symbol - first * k] << Byte.SIZE;
            sorted[offsets[lengths[i]] + canonical.next(lengths[i])] = (char) pair;
        }
        fillSlots();
    }

    /** Invariant: the first 2^length slots are a whole table for the codewords up to that length. */
    private void fillSlots() {
        slots[0] = 0;
        int place = 0;
        for (int length = 1; length <= indexBits; length++) {
            System.arraycopy(slots, 0, slots, 1 << (length - 1), 1 << (length - 1));
            for (int end = offsets[length] + (ends[length] >>> (MAX_LENGTH - length)); place < end; place++) {
                slots[Integer.reverse(place - offsets[length]) >>> -length] = sorted[place] << Byte.SIZE | length;
            }
        }
    }

    private void layOut(int[] lengths) {
        Arrays.fill(ends, 0);
        int longest = 0;
        for (int i = 0; i < size; i++) {
            ends[lengths[i]]++;
            longest = Math.max(longest, lengths[i]);
        }
        int codeword = 0;
        int place = 0;
        for (int length = 1; length <= MAX_LENGTH; length++) {
            int count = ends[length];
            offsets[length] = place - codeword;
            ends[length] = (codeword + count) << (MAX_LENGTH - length);
            place += count;
            codeword = (codeword + count) << 1;
        }
        indexBits = Math.min(longest, MAX_INDEX_BITS);
        if (slots.length < 1 << indexBits) {
            budget.claim((long) Integer.BYTES * ((1 << indexBits) - slots.length));
            slots = new int[1 << indexBits];
        }
        if (sorted.length < size) {
            budget.claim((long) Character.BYTES * (LengthTable.roundUp(size) - sorted.length));
            sorted = new char[LengthTable.roundUp(size)];
        }
    }

    /** Decodes an even number of bytes from a bit of the payload on, and returns the bit after their codewords. */
    int decode(byte[] in, int start, int inLength, byte[] out, int offset, int length) throws CorruptDataException {
        int end = offset + length;
        if (size == 1) {
            for (int at = offset; at < end; at += 2) {
                Unaligned.putShortLE(out, at, (short) sorted[0]);
            }
            return start;
        }
        int limit = 8 * inLength;
        int bit = start;
        int at = offset;
        for (; at < end - 3; at += 4) {
            long window = CodewordReader.window(in, bit);
            int first = find(window);
            int second = find(window >>> first);
            Unaligned.putIntLE(out, at, first >>> Byte.SIZE | second >>> Byte.SIZE << Short.SIZE);
            bit += (first + second) & 0xFF;
            CodewordReader.requireWithin(bit, limit);
        }
        if (at < end) {
            int last = find(CodewordReader.window(in, bit));
            Unaligned.putShortLE(out, at, (short) (last >>> Byte.SIZE));
            bit += last & 0xFF;
            CodewordReader.requireWithin(bit, limit);
        }
        return bit;
    }

    private int find(long window) {
        int slot = slots[(int) window & ((1 << indexBits) - 1)];
        return slot != 0 ? slot : findLong(window);
    }

    /** The search ends, because in a complete code the longest length's end is above every padded codeword. */
    private int findLong(long window) {
        int padded = Integer.reverse((int) window) >>> -MAX_LENGTH;
        int length = indexBits + 1;
        while (padded >= ends[length]) {
            length++;
        }
        return sorted[offsets[length] + (padded >>> (MAX_LENGTH - length))] << Byte.SIZE | length;
    }
}
