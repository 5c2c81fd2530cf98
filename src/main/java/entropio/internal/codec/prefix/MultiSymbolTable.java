package entropio.internal.codec.prefix;

import static entropio.internal.bits.Branchless.oneIfBelow;
import static entropio.internal.codec.prefix.DecodingTable.INDEX_BITS;
import static entropio.internal.codec.prefix.DecodingTable.LENGTH_BITS;
import static entropio.internal.codec.prefix.DecodingTable.LENGTH_MASK;

import java.util.Arrays;

/**
 * Decodes up to three bytes with one lookup. A slot is {@code bytes:24 count:2 length:6}, first byte highest, for the
 * longest sequence of whole codewords that starts its index.
 */
final class MultiSymbolTable {
    static final int MAX_COUNT = 3;

    /** The codewords, and the pairs of them that leave a bit of the index over. Pairs are a prefix code too. */
    private static final int MAX_TAILS = 256 + (1 << (INDEX_BITS - 1));

    /** An upper bound on the heap that an instance holds. */
    static final int MEMORY = (Integer.BYTES << INDEX_BITS) + Long.BYTES * (MAX_TAILS + 256) + 512;

    private final int[] slots = new int[1 << INDEX_BITS];

    /** Each codeword's slot above its bits. Those of length n start at {@code firstWord[n]}. */
    private final long[] words = new long[256];

    private final int[] firstWord = new int[INDEX_BITS + 3];

    /** Likewise the sequences that a codeword may yet be put before, with their bytes moved down to make room. */
    private final long[] tails = new long[MAX_TAILS + 1];

    private final int[] firstTail = new int[INDEX_BITS + 1];

    /** Whether every index starts with a whole codeword of a byte. */
    static boolean suits(Codebook code) {
        int covered = 0;
        for (int i = 0; i < code.size(); i++) {
            int length = Codebook.length(code.entries()[code.symbol(i)]);
            if (length > INDEX_BITS || code.symbol(i) == Codebook.ESCAPE) {
                return false;
            }
            covered += 1 << (INDEX_BITS - length);
        }
        return covered == 1 << INDEX_BITS;
    }

    /** {@return the slots for a code that {@link #suits}, in an array that the next call overwrites} */
    int[] build(Codebook code) {
        sortByLength(code);
        int tailCount = 0;
        // Invariant: the first 2^length slots are a whole table for the sequences up to that length. Those ignore the
        // next bit, so two copies of it start the next table.
        for (int length = 1; length <= INDEX_BITS; length++) {
            System.arraycopy(slots, 0, slots, 1 << (length - 1), 1 << (length - 1));
            firstTail[length] = tailCount;
            for (int i = 0; i < firstWord[length]; i++) {
                tailCount = prepend(words[i], length, tailCount);
            }
            for (int i = firstWord[length]; i < firstWord[length + 1]; i++) {
                tailCount = enter(slotOf(words[i]), (int) words[i], length, tailCount);
            }
        }
        return slots;
    }

    /** Enters each sequence of a length that starts with a shorter codeword, and returns the new number of tails. */
    private int prepend(long word, int length, int tailsBefore) {
        int wordLength = slotOf(word) & LENGTH_MASK;
        int tailCount = tailsBefore;
        for (int i = firstTail[length - wordLength], end = firstTail[length - wordLength + 1]; i < end; i++) {
            long tail = tails[i];
            tailCount = enter(slotOf(word) + slotOf(tail), (int) tail << wordLength | (int) word, length, tailCount);
        }
        return tailCount;
    }

    private int enter(int slot, int bits, int length, int tailCount) {
        slots[bits] = slot;
        if (length == INDEX_BITS) {
            return tailCount;
        }
        int countAndLength = slot & 0xFF;
        tails[tailCount] = pack((slot >>> Short.SIZE << Byte.SIZE) | countAndLength, bits);
        return tailCount + oneIfBelow(countAndLength, MAX_COUNT << LENGTH_BITS);
    }

    private void sortByLength(Codebook code) {
        long[] entries = code.entries();
        Arrays.fill(firstWord, 0);
        for (int i = 0; i < code.size(); i++) {
            firstWord[Codebook.length(entries[code.symbol(i)]) + 2]++;
        }
        for (int length = 1; length < firstWord.length; length++) {
            firstWord[length] += firstWord[length - 1];
        }
        for (int i = 0; i < code.size(); i++) {
            int symbol = code.symbol(i);
            int length = Codebook.length(entries[symbol]);
            int slot = symbol << (3 * Byte.SIZE) | 1 << LENGTH_BITS | length;
            words[firstWord[length + 1]++] = pack(slot, (int) Codebook.bits(entries[symbol]));
        }
    }

    private static long pack(int slot, int bits) {
        return (long) slot << Integer.SIZE | bits;
    }

    private static int slotOf(long packed) {
        return (int) (packed >>> Integer.SIZE);
    }
}
