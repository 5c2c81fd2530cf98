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
import entropio.internal.transform.Method;
import entropio.internal.transform.MethodChooser;
import entropio.internal.transform.PartModels;
import entropio.internal.transform.TransformEncoder;
import entropio.internal.transform.TransformSettings;
import org.jspecify.annotations.Nullable;

/** Codes a block, or stores it where that is shorter, and takes its checksum. */
public final class BlockEncoder {
    private final Descriptor member;
    private final boolean learns;
    private final MemberModel model;
    private final @Nullable TransformEncoder transform;
    private final MethodChooser chooser;
    private final BlockChecksum checksum = new BlockChecksum();

    /** The limits bound only what a dictionary keeps. */
    public BlockEncoder(Descriptor member, TransformSettings settings, Presets presets, MemoryLimits limits) {
        CodecDescription codec = presets.codecOf(member).forWriting();
        MemoryBudget budget = MemoryBudget.unbounded();
        this.member = member;
        this.learns = codec.learning() != Learning.NONE;
        this.model = new MemberModel(member, codec, presets, limits, budget);
        this.transform = member.hasTransform()
                ? new TransformEncoder(
                        member, settings, new PartModels(member, model, budget), presets.contentFor(member))
                : null;
        this.chooser = new MethodChooser(member, transform);
    }

    public void encode(byte[] data, int offset, int length, long dataOffset, int link, EncodedBlock out) {
        if (model.startBlock(dataOffset)) {
            chooser.reset();
            if (transform != null) {
                transform.restart();
            }
        }
        out.dataOffset = dataOffset;
        out.length = length;
        Method method = chooser.choose(data, offset, length, dataOffset);
        if (method == null || !code(method, data, offset, length, out)) {
            boolean learned = method == Method.PLAIN && learns && !member.independent();
            store(learned ? BlockKind.LEARNED : BlockKind.UNSEEN, data, offset, length, out);
            if (!learned && transform != null) {
                transform.forgetNumbers();
            }
        }
        out.check = checksum.of(dataOffset, link, out.kind, out.payloadLength, data, offset, length);
    }

    private boolean code(Method method, byte[] data, int offset, int length, EncodedBlock out) {
        reserve(length + BlockCodec.SLACK, out);
        out.kind = BlockKind.CODED;
        out.payloadLength = transform == null || method == Method.PLAIN
                ? model.get().encode(data, offset, length, out.payload)
                : transform.write(method, data, offset, length, out.payload);
        if (transform != null && out.payloadLength < length) {
            out.payloadLength = method.appendTo(out.payload, out.payloadLength);
        }
        if (out.payloadLength < length) {
            out.payloadLength = EscapedPayload.wrap(out.payload, out.payloadLength, length, member);
        }
        return out.payloadLength < length;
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
