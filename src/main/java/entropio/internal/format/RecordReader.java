package entropio.internal.format;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Parses members into records, and checks all that can be checked without decoding. State changes only once a header
 * is whole, so a call that {@link NotReady} or a timeout broke off can be made again.
 */
public final class RecordReader {
    private static final long UNKNOWN = -1;
    private static final int MIN_END_MARK = 3;
    private static final int MIN_MEMBER_HEADER = Magic.LENGTH + Descriptor.MIN_LENGTH + Integer.BYTES;

    private final CompressedInput input;
    private final RecordInput source;
    private final MemberGate gate;
    private final boolean singleMember;

    /** Null between members. */
    private @Nullable Descriptor member;

    /** The last descriptor that passed the gate; null before the first. */
    private @Nullable Descriptor admitted;

    /** Whether the next record is an independent one of a member whose start was not seen. */
    private boolean joining;

    private long memberPosition = UNKNOWN;
    private long dataOffset;

    /** The check of the member's last block, or of its header. */
    private int lastCheck;

    private boolean ended;

    /** The block whose payload comes next, and how much of that was read. */
    private @Nullable BlockHeader pending;

    private int payloadRead;

    private RecordReader(CompressedInput input, long position, MemberGate gate, boolean singleMember, boolean joining) {
        this.input = input;
        this.source = new RecordInput(input, position);
        this.gate = gate;
        this.singleMember = singleMember;
        this.joining = joining;
    }

    public static RecordReader atStart(CompressedInput input, MemberGate gate, boolean singleMember) {
        return new RecordReader(input, 0, gate, singleMember, false);
    }

    /** Reads on from a magic number, which {@code input} is at, and which has that position in the file. */
    public static RecordReader atMember(CompressedInput input, long position, MemberGate gate) {
        return new RecordReader(input, position, gate, false, false);
    }

    /** Reads on from a marker, which {@code input} is at, and which has that position in the file. */
    public static RecordReader atMarker(CompressedInput input, long position, MemberGate gate) {
        return new RecordReader(input, position, gate, false, true);
    }

    public CompressedInput input() {
        return input;
    }

    /** The file offset of the first byte that has not been taken from the input. */
    public long position() {
        return source.position();
    }

    /** Where the record that is being read starts. */
    public long recordPosition() {
        return pending != null ? pending.position() : source.recordPosition();
    }

    /** Where the member that is being read starts, if its header was seen. */
    public long memberPosition() {
        return memberPosition;
    }

    /** Whether the input, or the single member, is known to have ended. */
    public boolean ended() {
        return ended;
    }

    /** As {@link #next}, but passes over end marks. */
    public @Nullable BlockHeader nextBlock() throws IOException {
        BlockHeader header = next();
        while (header != null && header.kind() == BlockKind.END) {
            header = next();
        }
        return header;
    }

    /** The next block or end mark, or null at the end. A block is returned until its payload is read or skipped. */
    public @Nullable BlockHeader next() throws IOException {
        if (pending != null || ended) {
            return pending;
        }
        source.rewind();
        if (member == null && !joining) {
            readMemberHeader();
            if (ended) {
                return null;
            }
        }
        BlockHeader header = member == null || member.independent() ? readMarked() : readOrdinary(member);
        source.commit();
        joining = false;
        if (header.kind() == BlockKind.END) {
            member = null;
            ended = singleMember;
        } else {
            member = header.member();
            dataOffset = header.dataOffset() + header.length();
            lastCheck = header.check();
            pending = header;
        }
        return header;
    }

    /** Reads the block's payload, followed by the zeros that codecs rely on, into a buffer with room for both. */
    public void readPayload(BlockHeader block, byte[] payload) throws IOException {
        int length = block.payloadLength();
        while (payloadRead < length) {
            payloadRead += source.readSome(payload, payloadRead, length - payloadRead);
        }
        Arrays.fill(payload, length, length + BlockCodec.SLACK, (byte) 0);
        payloadRead = 0;
        pending = null;
    }

    public void skipPayload(BlockHeader block) throws IOException {
        source.skip(block.payloadLength());
        pending = null;
    }

    private void readMemberHeader() throws IOException {
        if (admitted != null && !source.skipZeros(MIN_MEMBER_HEADER)) {
            ended = true;
            return;
        }
        long position = source.recordPosition();
        Magic.read(source, admitted == null);
        Descriptor.requireKnownLayout(source.readByte(), source.readByte(), position);
        source.rewind();
        source.need(MIN_MEMBER_HEADER);
        source.readInt();
        Descriptor descriptor = Descriptor.read(source);
        int check = source.readCheck();
        admit(descriptor, position);
        source.commit();
        member = descriptor;
        memberPosition = position;
        dataOffset = 0;
        lastCheck = check;
    }

    private BlockHeader readOrdinary(Descriptor descriptor) throws IOException {
        source.need(MIN_END_MARK);
        long tag = source.readVarint();
        if (tag == 0) {
            long dataLength = source.readVarint();
            long memberLength = source.readVarint();
            requireInSequence(dataLength);
            return endMark(descriptor, memberLength);
        }
        source.need(1 + Integer.BYTES);
        long extra = source.readVarint();
        return block(descriptor, tag, extra, lastCheck, source.readInt());
    }

    private BlockHeader readMarked() throws IOException {
        source.need(Marker.LENGTH + Descriptor.MIN_LENGTH + MIN_END_MARK + Integer.BYTES);
        if (!Marker.read(source)) {
            throw source.damaged("has no block marker");
        }
        Descriptor descriptor = Descriptor.read(source);
        long offset = source.readVarint();
        int link = descriptor.linksRecords() ? source.readInt() : lastCheck;
        long tag = source.readVarint();
        long extra = source.readVarint();
        int check = tag == 0 ? 0 : source.readInt();
        source.readCheck();
        if (joining && descriptor.independent()) {
            admit(descriptor, source.recordPosition());
            dataOffset = offset;
            lastCheck = link;
        } else if (!descriptor.sameAs(member)) {
            throw source.damaged("belongs to another member");
        }
        requireInSequence(offset);
        if (link != lastCheck) {
            throw source.damaged("does not follow the record before it: one of the two is from another file");
        }
        return tag == 0 ? endMark(descriptor, extra) : block(descriptor, tag, extra, 0, check);
    }

    private BlockHeader block(Descriptor descriptor, long tag, long extra, int link, int check)
            throws CorruptDataException {
        BlockKind kind = BlockKind.ofTag(tag);
        long length = tag >>> 2;
        if (kind == BlockKind.END
                || length == 0
                || length > descriptor.maxBlockLength()
                || dataOffset > Long.MAX_VALUE - length
                || extra > (kind == BlockKind.CODED ? length - 1 : length / Marker.CORE_LENGTH)) {
            throw source.damaged("states impossible lengths");
        }
        int payloadLength = (int) (kind == BlockKind.CODED ? extra : length + extra);
        return new BlockHeader(
                descriptor, source.recordPosition(), kind, dataOffset, (int) length, payloadLength, link, check);
    }

    private BlockHeader endMark(Descriptor descriptor, long memberLength) throws CorruptDataException {
        long position = source.recordPosition();
        if (memberPosition != UNKNOWN && memberLength != position - memberPosition) {
            throw source.damaged("ends a member of " + Wording.number(memberLength) + " bytes, but "
                    + Wording.number(position - memberPosition) + " came before it");
        }
        return new BlockHeader(descriptor, position, BlockKind.END, dataOffset, 0, 0, 0, 0);
    }

    private void requireInSequence(long offset) throws CorruptDataException {
        if (offset != dataOffset) {
            throw source.damaged("follows " + Wording.number(dataOffset) + " bytes of data, but claims to follow "
                    + Wording.number(offset) + ": a block is lost, repeated or out of place");
        }
    }

    private void admit(Descriptor descriptor, long position) throws IOException {
        if (!descriptor.sameAs(admitted)) {
            descriptor.requireSupported(position);
            gate.admit(descriptor, position);
            admitted = descriptor;
        }
    }
}
