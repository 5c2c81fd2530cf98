package entropio.internal.codec.prefix;

import entropio.internal.memory.MemoryBudget;
import org.jspecify.annotations.Nullable;

/**
 * A codebook's entries for two bytes at a time, which halve the encoder's lookups and change none of its bits. They
 * pay on long spans with few distinct values, such as text.
 */
final class JoinedEntries {
    /** An upper bound on the heap that an instance holds. */
    static final int MEMORY = 257 << 10;

    /** The bytes that a stream must have coded before the table is worth allocating. */
    static final int WARM_UP = 512 << 10;

    /** Only codes for the values below this are joined, which halves the table. */
    private static final int VALUES = 128;

    /** A span must have this many bytes for each entry that is filled in for it. */
    private static final int BYTES_PER_ENTRY = 3;

    private static final long CODEWORD_HALF = -1L << Integer.SIZE;

    private final MemoryBudget budget;

    /** By two bytes, the first lowest. Only pairs of the code's symbols are up to date. */
    private long[] joined = new long[0];

    private int bytesSeen;

    JoinedEntries(MemoryBudget budget) {
        this.budget = budget;
    }

    /** {@return the table for a span of this length, or null if it would cost more time than it saves} */
    long @Nullable [] build(Codebook code, int spanLength) {
        if (bytesSeen < WARM_UP) {
            bytesSeen += spanLength;
            return null;
        }
        int lowest = code.symbol(0);
        int highest = code.symbol(code.size() - 1);
        int width = highest - lowest + 1;
        if (highest >= VALUES
                || BYTES_PER_ENTRY * code.size() * width > spanLength
                || 2 * code.longest() > Codebook.MAX_LENGTH) {
            return null;
        }
        if (joined.length == 0) {
            budget.claim(MEMORY);
            joined = new long[VALUES << Byte.SIZE];
        }
        long[] entries = code.entries();
        for (int i = 0; i < code.size(); i++) {
            int second = code.symbol(i);
            int row = second << Byte.SIZE | lowest;
            // Copying and then changing in place is the form that the compiler turns into vector instructions.
            System.arraycopy(entries, lowest, joined, row, width);
            append(joined, row, row + width, entries[second]);
        }
        return joined;
    }

    private static void append(long[] entries, int from, int to, long second) {
        int length = Codebook.length(second);
        for (int i = from; i < to; i++) {
            long first = entries[i];
            entries[i] = ((first >>> length) & CODEWORD_HALF) + (first & ~CODEWORD_HALF) + second;
        }
    }
}
