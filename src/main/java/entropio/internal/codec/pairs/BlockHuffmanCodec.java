package entropio.internal.codec.pairs;

import static entropio.internal.codec.pairs.PairCoder.SEGMENT_LENGTH;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.codec.prefix.CodewordLanes;
import entropio.internal.memory.MemoryBudget;
import org.jspecify.annotations.Nullable;

/** A Huffman code on pairs of bytes for each segment of a block. See docs/format/huffman.md. */
public final class BlockHuffmanCodec implements BlockCodec {
    public static final CodecDescription DESCRIPTION =
            new CodecDescription(2, "block-huffman", Learning.NONE, SEGMENT_LENGTH) {
                @Override
                public long memoryNeeded(ModelParameters resolved, int blockSize) {
                    return PairCoder.memoryNeeded(blockSize);
                }

                @Override
                public BlockCodec create(ModelParameters resolved, MemoryBudget budget) {
                    return new BlockHuffmanCodec(budget);
                }
            };

    private final MemoryBudget budget;
    private @Nullable PairCoder coder;

    private BlockHuffmanCodec(MemoryBudget budget) {
        this.budget = budget;
    }

    @Override
    public int encode(byte[] data, int offset, int length, byte[] payload) {
        int end = 0;
        for (int done = 0; done < length && end < length; done += SEGMENT_LENGTH) {
            int segment = Math.min(SEGMENT_LENGTH, length - done);
            end = coder().encode(data, offset + done, segment, payload, end, /* limit= */ length);
        }
        return end;
    }

    @Override
    public void decode(byte[] payload, int payloadLength, byte[] data, int offset, int length)
            throws CorruptDataException {
        int end = 0;
        for (int done = 0; done < length; done += SEGMENT_LENGTH) {
            int segment = Math.min(SEGMENT_LENGTH, length - done);
            end = coder().decode(payload, end, payloadLength, data, offset + done, segment);
        }
        CodewordLanes.requireEnd(8 * end, payloadLength);
    }

    private PairCoder coder() {
        if (coder == null) {
            budget.claim(PairCoder.OWN_MEMORY);
            coder = new PairCoder(budget);
        }
        return coder;
    }
}
