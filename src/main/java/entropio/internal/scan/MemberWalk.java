package entropio.internal.scan;

import entropio.internal.format.BlockHeader;
import entropio.internal.format.BlockKind;
import entropio.internal.format.CompressedInput;
import entropio.internal.format.Descriptor;
import entropio.internal.format.MemberGate;
import entropio.internal.format.RecordReader;
import java.io.IOException;

/** Walks the members of an input by their headers, without decoding. */
public final class MemberWalk {
    /** Told of each member, once its end mark has been checked. */
    public interface Visitor {
        void member(Descriptor descriptor, long compressedSize, long uncompressedSize, long blocks);
    }

    private MemberWalk() {}

    public static void walk(CompressedInput input, Visitor visitor) throws IOException {
        RecordReader records = RecordReader.atStart(input, MemberGate.OPEN, false);
        long blocks = 0;
        for (BlockHeader header = records.next(); header != null; header = records.next()) {
            if (header.kind() == BlockKind.END) {
                visitor.member(
                        header.member(), records.position() - records.memberPosition(), header.dataOffset(), blocks);
                blocks = 0;
            } else {
                records.skipPayload(header);
                blocks++;
            }
        }
    }

    /** The length of the data that the headers promise, up to the first fault in them. Nothing vouches for it. */
    public static long statedLength(CompressedInput input, boolean singleMember) {
        RecordReader records = RecordReader.atStart(input, MemberGate.OPEN, singleMember);
        long length = 0;
        try {
            for (BlockHeader block = records.nextBlock(); block != null; block = records.nextBlock()) {
                records.skipPayload(block);
                length += block.length();
            }
        } catch (IOException fault) {
            // Decoding meets it again, after any damage before it.
        }
        return length;
    }
}
