package entropio.internal.format;

import entropio.internal.memory.Buffers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/**
 * Lays out one member, a record at a time, and holds each record until it is taken. The member's header goes with the
 * first.
 */
public final class RecordWriter {
    /** A payload up to this length shares one write with its header, and so one packet on a socket. */
    private static final int SHORT_PAYLOAD = 4096;

    private final Descriptor member;
    private final HeaderBuffer header = new HeaderBuffer();

    /** The record's bytes that have not been taken, in two pieces. The second is the block's own array. */
    private ByteBuffer front = ByteBuffer.wrap(Buffers.EMPTY);

    private ByteBuffer back = front;

    /** The length of all records so far. */
    private long laidOut;

    private int lastCheck;

    public RecordWriter(Descriptor member) {
        this.member = member;
    }

    /** The bytes that have been taken. */
    public long taken() {
        return laidOut - waiting();
    }

    /** The bytes of the last record that have not been taken. The next record must wait until there are none. */
    public int waiting() {
        return front.remaining() + back.remaining();
    }

    /** What the next block's checksum starts from. */
    public int link() {
        if (member.independent()) {
            return 0;
        }
        if (laidOut == 0) {
            startRecord();
        }
        return lastCheck;
    }

    /** The block's payload must stay as it is until it has been taken. */
    public void addBlock(EncodedBlock block) {
        int start = startRecord();
        if (member.independent()) {
            putMarker(block.dataOffset);
        }
        header.putVarint(block.kind.tag(block.length));
        header.putVarint(block.kind.extra(block.length, block.payloadLength));
        header.putInt(block.check);
        if (member.independent()) {
            header.putCheck(start);
        }
        lastCheck = block.check;
        if (block.payloadLength <= SHORT_PAYLOAD) {
            header.putBytes(block.payload, 0, block.payloadLength);
            endRecord(Buffers.EMPTY, 0);
        } else {
            endRecord(block.payload, block.payloadLength);
        }
    }

    public void addEndMark(long dataLength) {
        int start = startRecord();
        if (member.independent()) {
            putMarker(dataLength);
            header.putByte(0);
            header.putVarint(laidOut + start);
            header.putCheck(start);
        } else {
            header.putByte(0);
            header.putVarint(dataLength);
            header.putVarint(laidOut + start);
        }
        endRecord(Buffers.EMPTY, 0);
    }

    /** Hands over as much of the record as fits. */
    public void moveTo(ByteBuffer target) {
        move(front, target);
        move(back, target);
    }

    /** Hands over all the rest of the record. */
    public void writeTo(OutputStream sink) throws IOException {
        write(front, sink);
        write(back, sink);
    }

    /** Returns where in {@code header} the record starts. */
    private int startRecord() {
        header.clear();
        if (laidOut == 0) {
            Magic.write(header);
            member.write(header);
            lastCheck = header.putCheck(0);
        }
        return header.length();
    }

    private void putMarker(long dataOffset) {
        Marker.write(header);
        member.write(header);
        header.putVarint(dataOffset);
        if (member.linksRecords()) {
            header.putInt(lastCheck);
        }
    }

    private void endRecord(byte[] payload, int payloadLength) {
        front = header.view();
        back = ByteBuffer.wrap(payload, 0, payloadLength);
        laidOut += waiting();
    }

    private static void move(ByteBuffer piece, ByteBuffer target) {
        int count = Math.min(piece.remaining(), target.remaining());
        target.put(target.position(), piece, piece.position(), count);
        target.position(target.position() + count);
        piece.position(piece.position() + count);
    }

    @SuppressWarnings("ByteBufferBackingArray") // Both pieces wrap whole arrays.
    private static void write(ByteBuffer piece, OutputStream sink) throws IOException {
        if (piece.hasRemaining()) {
            sink.write(piece.array(), piece.position(), piece.remaining());
            piece.position(piece.limit());
        }
    }
}
