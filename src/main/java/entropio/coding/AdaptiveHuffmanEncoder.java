package entropio.coding;

import entropio.internal.vitter.VitterTree;
import java.io.IOException;
import java.util.Objects;

/**
 * Codes each symbol by a Huffman tree for the symbols before it, kept by Vitter's algorithm. No table is sent, and each
 * codeword goes to the writer at once, so there is nothing to finish.
 *
 * <p>A symbol's first occurrence is the codeword of the escape leaf, and then the symbol in as many bits as the
 * alphabet's last needs. When the counts add up to 32,768, or 32 times the alphabet's size if that is more, all are
 * halved, rounding up. With 256 symbols the bits are those of the {@code adaptive-huffman} codec.
 */
public final class AdaptiveHuffmanEncoder {
    private final BitWriter out;
    private final int alphabetSize;
    private final VitterTree tree;

    /**
     * Creates an encoder that has seen no symbol.
     *
     * @param out where the bits go
     * @param alphabetSize 1 to 65,536
     * @throws IllegalArgumentException if the size is out of range
     */
    public AdaptiveHuffmanEncoder(BitWriter out, int alphabetSize) {
        this.out = Objects.requireNonNull(out, "out");
        this.alphabetSize = Arguments.checkAlphabetSize(alphabetSize);
        tree = new VitterTree(alphabetSize);
    }

    /**
     * Writes a symbol's codeword, and then updates the tree.
     *
     * @param symbol from 0 to one less than the alphabet's size
     * @throws IllegalArgumentException if the symbol is out of range
     * @throws IOException if the writer fails or is closed
     */
    public void encode(int symbol) throws IOException {
        long codeword = tree.codeword(Arguments.checkSymbol(symbol, alphabetSize));
        out.writeBits(codeword >>> VitterTree.LENGTH_BITS, (int) codeword & VitterTree.LENGTH_MASK);
        tree.update(symbol);
    }

    /**
     * {@return the bits, as the digits 0 and 1, that {@link #encode} would write for a symbol now}
     *
     * @param symbol from 0 to one less than the alphabet's size
     * @throws IllegalArgumentException if the symbol is out of range
     */
    public String codeword(int symbol) {
        long codeword = tree.codeword(Arguments.checkSymbol(symbol, alphabetSize));
        long leadingOne = 1L << (codeword & VitterTree.LENGTH_MASK);
        return Long.toBinaryString(leadingOne | codeword >>> VitterTree.LENGTH_BITS)
                .substring(1);
    }

    /** {@return the root of a copy of the tree as it is now} That takes time in proportion to its size. */
    public AdaptiveHuffmanNode tree() {
        return Snapshots.of(tree);
    }
}
