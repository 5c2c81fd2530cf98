package entropio.internal.block;

import entropio.error.MemoryLimitException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.engine.ReadSettings;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.RecordReader;
import entropio.internal.memory.Buffers;
import java.io.IOException;

/** Room for one block on its way in: its payload, and then its decoded bytes. Reused from block to block. */
public final class BlockBuffer {
    public byte[] payload = Buffers.EMPTY;
    public byte[] data = Buffers.EMPTY;

    /** Reads the payload. If the source cuts that off, the same call carries on from there. */
    public void load(BlockHeader block, RecordReader records) throws IOException {
        payload = grow(
                payload,
                block.payloadLength() + BlockCodec.SLACK,
                block.member().maxPayloadBuffer(),
                block);
        records.readPayload(block, payload);
    }

    /** Decodes the loaded payload into {@link #data}. */
    public void decode(BlockHeader block, BlockDecoder decoder) throws IOException {
        data = grow(data, block.length(), block.member().maxBlockLength(), block);
        decoder.decode(block, payload, data, 0);
    }

    private static byte[] grow(byte[] buffer, int needed, int most, BlockHeader block) throws MemoryLimitException {
        try {
            return Buffers.atLeast(buffer, needed, most);
        } catch (OutOfMemoryError exhausted) {
            throw ReadSettings.heapExhausted(block, exhausted);
        }
    }
}
