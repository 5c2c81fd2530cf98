package entropio.internal.bits;

import static entropio.internal.bits.Branchless.oneIfBelow;

import entropio.error.CorruptDataException;

/**
 * Sends which symbols of an alphabet occur, as the lengths of alternate runs of absent and present ones. The first
 * run, of absent symbols, may be empty; every later one is sent less 1.
 */
public final class SymbolSet {
    private SymbolSet() {}

    /** Lists the symbols below {@code alphabetSize} whose count is not zero, and returns how many they are. */
    public static int collect(int[] counts, int alphabetSize, int[] symbols) {
        int size = 0;
        for (int symbol = 0; symbol < alphabetSize; symbol++) {
            // Storing first and deciding after leaves no branch to mispredict.
            symbols[size] = symbol;
            size += oneIfBelow(0, counts[symbol]);
        }
        return size;
    }

    /** Writes the first {@code size >= 1} of {@code symbols}, which ascend. */
    public static void write(int[] symbols, int size, int alphabetSize, BitPacker out) {
        int covered = 0;
        int first = 0;
        while (first < size) {
            int last = first;
            while (last + 1 < size && symbols[last + 1] == symbols[last] + 1) {
                last++;
            }
            out.writeGolomb(symbols[first] - covered - (first == 0 ? 0 : 1), 0);
            out.writeGolomb(last - first, 0);
            covered = symbols[last] + 1;
            first = last + 1;
        }
        if (covered < alphabetSize) {
            out.writeGolomb(alphabetSize - covered - 1, 0);
        }
    }

    /** Reads ascending symbols, at least one and no more than the array holds, and returns how many they are. */
    public static int read(BitUnpacker in, int alphabetSize, int[] symbols) throws CorruptDataException {
        int size = 0;
        int covered = in.readGolomb(0);
        while (covered < alphabetSize) {
            int run = in.readGolomb(0) + 1;
            if (run > alphabetSize - covered || run > symbols.length - size) {
                throw new CorruptDataException("the table lists too many symbols");
            }
            for (int i = 0; i < run; i++) {
                symbols[size++] = covered++;
            }
            if (covered < alphabetSize) {
                covered += in.readGolomb(0) + 1;
            }
        }
        if (covered > alphabetSize) {
            throw new CorruptDataException("the table runs past the end of the alphabet");
        }
        if (size == 0) {
            throw new CorruptDataException("the table lists no symbol");
        }
        return size;
    }
}
