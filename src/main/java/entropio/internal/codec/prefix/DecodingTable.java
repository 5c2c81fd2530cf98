package entropio.internal.codec.prefix;

import entropio.error.CorruptDataException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the codeword that starts a window of bits, for any prefix code. One lookup on the first {@link #INDEX_BITS}
 * bits settles the short codewords. The long ones, which are rare, hang in chains from the slots of their first bits.
 */
public final class DecodingTable {
    /** An upper bound on the heap that an instance holds. */
    public static final int MEMORY = 6 << 10;

    public static final int INDEX_BITS = 11;

    /** A slot is a symbol above this many bits of length. */
    public static final int LENGTH_BITS = 6;

    public static final int LENGTH_MASK = (1 << LENGTH_BITS) - 1;

    /** Ends a chain. */
    private static final char NONE = Codebook.ESCAPE + 1;

    /**
     * A length of 0 means that the symbol only heads a chain: of long codewords, of the escape, or of nothing. The
     * table has no more index bits than the longest codeword so far, so that a short message stays cheap.
     */
    private char[] slots = new char[0];

    /** By symbol, the next in its chain. While the table is built, the chains are those of each length instead. */
    private final char[] next = new char[NONE];

    /** By length, the head of its chain; all long codewords share the last. */
    private final char[] firstOfLength = new char[INDEX_BITS + 2];

    private @Nullable Codebook code;
    private long[] entries = new long[0];

    /** Takes a code, which must stay as it is while the table is in use. */
    public void load(Codebook code) {
        this.code = code;
        entries = code.entries();
        Arrays.fill(firstOfLength, NONE);
        for (int i = 0; i < code.size(); i++) {
            int symbol = code.symbol(i);
            int length = Math.min(Codebook.length(entries[symbol]), INDEX_BITS + 1);
            next[symbol] = firstOfLength[length];
            firstOfLength[length] = (char) symbol;
        }
        int longest = INDEX_BITS + 1;
        while (firstOfLength[longest] == NONE) {
            longest--;
        }
        int wanted = 1 << Math.min(longest, INDEX_BITS);
        if (slots.length < wanted) {
            slots = new char[wanted];
        }
        slots[0] = NONE << LENGTH_BITS;
        // Invariant: the first 2^length slots are a whole table for the codewords up to that length. Those ignore
        // the next bit, so two copies of it start the next table.
        for (int length = 1; 1 << length <= slots.length; length++) {
            System.arraycopy(slots, 0, slots, 1 << (length - 1), 1 << (length - 1));
            int symbol = firstOfLength[length];
            while (symbol != NONE) {
                int settled = symbol == Codebook.ESCAPE ? 0 : length;
                slots[(int) Codebook.bits(entries[symbol])] = (char) (symbol << LENGTH_BITS | settled);
                symbol = next[symbol];
            }
        }
        int symbol = firstOfLength[INDEX_BITS + 1];
        while (symbol != NONE) {
            int following = next[symbol];
            int index = (int) Codebook.bits(entries[symbol]) & (slots.length - 1);
            next[symbol] = (char) (slots[index] >>> LENGTH_BITS);
            slots[index] = (char) (symbol << LENGTH_BITS);
            symbol = following;
        }
    }

    Codebook code() {
        return Objects.requireNonNull(code);
    }

    public char[] slots() {
        return slots;
    }

    /** {@return the byte that starts a window, above the bits that it takes, as in a slot} */
    public int find(long window) throws CorruptDataException {
        int slot = slots[(int) window & (slots.length - 1)];
        if ((slot & LENGTH_MASK) != 0) {
            return slot;
        }
        for (int symbol = slot >>> LENGTH_BITS; symbol != NONE; symbol = next[symbol]) {
            int length = Codebook.length(entries[symbol]);
            if ((window << -length | length) == entries[symbol]) {
                return symbol == Codebook.ESCAPE
                        ? ((int) (window >>> length) & 0xFF) << LENGTH_BITS | (length + Byte.SIZE)
                        : symbol << LENGTH_BITS | length;
            }
        }
        throw new CorruptDataException("the payload holds bits that are no codeword");
    }
}
