package entropio.coding;

import entropio.error.CorruptDataException;
import entropio.theory.PrefixCode;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Reads the codewords of a {@link PrefixEncoder}: the first ten bits by table, and any more along the code's tree. It
 * blocks for no bit past the codeword in hand.
 *
 * @param <S> the type of the symbols
 */
public final class PrefixDecoder<S> {
    private static final int TABLE_BITS = 10;

    /** The root is nobody's child, so its link can also mean that no codeword goes this way. */
    private static final int ROOT = 0;

    private final BitReader in;
    private final List<S> symbols;

    /** Two links for each inner node. A link is where a node's own two lie, or the complement of a symbol's index. */
    private int[] links = new int[16];

    /** For each ten bits, the last link that they follow, and how many of them that takes. */
    private final int[] tableLinks = new int[1 << TABLE_BITS];

    private final byte[] tableLengths = new byte[1 << TABLE_BITS];

    /**
     * Creates a decoder, in time proportional to the size of the code.
     *
     * @param in where the bits come from
     * @param code the encoder's code
     * @throws IllegalArgumentException if the code is not binary
     */
    public PrefixDecoder(BitReader in, PrefixCode<S> code) {
        this.in = Objects.requireNonNull(in, "in");
        symbols = code.symbols();
        plant(Arguments.binaryWords(code));
        tabulate(ROOT, 0, 0);
    }

    private void plant(List<String> words) {
        int used = 2;
        for (int index = 0; index < words.size(); index++) {
            String word = words.get(index);
            int place = ROOT + (word.charAt(0) - '0');
            for (int i = 1; i < word.length(); i++) {
                if (links[place] == ROOT) {
                    links = used < links.length ? links : Arrays.copyOf(links, 2 * used);
                    links[place] = used;
                    used += 2;
                }
                place = links[place] + (word.charAt(i) - '0');
            }
            links[place] = ~index;
        }
    }

    private void tabulate(int link, int bits, int length) {
        if (length == 0 || (link > ROOT && length < TABLE_BITS)) {
            tabulate(links[link], 2 * bits, length + 1);
            tabulate(links[link + 1], 2 * bits + 1, length + 1);
        } else {
            int spare = TABLE_BITS - length;
            Arrays.fill(tableLinks, bits << spare, (bits + 1) << spare, link);
            Arrays.fill(tableLengths, bits << spare, (bits + 1) << spare, (byte) length);
        }
    }

    /**
     * Reads a codeword. If it fails, no bit is used up.
     *
     * @return the symbol
     * @throws EOFException if the input ends before the codeword does
     * @throws CorruptDataException if no codeword starts so, which can happen when the Kraft sum is below 1
     * @throws IOException if the reader fails or is closed
     */
    public S decode() throws IOException {
        in.checkFree();
        int start = (int) in.peek(0, TABLE_BITS);
        int link = tableLinks[start];
        int used = tableLengths[start];
        if (used > in.buffered()) {
            link = links[ROOT + (int) in.lookAhead(0, 1)];
            used = 1;
        }
        while (link > ROOT) {
            link = links[link + (int) in.lookAhead(used++, 1)];
        }
        if (link == ROOT) {
            throw new CorruptDataException("the " + used + " bits from bit " + in.bitCount() + " start no codeword");
        }
        in.skip(used);
        return symbols.get(~link);
    }
}
