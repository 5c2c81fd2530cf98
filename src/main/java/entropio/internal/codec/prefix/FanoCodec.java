package entropio.internal.codec.prefix;

import entropio.internal.construction.FanoWords;
import entropio.internal.construction.LongWeights;

/** Fano's code for each segment. See docs/format/prefix.md. */
public final class FanoCodec extends SegmentedCodec {
    @Override
    CodeDesign newDesign() {
        return new CountedDesign() {
            private final FanoWords fano = new FanoWords();

            @Override
            void construct(LongWeights weights, int[] lengths) {
                fano.build(weights, 2, /* latestCut= */ false, lengths);
            }
        };
    }
}
