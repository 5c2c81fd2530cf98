package entropio.internal.codec.prefix;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.construction.FanoWords;
import entropio.internal.construction.LongWeights;
import entropio.internal.memory.MemoryBudget;

/** Fano's code for each segment. See docs/format/prefix.md. */
public final class FanoCodec extends SegmentedCodec {
    public static final CodecDescription DESCRIPTION =
            new CodecDescription(10, "fano", Learning.NONE, Segmenter.MAX_LENGTH) {
                @Override
                public long memoryNeeded(ModelParameters resolved, int blockSize) {
                    return MEMORY;
                }

                @Override
                public BlockCodec create(ModelParameters resolved, MemoryBudget budget) {
                    return new FanoCodec(budget);
                }
            };

    private FanoCodec(MemoryBudget budget) {
        super(budget);
    }

    @Override
    PrefixDesign newDesign(MemoryBudget budget) {
        return new CountedDesign(budget) {
            private final FanoWords fano = new FanoWords();

            @Override
            void construct(LongWeights weights, int[] lengths) {
                fano.build(weights, 2, /* latestCut= */ false, lengths);
            }
        };
    }
}
