package entropio.internal.codec.prefix;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.memory.MemoryBudget;

/** A length-limited canonical Huffman code for each segment. See docs/format/huffman.md. */
public final class HuffmanCodec extends SegmentedCodec {
    public static final CodecDescription DESCRIPTION =
            new CodecDescription(1, "huffman", Learning.NONE, Segmenter.MAX_LENGTH) {
                @Override
                public long memoryNeeded(ModelParameters resolved, int blockSize) {
                    return MEMORY;
                }

                @Override
                public BlockCodec create(ModelParameters resolved, MemoryBudget budget) {
                    return new HuffmanCodec(budget);
                }
            };

    private HuffmanCodec(MemoryBudget budget) {
        super(budget);
    }

    @Override
    PrefixDesign newDesign(MemoryBudget budget) {
        return new HuffmanDesign(budget);
    }
}
