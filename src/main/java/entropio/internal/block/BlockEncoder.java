package entropio.internal.block;

import entropio.internal.codec.BlockCodec;
import entropio.internal.format.BlockChecksum;
import entropio.internal.format.BlockKind;
import entropio.internal.format.Descriptor;
import entropio.internal.format.EncodedBlock;
import entropio.internal.format.Marker;
import entropio.internal.memory.Buffers;
import org.jspecify.annotations.Nullable;

/** Codes a block, or stores it where that is shorter, and takes its checksum. */
public final class BlockEncoder {
    private final Descriptor member;
    private final MemberModel model;
    private final NoiseDetector noiseTest = new NoiseDetector();
    private final BlockChecksum checksum = new BlockChecksum();

    public BlockEncoder(Descriptor member, @Nullable DictionaryModels dictionary) {
        this.member = member;
        this.model = new MemberModel(member, dictionary);
    }

    public void encode(byte[] data, int offset, int length, long dataOffset, int link, EncodedBlock out) {
        if (model.startBlock(dataOffset)) {
            noiseTest.reset();
        }
        out.dataOffset = dataOffset;
        out.length = length;
        // A codec that learns nothing is its own quick test.
        if (model.learns() && noiseTest.isNoise(data, offset, length)) {
            store(BlockKind.UNSEEN, data, offset, length, out);
        } else if (!code(data, offset, length, out)) {
            boolean replay = model.learns() && !member.independent();
            store(replay ? BlockKind.LEARNED : BlockKind.UNSEEN, data, offset, length, out);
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
        out.payload = Buffers.atLeast(out.payload, length, member.maxPayloadBuffer());
    }
}
