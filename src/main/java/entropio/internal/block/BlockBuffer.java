package entropio.internal.block;

import entropio.internal.codec.BlockCodec;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.RecordReader;
import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;
import java.io.IOException;
import java.util.Arrays;

/** Room for one block on its way in: its payload, and then its decoded bytes. Reused from block to block. */
public final class BlockBuffer implements Destination {
    private record Given(DecodedBlock place, int room) implements Destination {
        @Override
        public DecodedBlock placeFor(BlockHeader block) {
            return place;
        }
    }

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
        try {
            payload =
                    grow(payload, block.payloadLength() + BlockCodec.SLACK, MemberMemory.payloadBuffer(block.member()));
        } catch (MemoryBudget.Exhausted | OutOfMemoryError exhausted) {
            throw limits.outgrown(block, exhausted);
        }
        records.readPayload(block, payload);
    }

    /** Decodes the loaded payload. The bytes last until this buffer's next use. */
    public DecodedBlock decodeAndKeep(BlockHeader block, BlockDecoder decoder) throws IOException {
        return decoder.decode(block, payload, this, false);
    }

    /** Decodes the loaded payload. The bytes last until the next use of this buffer or of the decoder. */
    DecodedBlock decode(BlockHeader block, BlockDecoder decoder) throws IOException {
        return decoder.decode(block, payload, this, true);
    }

    /** Decodes the loaded payload into the caller's array, where it leaves zeros if it fails. */
    void decode(BlockHeader block, BlockDecoder decoder, byte[] target, int offset, int room) throws IOException {
        try {
            decoder.decode(block, payload, new Given(new DecodedBlock(block, target, offset), room), false);
        } catch (IOException | RuntimeException | Error failure) {
            Arrays.fill(target, offset, offset + block.length(), (byte) 0);
            throw failure;
        }
    }

    @Override
    public DecodedBlock placeFor(BlockHeader block) {
        data = grow(data, block.length(), block.member().maxBlockLength());
        return new DecodedBlock(block, data, 0);
    }

    private byte[] grow(byte[] buffer, int needed, int most) {
        if (buffer.length >= needed) {
            return buffer;
        }
        int length = Buffers.grownSize(buffer, needed, most);
        budget.claim(length - buffer.length);
        return new byte[length];
    }
}
