package entropio.internal.block;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.format.BlockChecksum;
import entropio.internal.format.BlockKind;
import entropio.internal.format.Descriptor;
import entropio.internal.format.EncodedBlock;
import entropio.internal.format.Marker;
import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;

/** Codes a block, or stores it where that is shorter, and takes its checksum. */
public final class BlockEncoder {
    private final Descriptor member;
    private final boolean learns;
    private final MemberModel model;
    private final NoiseDetector noiseDetector = new NoiseDetector();
    private final BlockChecksum checksum = new BlockChecksum();

    /** The limits bound only what a dictionary keeps. */
    public BlockEncoder(Descriptor member, Presets presets, MemoryLimits limits) {
        CodecDescription codec = presets.codecOf(member);
        this.member = member;
        this.learns = codec.learning() != Learning.NONE;
        this.model = new MemberModel(member, codec.forWriting(), presets, limits, MemoryBudget.unbounded());
    }

    public void encode(byte[] data, int offset, int length, long dataOffset, int link, EncodedBlock out) {
        if (model.startBlock(dataOffset)) {
            noiseDetector.reset();
        }
        out.dataOffset = dataOffset;
        out.length = length;
        // A codec that learns nothing is its own quick test, and a user's model may understand what looks like noise.
        if (learns && !member.hasUserModel() && noiseDetector.isNoise(data, offset, length)) {
            store(BlockKind.UNSEEN, data, offset, length, out);
        } else if (!code(data, offset, length, out)) {
            store(learns && !member.independent() ? BlockKind.LEARNED : BlockKind.UNSEEN, data, offset, length, out);
        }
        out.check = checksum.of(dataOffset, link, out.kind, out.payloadLength, data, offset, length);
    }

    private boolean code(byte[] data, int offset, int length, EncodedBlock out) {
        reserve(length + BlockCodec.SLACK, out);
        out.kind = BlockKind.CODED;
        out.payloadLength = model.codec().encode(data, offset, length, out.payload);
        // Coded bytes are never escaped, so a payload that could pass for a marker is given up.
        return out.payloadLength < length
                && !(member.independent() && Marker.countCores(out.payload, 0, out.payloadLength) > 0);
    }

    private void store(BlockKind kind, byte[] data, int offset, int length, EncodedBlock out) {
        int escapes = Marker.countCores(data, offset, length);
        out.kind = kind;
        out.payloadLength = length + escapes;
        reserve(out.payloadLength, out);
        if (escapes == 0) {
            System.arraycopy(data, offset, out.payload, 0, length);
        } else {
            Marker.escape(data, offset, length, out.payload);
        }
    }

    private void reserve(int length, EncodedBlock out) {
        out.payload = Buffers.atLeast(out.payload, length, MemberMemory.payloadBuffer(member));
    }
}
