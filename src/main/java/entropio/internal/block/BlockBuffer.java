package entropio.internal.block;

import entropio.error.MemoryLimitException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.RecordReader;
import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;
import java.io.IOException;

/** Room for one block on its way in: its payload, and then its decoded bytes. Reused from block to block. */
public final class BlockBuffer {
    private final MemoryLimits limits;
    private final MemoryBudget budget;
    private byte[] payload = Buffers.EMPTY;
    private byte[] data = Buffers.EMPTY;

    public BlockBuffer(MemoryLimits limits, MemoryBudget budget) {
        this.limits = limits;
        this.budget = budget;
    }

    /** Reads the payload. If the input breaks that off, the same call carries on from there. */
    public void load(BlockHeader block, RecordReader records) throws IOException {
        int needed = block.payloadLength() + BlockCodec.SLACK;
        payload = grow(payload, needed, MemberMemory.payloadBuffer(block.member()), block);
        records.readPayload(block, payload);
    }

    /** Decodes the loaded payload. The bytes last until this buffer's next use. */
    public DecodedBlock decode(BlockHeader block, BlockDecoder decoder) throws IOException {
        data = grow(data, block.length(), block.member().maxBlockLength(), block);
        decoder.decode(block, payload, data, 0);
        return new DecodedBlock(block, data, 0);
    }

    /** Decodes the loaded payload into the caller's array. */
    void decode(BlockHeader block, BlockDecoder decoder, byte[] target, int offset) throws IOException {
        decoder.decode(block, payload, target, offset);
    }

    private byte[] grow(byte[] buffer, int needed, int most, BlockHeader block) throws MemoryLimitException {
        if (buffer.length >= needed) {
            return buffer;
        }
        try {
            int length = Buffers.grownSize(buffer, needed, most);
            budget.claim(length - buffer.length);
            return new byte[length];
        } catch (MemoryBudget.Exhausted | OutOfMemoryError exhausted) {
            throw limits.outgrown(block, exhausted);
        }
    }
}
