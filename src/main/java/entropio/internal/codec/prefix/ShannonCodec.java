package entropio.internal.codec.prefix;

import entropio.internal.construction.LongWeights;
import entropio.internal.construction.ShannonWords;

/** Shannon's code for each segment. See docs/format/prefix.md. */
public final class ShannonCodec extends SegmentedCodec {
    @Override
    CodeDesign newDesign() {
        return new CountedDesign() {
            @Override
            void construct(LongWeights weights, int[] lengths) {
                ShannonWords.shannon(weights, 2, lengths);
            }
        };
    }
}
