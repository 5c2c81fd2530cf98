package entropio.internal.codec.prefix;

import entropio.internal.construction.LongWeights;
import entropio.internal.construction.ShannonWords;

/** The Shannon-Fano-Elias code for each segment. See docs/format/prefix.md. */
public final class ShannonFanoEliasCodec extends SegmentedCodec {
    @Override
    CodeDesign newDesign() {
        return new CountedDesign() {
            @Override
            void construct(LongWeights weights, int[] lengths) {
                ShannonWords.shannonFanoElias(weights, 2, lengths);
            }
        };
    }
}
