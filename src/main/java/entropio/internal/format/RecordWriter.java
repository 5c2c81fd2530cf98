package entropio.internal.format;

import java.io.IOException;
import java.io.OutputStream;

/** Lays out one member on the sink. Its header goes out with the first record. */
public final class RecordWriter {
    /** A payload up to this length shares one write with its header, and so one packet on a socket. */
    private static final int SHORT_PAYLOAD = 4096;

    private final OutputStream sink;
    private final Descriptor member;
    private final HeaderBuffer pending = new HeaderBuffer();
    private long written;
    private int link;

    public RecordWriter(OutputStream sink, Descriptor member) {
        this.sink = sink;
        this.member = member;
        Magic.write(pending);
        member.write(pending);
        link = pending.putCheck(0);
    }

    public long written() {
        return written;
    }

    /** What the next block's checksum starts from. */
    public int link() {
        return member.independent() ? 0 : link;
    }

    public void writeBlock(EncodedBlock block) throws IOException {
        int start = pending.length();
        if (member.independent()) {
            putMarker(block.dataOffset);
        }
        pending.putVarint(block.kind.tag(block.length));
        pending.putVarint(block.kind.extra(block.length, block.payloadLength));
        pending.putInt(block.check);
        if (member.independent()) {
            pending.putCheck(start);
        }
        link = block.check;
        if (block.payloadLength <= SHORT_PAYLOAD) {
            pending.putBytes(block.payload, 0, block.payloadLength);
            drain();
        } else {
            drain();
            sink.write(block.payload, 0, block.payloadLength);
            written += block.payloadLength;
        }
    }

    public void writeEndMark(long dataLength) throws IOException {
        int start = pending.length();
        if (member.independent()) {
            putMarker(dataLength);
            pending.putByte(0);
            pending.putVarint(written + start);
            pending.putCheck(start);
        } else {
            pending.putByte(0);
            pending.putVarint(dataLength);
            pending.putVarint(written + start);
        }
        drain();
    }

    private void putMarker(long dataOffset) {
        Marker.write(pending);
        member.write(pending);
        pending.putVarint(dataOffset);
    }

    private void drain() throws IOException {
        pending.writeTo(sink);
        written += pending.length();
        pending.clear();
    }
}
