package entropio.coding;

import entropio.theory.PrefixCode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes the codewords of any binary prefix code, however long they are. There is nothing to finish.
 *
 * @param <S> the type of the symbols
 */
public final class PrefixEncoder<S> {
    private static final int PIECE_BITS = 56;

    /** Every piece but the last is full. */
    private static final class Codeword {
        final long[] pieces;
        final int lastLength;

        Codeword(String digits) {
            pieces = new long[(digits.length() + PIECE_BITS - 1) / PIECE_BITS];
            lastLength = digits.length() - (pieces.length - 1) * PIECE_BITS;
            for (int i = 0; i < digits.length(); i++) {
                pieces[i / PIECE_BITS] = 2 * pieces[i / PIECE_BITS] + (digits.charAt(i) - '0');
            }
        }
    }

    private final BitWriter out;
    private final Map<S, Codeword> codewords = new HashMap<>();

    /**
     * Creates an encoder, in time proportional to the size of the code.
     *
     * @param out where the bits go
     * @param code a binary code
     * @throws IllegalArgumentException if the code is not binary
     */
    public PrefixEncoder(BitWriter out, PrefixCode<S> code) {
        this.out = Objects.requireNonNull(out, "out");
        List<String> words = Arguments.binaryWords(code);
        List<S> symbols = code.symbols();
        for (int i = 0; i < words.size(); i++) {
            codewords.put(symbols.get(i), new Codeword(words.get(i)));
        }
    }

    /**
     * Writes a symbol's codeword.
     *
     * @param symbol a symbol of the code
     * @throws IllegalArgumentException if it has no codeword
     * @throws IOException if the writer fails or is closed
     */
    public void encode(S symbol) throws IOException {
        Codeword codeword = codewords.get(symbol);
        if (codeword == null) {
            throw new IllegalArgumentException("symbol " + symbol + " has no codeword");
        }
        out.checkFree();
        int last = codeword.pieces.length - 1;
        for (int i = 0; i < last; i++) {
            out.put(codeword.pieces[i], PIECE_BITS);
        }
        out.put(codeword.pieces[last], codeword.lastLength);
    }
}
