package entropio.internal.codec.adaptivehuffman;

import entropio.error.CorruptDataException;
import entropio.internal.bits.ByteHistogram;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.codec.prefix.Codebook;
import entropio.internal.codec.prefix.CodewordLanes;
import entropio.internal.codec.prefix.CodewordReader;
import entropio.internal.codec.prefix.CodewordWriter;
import entropio.internal.memory.MemoryBudget;
import org.jspecify.annotations.Nullable;

/**
 * Adaptive Huffman coding at the speed of a fixed code: every byte is counted, and both sides rebuild the code from
 * the counts at the same, growing intervals. No table is sent. See docs/format/huffman.md.
 */
public final class FastAdaptiveHuffmanCodec implements BlockCodec {
    public static final CodecDescription DESCRIPTION =
            new CodecDescription(4, "adaptive-huffman-fast", Learning.FREQUENCIES, 64 << 10) {
                @Override
                public long memoryNeeded(ModelParameters resolved, int blockSize) {
                    // A code with an escape is never joined.
                    return AdaptiveCode.MEMORY + ByteHistogram.MEMORY;
                }

                @Override
                public BlockCodec create(ModelParameters resolved, MemoryBudget budget) {
                    return new FastAdaptiveHuffmanCodec(budget);
                }
            };

    private final MemoryBudget budget;
    private final ByteHistogram histogram = new ByteHistogram();
    private final CodewordWriter encoder;
    private final CodewordReader decoder;
    private @Nullable AdaptiveCode model;

    private FastAdaptiveHuffmanCodec(MemoryBudget budget) {
        this.budget = budget;
        encoder = new CodewordWriter(budget);
        decoder = new CodewordReader(budget);
    }

    @Override
    public int encode(byte[] data, int offset, int length, byte[] payload) {
        AdaptiveCode model = model();
        int bit = 0;
        int done = 0;
        while (done < length) {
            int span = Math.min(model.remaining(), length - done);
            int[] counts = histogram.count(data, offset + done, span);
            if (!model.hasCode()) {
                System.arraycopy(data, offset, payload, 0, span);
                bit = 8 * span;
            } else if (CodewordLanes.wholeBytes(bit) < length) {
                Codebook code = model.code();
                int end = bit + code.cost(counts);
                // Once the payload is full, the spans that are left are only counted.
                bit = CodewordLanes.wholeBytes(end) < length
                        ? encoder.encode(code, data, offset + done, span, payload, bit)
                        : end;
            }
            model.learn(counts, span);
            done += span;
        }
        return CodewordLanes.wholeBytes(bit);
    }

    @Override
    public void decode(byte[] payload, int payloadLength, byte[] data, int offset, int length)
            throws CorruptDataException {
        AdaptiveCode model = model();
        int bit = 0;
        int done = 0;
        while (done < length) {
            int span = Math.min(model.remaining(), length - done);
            if (model.hasCode()) {
                bit = decoder.decode(model.table(), payload, bit, payloadLength, data, offset + done, span);
            } else {
                bit = 8 * span;
                CodewordReader.requireWithin(bit, 8 * payloadLength);
                System.arraycopy(payload, 0, data, offset, span);
            }
            model.learn(histogram, data, offset + done, span);
            done += span;
        }
        CodewordLanes.requireEnd(bit, payloadLength);
    }

    @Override
    public void learn(byte[] data, int offset, int length) {
        AdaptiveCode model = model();
        for (int done = 0, span; done < length; done += span) {
            span = Math.min(model.remaining(), length - done);
            model.learn(histogram, data, offset + done, span);
        }
    }

    @Override
    public void reset() {
        if (model != null) {
            model.reset();
        }
    }

    @Override
    public void copyModelFrom(BlockCodec primed) {
        AdaptiveCode other = ((FastAdaptiveHuffmanCodec) primed).model;
        if (other == null) {
            reset();
        } else {
            model().copyFrom(other);
        }
    }

    private AdaptiveCode model() {
        if (model == null) {
            budget.claim(AdaptiveCode.OWN_MEMORY + ByteHistogram.MEMORY);
            model = new AdaptiveCode(budget);
        }
        return model;
    }
}
