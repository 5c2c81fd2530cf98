package entropio.internal.codec.prefix;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.bits.SymbolSet;
import entropio.internal.memory.MemoryBudget;
import org.jspecify.annotations.Nullable;

/**
 * The codeword lengths of a length-limited Huffman code, sent as the symbols that occur and then each one's length less
 * the last one's. A length l says as much as the symbol's count rounded to {@code 2^-l} of the total.
 */
public final class LengthTable {
    private static final int ORDER_BITS = 2;

    /** The length that the first is compared with. */
    private static final int START_LENGTH = 8;

    private final MemoryBudget budget;
    private final int maxLength;
    private @Nullable HuffmanBuilder builder;

    /** The symbols that occur, ascending, and their lengths, in the first {@code size} places. */
    private int[] symbols = new int[0];

    private int[] lengths = new int[0];
    private int size;

    public LengthTable(int maxLength, MemoryBudget budget) {
        this.budget = budget;
        this.maxLength = maxLength;
    }

    /** Finds and writes the best lengths for these counts, of which at least one is positive. */
    public void write(int[] counts, int alphabetSize, BitPacker out) {
        reserve(alphabetSize);
        size = SymbolSet.collect(counts, alphabetSize, symbols);
        SymbolSet.write(symbols, size, alphabetSize, out);
        if (builder == null) {
            builder = new HuffmanBuilder(budget);
        }
        builder.build(counts, symbols, size, maxLength, lengths);
        if (size == 1) {
            return;
        }
        int spread = 0;
        for (int i = 0; i < size; i++) {
            spread += step(i);
        }
        int order = spread < 2 * size ? 0 : spread < 4 * size ? 1 : 2;
        out.write(order, ORDER_BITS);
        for (int i = 0; i < size; i++) {
            out.writeGolomb(step(i), order);
        }
    }

    /** Reads the lengths of a complete code on at most {@code maxSize} symbols, or a lone symbol. */
    public void read(BitUnpacker in, int alphabetSize, int maxSize) throws CorruptDataException {
        reserve(Math.min(alphabetSize, maxSize));
        size = SymbolSet.read(in, alphabetSize, symbols);
        if (size > maxSize) {
            throw new CorruptDataException("the table lists too many symbols");
        }
        if (size == 1) {
            lengths[0] = 1;
            return;
        }
        int order = in.read(ORDER_BITS);
        int length = START_LENGTH;
        long kraftSum = 0;
        for (int i = 0; i < size; i++) {
            int step = in.readGolomb(order);
            length += (step >>> 1) ^ -(step & 1);
            if (length < 1 || length > maxLength) {
                throw new CorruptDataException("a codeword length of " + length + " is not from 1 to " + maxLength);
            }
            lengths[i] = length;
            kraftSum += 1L << (maxLength - length);
        }
        if (kraftSum != 1L << maxLength) {
            throw new CorruptDataException("the codeword lengths are not those of a complete code");
        }
    }

    public int[] symbols() {
        return symbols;
    }

    public int[] lengths() {
        return lengths;
    }

    public int size() {
        return size;
    }

    /** The differences 0, -1, 1, -2, 2 and so on become 0, 1, 2, 3, 4. */
    private int step(int i) {
        int difference = lengths[i] - (i == 0 ? START_LENGTH : lengths[i - 1]);
        return (difference << 1) ^ (difference >> 31);
    }

    private void reserve(int capacity) {
        if (symbols.length < capacity) {
            budget.claim(2L * Integer.BYTES * (roundUp(capacity) - symbols.length));
            symbols = new int[roundUp(capacity)];
            lengths = new int[symbols.length];
        }
    }

    /** Tables grow to powers of two, so that they soon stop growing. */
    public static int roundUp(int size) {
        return Integer.highestOneBit(2 * size - 1);
    }
}
