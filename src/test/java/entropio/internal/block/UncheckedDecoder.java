package entropio.internal.block;

import entropio.error.CorruptDataException;
import entropio.internal.format.Descriptor;
import entropio.internal.memory.MemoryBudget;

/** Decodes a member's coded payloads with no checksum to hold them to. */
public final class UncheckedDecoder {
    private final MemberModel model;

    public UncheckedDecoder(Descriptor member) {
        model = new MemberModel(
                member, member.codec(), Presets.NONE, MemoryLimits.defaults(), MemoryBudget.unbounded());
    }

    public void decode(long dataOffset, byte[] payload, int payloadLength, byte[] data) throws CorruptDataException {
        model.startBlock(dataOffset);
        model.codec().decode(payload, payloadLength, data, 0, data.length);
    }
}
