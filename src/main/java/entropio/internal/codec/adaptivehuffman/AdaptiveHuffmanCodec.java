package entropio.internal.codec.adaptivehuffman;

import static entropio.internal.vitter.VitterTree.ESCAPE;
import static entropio.internal.vitter.VitterTree.LENGTH_BITS;
import static entropio.internal.vitter.VitterTree.LENGTH_MASK;

import entropio.error.CorruptDataException;
import entropio.internal.bits.Unaligned;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.vitter.TopLevels;
import entropio.internal.vitter.VitterTree;
import org.jspecify.annotations.Nullable;

/** Codes each byte by Vitter's tree for the bytes before it. docs/format/adaptive-huffman.md has the payload. */
public final class AdaptiveHuffmanCodec implements BlockCodec {
    public static final CodecDescription DESCRIPTION =
            new CodecDescription(3, "adaptive-huffman", Learning.FREQUENCIES, 128 << 10) {
                @Override
                public long memoryNeeded(ModelParameters resolved, int blockSize) {
                    return TREE_MEMORY + TOP_MEMORY;
                }

                @Override
                public BlockCodec create(ModelParameters resolved, MemoryBudget budget) {
                    return new AdaptiveHuffmanCodec(budget);
                }
            };

    /** In a lighter tree most updates move a node, so a cache would cost more than it saves. */
    private static final int WARM_WEIGHT = 8192;

    /** Upper bounds on the heap of the tree, and of the cache of its top levels. */
    private static final int TREE_MEMORY = 8 << 10;

    private static final int TOP_MEMORY = 16 << 10;

    private final MemoryBudget budget;

    private @Nullable VitterTree tree;
    private @Nullable TopLevels top;

    private AdaptiveHuffmanCodec(MemoryBudget budget) {
        this.budget = budget;
    }

    @Override
    public int encode(byte[] data, int offset, int length, byte[] payload) {
        VitterTree tree = tree();
        TopLevels top = top(tree, length, false);
        // The last heldCount < 8 bits of held are already stored in the byte at position, with zeros after them.
        long held = 0;
        int heldCount = 0;
        int position = 0;
        for (int i = offset; i < offset + length; i++) {
            int symbol = data[i] & 0xFF;
            long codeword = top.codeword(symbol);
            if (codeword != TopLevels.NOT_HELD) {
                top.update(symbol);
            } else {
                codeword = tree.codeword(symbol);
                tree.update(symbol);
            }
            int count = (int) codeword & LENGTH_MASK;
            held = held << count | codeword >>> LENGTH_BITS;
            heldCount += count;
            Unaligned.putLongBE(payload, position, held << -heldCount);
            position = Math.min(position + (heldCount >>> 3), length);
            heldCount &= 7;
        }
        return position + (heldCount + 7) / 8;
    }

    @Override
    public void decode(byte[] payload, int payloadLength, byte[] data, int offset, int length)
            throws CorruptDataException {
        VitterTree tree = tree();
        TopLevels top = top(tree, length, true);
        int bitLimit = 8 * payloadLength;
        int bitPosition = 0;
        for (int i = offset; i < offset + length; i++) {
            // At least 57 bits, which is more than the longest codeword and a literal.
            long window = Unaligned.getLongBE(payload, bitPosition >>> 3) << (bitPosition & 7);
            int entry = top.lookUp((int) (window >>> -TopLevels.DEPTH));
            int symbol = entry >> LENGTH_BITS;
            int used = entry & LENGTH_MASK;
            if (entry >= 0) {
                top.update(symbol);
            } else {
                int slot = ~entry >> LENGTH_BITS;
                used = ~entry & LENGTH_MASK;
                while (!tree.isLeaf(slot)) {
                    slot = tree.child(slot, (int) (window >>> ~used++) & 1);
                }
                symbol = tree.symbolAt(slot);
                if (symbol == ESCAPE) {
                    symbol = (int) (window << used >>> -Byte.SIZE);
                    used += Byte.SIZE;
                    if (tree.contains(symbol)) {
                        throw new CorruptDataException("a byte value is introduced a second time");
                    }
                }
                tree.update(symbol);
            }
            data[i] = (byte) symbol;
            bitPosition += used;
            if (bitPosition > bitLimit) {
                throw new CorruptDataException("the payload ends too soon");
            }
        }
        if (bitLimit - bitPosition >= Byte.SIZE) {
            throw new CorruptDataException("the payload goes on after its last codeword");
        }
    }

    @Override
    public void learn(byte[] data, int offset, int length) {
        VitterTree tree = tree();
        TopLevels top = top(tree, length, false);
        for (int i = offset; i < offset + length; i++) {
            int symbol = data[i] & 0xFF;
            if (top.codeword(symbol) != TopLevels.NOT_HELD) {
                top.update(symbol);
            } else {
                tree.update(symbol);
            }
        }
    }

    @Override
    public void reset() {
        if (tree != null) {
            tree.reset();
        }
    }

    @Override
    public void copyModelFrom(BlockCodec primed) {
        VitterTree other = ((AdaptiveHuffmanCodec) primed).tree;
        if (other == null) {
            reset();
        } else {
            tree().copyFrom(other);
        }
    }

    private VitterTree tree() {
        if (tree == null) {
            budget.claim(TREE_MEMORY);
            tree = new VitterTree(256);
        }
        return tree;
    }

    private TopLevels top(VitterTree tree, int length, boolean decoding) {
        if (tree.weight(VitterTree.ROOT) + length < WARM_WEIGHT) {
            return TopLevels.NONE;
        }
        if (top == null) {
            budget.claim(TOP_MEMORY);
            top = new TopLevels(tree);
        }
        top.follow(decoding);
        return top;
    }
}
