package entropio.coding;

import entropio.theory.PrefixCode;
import java.util.List;

/** The argument checks that bit streams, coders and models share. */
final class Arguments {
    private static final int MAX_ALPHABET_SIZE = 1 << 16;

    private Arguments() {}

    static void checkFieldWidth(int bits) {
        if (bits < 0 || bits > Long.SIZE) {
            throw new IllegalArgumentException("a field has 0 to 64 bits, not " + bits);
        }
    }

    static int checkAlphabetSize(int size) {
        if (size < 1 || size > MAX_ALPHABET_SIZE) {
            throw new IllegalArgumentException("an alphabet has 1 to 65,536 symbols, not " + size);
        }
        return size;
    }

    static int checkSymbol(int symbol, int size) {
        if (symbol < 0 || symbol >= size) {
            throw new IllegalArgumentException("symbol " + symbol + " is outside the alphabet, 0 to " + (size - 1));
        }
        return symbol;
    }

    static List<String> binaryWords(PrefixCode<?> code) {
        if (code.radix() != 2) {
            throw new IllegalArgumentException(
                    "only a binary code can be written as bits, not one of radix " + code.radix());
        }
        return code.codewords();
    }

    static void checkTarget(long target, long total) {
        if (target < 0 || target >= total) {
            throw new IllegalArgumentException("target " + target + " is outside 0 to " + (total - 1));
        }
    }
}
