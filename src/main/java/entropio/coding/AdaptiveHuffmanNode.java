package entropio.coding;

/**
 * A node of an adaptive Huffman tree as it stood at one moment. The root stands for the whole tree, which is immutable
 * and compares by value.
 */
public sealed interface AdaptiveHuffmanNode {
    /**
     * {@return the node's place in Vitter's order} That runs from 1 at the bottom left, along each level from left to
     * right, up to the root. Weights never fall along it, and leaves come before branches of the same weight.
     */
    int number();

    /** {@return the sum of the counts of the symbols at or below this node} */
    int weight();

    /**
     * An inner node.
     *
     * @param number its place in Vitter's order
     * @param weight the sum of its children's weights
     * @param zero the left child, reached by bit 0
     * @param one the right child, reached by bit 1
     */
    record Branch(int number, int weight, AdaptiveHuffmanNode zero, AdaptiveHuffmanNode one)
            implements AdaptiveHuffmanNode {}

    /**
     * The leaf of a symbol that has occurred.
     *
     * @param number its place in Vitter's order
     * @param weight the symbol's count, after any halvings
     * @param symbol the symbol
     */
    record Leaf(int number, int weight, int symbol) implements AdaptiveHuffmanNode {}

    /** The leaf that stands for all symbols yet to occur, also called NYT. It goes when there are none. */
    record Escape() implements AdaptiveHuffmanNode {
        @Override
        public int number() {
            return 1;
        }

        @Override
        public int weight() {
            return 0;
        }
    }
}
