package entropio.coding;

import entropio.internal.vitter.VitterTree;

/** Copies a live tree into immutable nodes. */
final class Snapshots {
    private Snapshots() {}

    static AdaptiveHuffmanNode of(VitterTree tree) {
        return copy(tree, VitterTree.ROOT);
    }

    private static AdaptiveHuffmanNode copy(VitterTree tree, int slot) {
        int number = tree.lastSlot() - slot + 1;
        if (!tree.isLeaf(slot)) {
            return new AdaptiveHuffmanNode.Branch(
                    number, tree.weight(slot), copy(tree, tree.child(slot, 0)), copy(tree, tree.child(slot, 1)));
        }
        int symbol = tree.symbolAt(slot);
        return symbol == VitterTree.ESCAPE
                ? new AdaptiveHuffmanNode.Escape()
                : new AdaptiveHuffmanNode.Leaf(number, tree.weight(slot), symbol);
    }
}
