package entropio.internal.format;

import entropio.error.CorruptDataException;
import entropio.internal.block.UncheckedDecoder;
import entropio.internal.codec.BlockCodec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Takes members apart and forges them, with sound checksums, for tests of what lies behind those. */
public final class Frames {
    private Frames() {}

    /** A member cut into its header, each block, and its end mark. */
    public static List<byte[]> pieces(byte[] member) throws IOException {
        List<byte[]> pieces = new ArrayList<>();
        int start = 0;
        for (BlockHeader header : headers(member)) {
            pieces.add(Arrays.copyOfRange(member, start, (int) header.position()));
            start = (int) header.position();
        }
        pieces.add(Arrays.copyOfRange(member, start, member.length));
        return pieces;
    }

    /** The names of the kinds of a member's blocks. */
    public static List<String> kinds(byte[] member) throws IOException {
        return headers(member).stream()
                .filter(header -> header.kind() != BlockKind.END)
                .map(header -> header.kind().name())
                .toList();
    }

    public static byte[] firstPayload(byte[] member) throws IOException {
        RecordReader records = RecordReader.atStart(BufferInput.of(ByteBuffer.wrap(member)), MemberGate.OPEN, true);
        int length = records.next().payloadLength();
        return Arrays.copyOfRange(member, (int) records.position(), (int) records.position() + length);
    }

    public static byte[] marker() throws IOException {
        HeaderBuffer marker = new HeaderBuffer();
        Marker.write(marker);
        byte[] bytes = new byte[Marker.LENGTH];
        marker.view().get(bytes);
        return bytes;
    }

    /** A member with no blocks, whatever its descriptor says. */
    public static byte[] emptyMember(Descriptor descriptor) throws IOException {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        RecordWriter writer = new RecordWriter(descriptor);
        writer.addEndMark(0);
        writer.writeTo(member);
        return member.toByteArray();
    }

    /**
     * Passes each coded payload through {@code damage}, and makes the checksums fit whatever it then decodes to. Those
     * bytes go to {@code vouchedFor}, up to the first payload that its decoder refuses.
     */
    public static byte[] forge(byte[] member, UnaryOperator<byte[]> damage, ByteArrayOutputStream vouchedFor)
            throws IOException {
        RecordReader records = RecordReader.atStart(BufferInput.of(ByteBuffer.wrap(member)), MemberGate.OPEN, true);
        BlockHeader header = records.next();
        ByteArrayOutputStream forged = new ByteArrayOutputStream();
        RecordWriter writer = new RecordWriter(header.member());
        UncheckedDecoder model = new UncheckedDecoder(header.member());
        boolean refused = false;
        for (; header.kind() != BlockKind.END; header = records.next()) {
            byte[] payload = new byte[header.payloadLength() + BlockCodec.SLACK];
            records.readPayload(header, payload);
            payload = damage.apply(Arrays.copyOf(payload, header.payloadLength()));
            EncodedBlock block = new EncodedBlock();
            block.kind = BlockKind.CODED;
            block.dataOffset = header.dataOffset();
            block.length = header.length();
            block.payloadLength = Math.min(payload.length, block.length - 1);
            block.payload = Arrays.copyOf(Arrays.copyOf(payload, block.payloadLength), block.length + BlockCodec.SLACK);
            byte[] data = new byte[block.length];
            try {
                if (!refused) {
                    model.decode(block.dataOffset, block.payload.clone(), block.payloadLength, data);
                    vouchedFor.writeBytes(data);
                }
            } catch (CorruptDataException noticed) {
                refused = true;
            }
            block.check = new BlockChecksum()
                    .of(block.dataOffset, writer.link(), block.kind, block.payloadLength, data, 0, data.length);
            writer.addBlock(block);
            writer.writeTo(forged);
        }
        writer.addEndMark(header.dataOffset());
        writer.writeTo(forged);
        return forged.toByteArray();
    }

    private static List<BlockHeader> headers(byte[] member) throws IOException {
        RecordReader records = RecordReader.atStart(BufferInput.of(ByteBuffer.wrap(member)), MemberGate.OPEN, true);
        List<BlockHeader> headers = new ArrayList<>();
        for (BlockHeader header = records.next(); header != null; header = records.next()) {
            headers.add(header);
            records.skipPayload(header);
        }
        return headers;
    }
}
