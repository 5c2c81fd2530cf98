package entropio.coding;

import entropio.error.CorruptDataException;
import entropio.internal.vitter.VitterTree;
import java.io.EOFException;
import java.io.IOException;
import java.util.Objects;

/** Reads the codewords of an {@link AdaptiveHuffmanEncoder}. It blocks for no bit past the codeword in hand. */
public final class AdaptiveHuffmanDecoder {
    private final BitReader in;
    private final int alphabetSize;
    private final VitterTree tree;

    /**
     * Creates a decoder that has seen no symbol.
     *
     * @param in where the bits come from
     * @param alphabetSize the encoder's, 1 to 65,536
     * @throws IllegalArgumentException if the size is out of range
     */
    public AdaptiveHuffmanDecoder(BitReader in, int alphabetSize) {
        this.in = Objects.requireNonNull(in, "in");
        this.alphabetSize = Arguments.checkAlphabetSize(alphabetSize);
        tree = new VitterTree(alphabetSize);
    }

    /**
     * Reads a codeword, and then updates the tree. If it fails, no bit is used up and the tree is as it was.
     *
     * @return the symbol
     * @throws EOFException if the input ends before the codeword does
     * @throws CorruptDataException if an escape introduces a symbol that is not new, or not in the alphabet
     * @throws IOException if the reader fails or is closed
     */
    public int decode() throws IOException {
        in.checkFree();
        int slot = VitterTree.ROOT;
        int used = 0;
        while (!tree.isLeaf(slot)) {
            slot = tree.child(slot, (int) in.lookAhead(used++, 1));
        }
        int symbol = tree.symbolAt(slot);
        if (symbol == VitterTree.ESCAPE) {
            symbol = (int) in.lookAhead(used, tree.literalBits());
            used += tree.literalBits();
            if (symbol >= alphabetSize || tree.contains(symbol)) {
                throw new CorruptDataException("the escape at bit " + in.bitCount() + " introduces symbol " + symbol
                        + (symbol >= alphabetSize ? ", which is outside the alphabet" : " a second time"));
            }
        }
        in.skip(used);
        tree.update(symbol);
        return symbol;
    }

    /** {@return the root of a copy of the tree as it is now} That takes time in proportion to its size. */
    public AdaptiveHuffmanNode tree() {
        return Snapshots.of(tree);
    }
}
