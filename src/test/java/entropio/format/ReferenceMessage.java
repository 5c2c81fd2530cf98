package entropio.format;

import static entropio.format.ReferenceInput.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32C;

/** The envelope of docs/format/messages.md, and the dictionary of docs/format/dictionary.md. */
final class ReferenceMessage {
    /** A part of a dictionary's content. */
    @SuppressWarnings("ArrayRecordComponent") // Pieces are never compared.
    record Piece(int start, byte[] bytes) {}

    private final int tag;
    private final List<Piece> pieces = new ArrayList<>();
    private final ReferenceFastMessage fast;
    private final ReferenceSmallMessage small;
    private byte[] table;
    private byte[] text;

    ReferenceMessage(byte[] content) {
        tag = crc24(content);
        try {
            readTrained(content);
        } catch (IOException plain) {
            readPlain(content);
        }
        fast = new ReferenceFastMessage(table, text);
        small = new ReferenceSmallMessage(content.length, pieces);
    }

    static int digits(long x) {
        return x == 0 ? 0 : Long.toBinaryString(x).length();
    }

    byte[] decode(byte[] message) throws IOException {
        require(message.length >= 5, "too short");
        ReferenceInput in = new ReferenceInput(message);
        require(in.bits(5) == tag % 32, "another tag");
        int kind = in.bits(3);
        long length = in.varint();
        require(length < 1 << 26 && in.remaining() >= 3, "impossible length");
        byte[] payload = in.take(in.remaining() - 3);
        byte[] covered = in.since(0);
        covered[0] = (byte) kind;
        require(in.bits(24) == (crc24(covered) ^ tag), "wrong check");
        require(kind == 1 ? payload.length == length : payload.length < length, "wrong size");
        return switch (kind) {
            case 1 -> payload;
            case 2 -> fast.decode(new ReferenceInput(payload), (int) length);
            case 3 -> small.decode(payload, (int) length);
            default -> throw new IOException("reserved kind");
        };
    }

    private void readTrained(byte[] content) throws IOException {
        ReferenceInput in = new ReferenceInput(content);
        require(HexFormat.of().formatHex(in.take(5)).equals("8e45494401"), "no magic");
        table = field(in);
        int textStart = in.position();
        do {
            byte[] piece = field(in);
            pieces.add(new Piece(in.position() - piece.length, piece));
        } while (in.remaining() > 0);
        text = in.since(textStart);
    }

    private static byte[] field(ReferenceInput in) throws IOException {
        long length = in.varint();
        require(length >= 1 && length <= 4096, "no field");
        return in.take(length);
    }

    private void readPlain(byte[] content) {
        table = new byte[0];
        text = content;
        pieces.clear();
        int start = 0;
        for (int end = 1; end <= content.length; end++) {
            if (content[end - 1] == 10 || end - start == 4096 || end == content.length) {
                pieces.add(new Piece(start, Arrays.copyOfRange(content, start, end)));
                start = end;
            }
        }
    }

    private static int crc24(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return (int) (crc.getValue() % (1 << 24));
    }
}
