package entropio.internal.scan;

import entropio.internal.format.BlockHeader;
import entropio.internal.format.BlockKind;
import entropio.internal.format.Descriptor;
import entropio.internal.format.MemberGate;
import entropio.internal.format.RecordReader;
import java.io.IOException;
import java.io.InputStream;

/** Walks the members of an input by their headers, without decoding. */
public final class MemberWalk {
    /** Told of each member, once its end mark has been checked. */
    public interface Visitor {
        void member(Descriptor descriptor, long compressedSize, long uncompressedSize, long blocks);
    }

    private MemberWalk() {}

    public static void walk(InputStream in, Visitor visitor) throws IOException {
        RecordReader records = RecordReader.atStart(in, MemberGate.OPEN, false);
        long start = 0;
        long blocks = 0;
        for (BlockHeader header = records.next(); header != null; header = records.next()) {
            if (header.kind() == BlockKind.END) {
                long end = records.source().position();
                visitor.member(header.member(), end - start, header.dataOffset(), blocks);
                start = end;
                blocks = 0;
            } else {
                records.skipPayload(header);
                blocks++;
            }
        }
    }
}
