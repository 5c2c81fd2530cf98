package entropio.internal.block;

import entropio.error.CorruptDataException;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.BlockKind;
import entropio.internal.format.Descriptor;
import entropio.internal.memory.MemoryBudget;

/** Decodes a member's coded payloads with no checksum to hold them to. */
public final class UncheckedDecoder {
    private final Descriptor member;
    private final PayloadDecoder models;

    public UncheckedDecoder(Descriptor member) {
        this.member = member;
        this.models = new PayloadDecoder(member, Presets.NONE, MemoryLimits.defaults(), MemoryBudget.unbounded());
    }

    public void decode(long dataOffset, byte[] payload, int payloadLength, byte[] data) throws CorruptDataException {
        BlockHeader block = new BlockHeader(member, 0, BlockKind.CODED, dataOffset, data.length, payloadLength, 0, 0);
        DecodedBlock decoded = models.decode(block, payload.clone(), header -> new DecodedBlock(header, data, 0));
        System.arraycopy(decoded.bytes(), decoded.offset(), data, 0, data.length);
        models.accept(decoded);
    }
}
