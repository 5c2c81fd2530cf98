package entropio.internal.codec.prefix;

/** Any prefix code on the byte values, in the form that the lanes use. Its builder vouches for the prefix property. */
public final class Codebook {
    /** An upper bound on the heap that an instance holds. */
    public static final int MEMORY = 4 << 10;

    public static final int MAX_LENGTH = 32;

    /** A 257th symbol: its codeword, then a byte's eight bits, stands for a byte without a codeword of its own. */
    public static final int ESCAPE = 256;

    /** By symbol: the codeword's length in the low half, and the codeword at the very top, its first bit lowest. */
    private final long[] entries = new long[ESCAPE + 1];

    /** The symbols that have a codeword, ascending, in the first {@code size} places. */
    private int[] symbols = new int[0];

    private final CanonicalCode canonical = new CanonicalCode();
    private int size;

    /** Starts on a code for these symbols, which are not copied and must stay as they are while it is in use. */
    public void start(int[] ascending, int count) {
        symbols = ascending;
        size = count;
    }

    /** Gives one of the symbols a codeword of 1 to {@link #MAX_LENGTH} bits, its first bit the most significant. */
    public void set(int symbol, int codeword, int length) {
        entries[symbol] = entry(codeword, length);
    }

    /** Becomes the canonical code in which {@code ascending[i]} has {@code lengths[i]} bits. */
    public void setCanonical(int[] ascending, int[] lengths, int count) {
        start(ascending, count);
        canonical.start(lengths, count);
        for (int i = 0; i < count; i++) {
            set(ascending[i], canonical.next(lengths[i]), lengths[i]);
        }
    }

    /** Lets the encoder spell out each byte that has no codeword. The last symbol must be the escape. */
    public void spellOutTheRest() {
        long escape = entries[ESCAPE];
        long lengthened = (escape >>> 32 << 24) + length(escape) + Byte.SIZE;
        int value = 0;
        for (int i = 0; i < size; i++, value++) {
            for (; value < symbols[i]; value++) {
                entries[value] = lengthened | (long) value << 56;
            }
        }
    }

    /** {@return how many bits the codewords of bytes with these 256 counts take} */
    public int cost(int[] counts) {
        int bits = 0;
        for (int value = 0; value < 256; value++) {
            bits += counts[value] * length(entries[value]);
        }
        return bits;
    }

    /** As {@link #cost}, in time that follows the code's size, when it has no escape. */
    int costOfOwnSymbols(int[] counts) {
        int bits = 0;
        for (int i = 0; i < size; i++) {
            bits += counts[symbols[i]] * length(entries[symbols[i]]);
        }
        return bits;
    }

    public int longest() {
        int longest = 0;
        for (int i = 0; i < size; i++) {
            longest = Math.max(longest, length(entries[symbols[i]]));
        }
        return longest;
    }

    public int size() {
        return size;
    }

    public int symbol(int index) {
        return symbols[index];
    }

    public long[] entries() {
        return entries;
    }

    public static long entry(int codeword, int length) {
        return (long) Integer.reverse(codeword) << 32 | length;
    }

    public static int length(long entry) {
        return (int) entry;
    }

    /** {@return the codeword as it lies in the payload, its first bit lowest} */
    public static long bits(long entry) {
        return entry >>> -length(entry);
    }
}
