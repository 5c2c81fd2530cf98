package entropio.internal.format;

import entropio.error.CorruptDataException;
import entropio.internal.bits.Varint;
import entropio.internal.memory.Buffers;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32C;

/**
 * The compressed input, read one header or payload at a time.
 *
 * <p>It asks only for bytes that the record is known to have, so it neither waits for more nor takes what follows a
 * member. A header's bytes are kept until {@link #commit}, so a parse that was broken off can start over.
 */
final class RecordInput {
    /** More than the longest header, even one with a model's name whose varints all run to nine bytes. */
    private static final int MAX_HEADER = 160;

    private static final int DISCARD_CHUNK = 8192;

    private final CompressedInput in;
    private final byte[] header = new byte[MAX_HEADER];

    /** {@code 0 <= parsed <= fetched}: the header's bytes that were consumed, and taken from the input. */
    private int parsed;

    private int fetched;

    /** The file offset of the input's next byte. */
    private long position;

    RecordInput(CompressedInput in, long position) {
        this.in = in;
        this.position = position;
    }

    long position() {
        return position;
    }

    /** The file offset of the header that is being parsed. */
    long recordPosition() {
        return position - fetched;
    }

    void rewind() {
        parsed = 0;
    }

    /** Ends a header, all of whose bytes were parsed. */
    void commit() {
        parsed = 0;
        fetched = 0;
    }

    /** Takes in the next {@code count} header bytes, and returns how many there are: fewer only at the end. */
    int fetch(int count) throws IOException {
        while (fetched < parsed + count) {
            if (!fetchSome(parsed + count - fetched)) {
                return fetched - parsed;
            }
        }
        return count;
    }

    /** Declares that the header has at least {@code count} more bytes, so that one read can get them. */
    void need(int count) throws IOException {
        if (fetch(count) < count) {
            throw truncated();
        }
    }

    /** Drops the zeros before a header of at least {@code headerLength} bytes. Returns false if the end comes instead. */
    boolean skipZeros(int headerLength) throws IOException {
        while (fetched > 0 || fetchSome(headerLength)) {
            int zeros = 0;
            while (zeros < fetched && header[zeros] == 0) {
                zeros++;
            }
            fetched -= zeros;
            System.arraycopy(header, zeros, header, 0, fetched);
            if (fetched > 0) {
                return true;
            }
        }
        return false;
    }

    int readByte() throws IOException {
        need(1);
        return header[parsed++] & 0xFF;
    }

    int readInt() throws IOException {
        need(Integer.BYTES);
        return readByte() | readByte() << 8 | readByte() << 16 | readByte() << 24;
    }

    long readVarint() throws IOException {
        int start = parsed;
        int last = readByte();
        while (last >= 0x80 && parsed - start < Varint.MAX_LENGTH) {
            last = readByte();
        }
        long value = Varint.read(header, start, parsed);
        if (value < 0) {
            throw damaged("has a malformed number");
        }
        return value;
    }

    /** Reads that many bytes, each as one character. */
    String readText(int length) throws IOException {
        need(length);
        parsed += length;
        return new String(header, parsed - length, length, StandardCharsets.ISO_8859_1);
    }

    /** Reads the CRC-32C of the header so far, and returns it if it holds. */
    int readCheck() throws IOException {
        CRC32C crc = new CRC32C();
        crc.update(header, 0, parsed);
        int check = readInt();
        if (check != (int) crc.getValue()) {
            throw damaged("fails its checksum");
        }
        return check;
    }

    /** Reads between 1 and {@code length} bytes of a payload. */
    int readSome(byte[] buffer, int offset, int length) throws IOException {
        int read = pull(buffer, offset, length);
        if (read == CompressedInput.END) {
            throw truncated();
        }
        return read;
    }

    void skip(int length) throws IOException {
        byte[] scratch = Buffers.EMPTY;
        for (int left = length; left > 0; ) {
            int passed = in.skip(left);
            position += passed;
            if (passed == 0) {
                scratch = Buffers.atLeast(scratch, Math.min(left, DISCARD_CHUNK), DISCARD_CHUNK);
                passed = readSome(scratch, 0, Math.min(left, scratch.length));
            }
            left -= passed;
        }
    }

    CorruptDataException damaged(String fault) {
        return new CorruptDataException("the header at offset " + Wording.number(recordPosition()) + " " + fault);
    }

    private boolean fetchSome(int most) throws IOException {
        int read = pull(header, fetched, most);
        fetched += Math.max(read, 0);
        return read != CompressedInput.END;
    }

    private int pull(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        if (read == 0) {
            throw new NotReady();
        }
        position += Math.max(read, 0);
        return read;
    }

    private EOFException truncated() {
        return new EOFException(
                "the data is cut short: it ends at offset " + Wording.number(position) + ", before its end mark");
    }
}
