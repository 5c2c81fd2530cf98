package entropio.internal.codec.prefix;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.construction.LongWeights;
import entropio.internal.construction.ShannonWords;
import entropio.internal.memory.MemoryBudget;

/** The Shannon-Fano-Elias code for each segment. See docs/format/prefix.md. */
public final class ShannonFanoEliasCodec extends SegmentedCodec {
    public static final CodecDescription DESCRIPTION =
            new CodecDescription(11, "shannon-fano-elias", Learning.NONE, Segmenter.MAX_LENGTH) {
                @Override
                public long memoryNeeded(ModelParameters resolved, int blockSize) {
                    return MEMORY;
                }

                @Override
                public BlockCodec create(ModelParameters resolved, MemoryBudget budget) {
                    return new ShannonFanoEliasCodec(budget);
                }
            };

    private ShannonFanoEliasCodec(MemoryBudget budget) {
        super(budget);
    }

    @Override
    PrefixDesign newDesign(MemoryBudget budget) {
        return new CountedDesign(budget) {
            @Override
            void construct(LongWeights weights, int[] lengths) {
                ShannonWords.shannonFanoElias(weights, 2, lengths);
            }
        };
    }
}
