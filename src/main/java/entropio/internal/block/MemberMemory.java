package entropio.internal.block;

import entropio.internal.codec.BlockCodec;
import entropio.internal.format.Descriptor;
import entropio.internal.format.Marker;
import entropio.internal.transform.TransformDecoder;

/** The most heap that a member can take up, from its header alone. */
public final class MemberMemory {
    private MemberMemory() {}

    /** For decoding on one thread. */
    public static long needed(Descriptor member) {
        return member.codec().memoryNeeded(member.parameters(), member.maxBlockLength())
                + buffers(member)
                + (member.hasTransform() ? TransformDecoder.memoryNeeded(member) : 0);
    }

    /** For one block and its payload. */
    public static long buffers(Descriptor member) {
        return (long) member.maxBlockLength() + payloadBuffer(member);
    }

    static int payloadBuffer(Descriptor member) {
        return member.maxBlockLength() + member.maxBlockLength() / Marker.CORE_LENGTH + BlockCodec.SLACK;
    }
}
