package entropio.internal.block;

import entropio.error.CorruptDataException;
import entropio.internal.codec.CodecDescription;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.BlockKind;
import entropio.internal.format.Descriptor;
import entropio.internal.format.Marker;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.Method;
import entropio.internal.transform.PartModels;
import entropio.internal.transform.TransformDecoder;
import org.jspecify.annotations.Nullable;

/** A member's models, and the bytes that they make of each payload, which nothing has verified yet. */
final class PayloadDecoder {
    private final MemberModel model;
    private final @Nullable TransformDecoder transform;

    /** Whether the last block is in the window already. */
    private boolean matched;

    PayloadDecoder(Descriptor member, Presets presets, MemoryLimits limits, MemoryBudget budget) {
        CodecDescription codec = presets.codecOf(member);
        this.model = new MemberModel(member, codec, presets, limits, budget);
        this.transform = member.hasTransform()
                ? new TransformDecoder(member, new PartModels(member, model, budget), presets.contentFor(member))
                : null;
    }

    /** Decodes into the destination; or into the window, which is lent until the next block. It spoils the payload. */
    DecodedBlock decode(BlockHeader block, byte[] payload, Destination destination) throws CorruptDataException {
        if (model.startBlock(block.dataOffset()) && transform != null) {
            transform.restart();
        }
        int length = block.length();
        int payloadLength = block.payloadLength();
        Method method = Method.PLAIN;
        if (transform != null && block.kind() == BlockKind.CODED) {
            payloadLength = EscapedPayload.unwrap(payload, payloadLength, block.member());
            method = Method.takeFrom(payload, payloadLength--, block.member());
        }
        matched = method.matches();
        if (transform != null && matched) {
            int start = transform.decodeMatches(method, payload, payloadLength, length, destination.room());
            return new DecodedBlock(block, transform.window(), start);
        }
        DecodedBlock place = destination.placeFor(block);
        if (block.kind() != BlockKind.CODED) {
            Marker.unescape(payload, payloadLength, place.bytes(), place.offset(), length);
        } else if (transform != null && method == Method.DELTA) {
            transform.decodeNumbers(payload, payloadLength, place.bytes(), place.offset(), length);
        } else {
            model.get().decode(payload, payloadLength, place.bytes(), place.offset(), length);
        }
        return place;
    }

    /** Lets the models take in the last block, as far as decoding has not. */
    void accept(DecodedBlock block) {
        BlockHeader header = block.header();
        if (header.kind() == BlockKind.LEARNED) {
            model.learn(block.bytes(), block.offset(), header.length());
        }
        if (transform != null && !matched) {
            transform.remember(block.bytes(), block.offset(), header.length());
            if (header.kind() == BlockKind.UNSEEN) {
                transform.forgetNumbers();
            }
        }
    }
}
