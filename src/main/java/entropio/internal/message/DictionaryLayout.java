package entropio.internal.message;

import entropio.internal.bits.Varint;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/**
 * How messages read a dictionary. A <em>trained</em> one holds a table of codes, and then pieces of samples, each after
 * its length. Any other bytes are a <em>plain</em> one, whose pieces are its lines.
 */
public final class DictionaryLayout {
    /** No piece is longer. */
    public static final int MAX_PIECE = 4096;

    /** {@code 8E E I D}, and the layout's version. */
    private static final byte[] MAGIC = {(byte) 0x8E, 'E', 'I', 'D', 1};

    private final byte[] content;
    private final byte[] table;

    /** Where the pieces start; 0 in a plain dictionary. */
    private final int textStart;

    private DictionaryLayout(byte[] content, byte[] table, int textStart) {
        this.content = content;
        this.table = table;
        this.textStart = textStart;
    }

    /** Takes the pieces of a dictionary in turn. */
    public interface PieceVisitor {
        void visit(int start, int length);
    }

    /** Keeps {@code content}, which must not change. */
    public static DictionaryLayout of(byte[] content) {
        if (content.length > MAGIC.length && Arrays.equals(content, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            int textStart = endOfField(content, MAGIC.length);
            int at = textStart;
            while (at > 0 && at < content.length) {
                at = endOfField(content, at);
            }
            if (at == content.length && textStart < at) {
                int tableStart = MAGIC.length + Varint.length(Varint.read(content, MAGIC.length, content.length));
                return new DictionaryLayout(content, Arrays.copyOfRange(content, tableStart, textStart), textStart);
            }
        }
        return new DictionaryLayout(content, new byte[0], 0);
    }

    /** The content of a trained dictionary. The table and each of at least one piece have 1 to MAX_PIECE bytes. */
    public static byte[] join(byte[] table, List<byte[]> pieces) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        content.writeBytes(MAGIC);
        writeField(table, content);
        pieces.forEach(piece -> writeField(piece, content));
        return content.toByteArray();
    }

    /** The room that the start of a trained dictionary takes. */
    public static int headerSize(int tableLength) {
        return MAGIC.length + pieceSize(tableLength);
    }

    /** The room that a piece takes. */
    public static int pieceSize(int length) {
        return Varint.length(length) + length;
    }

    public byte[] content() {
        return content;
    }

    /** The codes of a trained dictionary; empty in a plain one. */
    public byte[] table() {
        return table;
    }

    public int textStart() {
        return textStart;
    }

    public void forEachPiece(PieceVisitor visitor) {
        int at = textStart;
        while (at < content.length) {
            int length = textStart > 0 ? (int) Varint.read(content, at, content.length) : lineLength(at);
            at += textStart > 0 ? Varint.length(length) : 0;
            visitor.visit(at, length);
            at += length;
        }
    }

    private int lineLength(int start) {
        int most = Math.min(MAX_PIECE, content.length - start);
        int length = 1;
        while (length < most && content[start + length - 1] != '\n') {
            length++;
        }
        return length;
    }

    /** The place after a length and that many bytes, or -1 if there is no such field. */
    private static int endOfField(byte[] content, int at) {
        long length = Varint.read(content, at, content.length);
        if (length < 1 || length > MAX_PIECE) {
            return -1;
        }
        int end = at + pieceSize((int) length);
        return end <= content.length ? end : -1;
    }

    private static void writeField(byte[] field, ByteArrayOutputStream content) {
        byte[] length = new byte[Varint.MAX_INT_LENGTH];
        content.write(length, 0, Varint.write(field.length, length, 0));
        content.writeBytes(field);
    }
}
