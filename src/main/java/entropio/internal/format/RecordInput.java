package entropio.internal.format;

import entropio.error.CorruptDataException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.zip.CRC32C;

/**
 * The compressed input, read one header or payload at a time.
 *
 * <p>It asks the stream only for bytes that the record is known to have, so it neither waits for more nor takes what
 * follows a member. A header's bytes are kept until {@link #commit}, so a parse that a timeout cut off can start over.
 */
public final class RecordInput {
    /** Thrown, in place of waiting, while the source is told not to wait. Nothing is lost. */
    public static final class NotReady extends IOException {
        private static final long serialVersionUID = 1L;
    }

    /** More than the longest header, even one whose varints all run to nine bytes. */
    private static final int MAX_HEADER = 80;

    private final InputStream in;
    private final byte[] header = new byte[MAX_HEADER];

    /** {@code 0 <= parsed <= fetched}: the header's bytes that were consumed, and taken from the stream. */
    private int parsed;

    private int fetched;

    /** The file offset of the stream's next byte. */
    private long position;

    private boolean mayWait = true;

    public RecordInput(InputStream in, long position) {
        this.in = in;
        this.position = position;
    }

    public long position() {
        return position;
    }

    /** The file offset of the header that is being parsed. */
    public long recordPosition() {
        return position - fetched;
    }

    public void setMayWait(boolean mayWait) {
        this.mayWait = mayWait;
    }

    public void rewind() {
        parsed = 0;
    }

    /** Ends a header, all of whose bytes were parsed. */
    public void commit() {
        parsed = 0;
        fetched = 0;
    }

    /** Takes in the next {@code count} header bytes, and returns how many there are: fewer only at the end. */
    public int fetch(int count) throws IOException {
        while (fetched < parsed + count) {
            int read = pull(header, fetched, parsed + count - fetched);
            if (read < 0) {
                return fetched - parsed;
            }
            fetched += read;
        }
        return count;
    }

    /** Declares that the header has at least {@code count} more bytes, so that one read can get them. */
    public void need(int count) throws IOException {
        if (fetch(count) < count) {
            throw truncated();
        }
    }

    public int readByte() throws IOException {
        need(1);
        return header[parsed++] & 0xFF;
    }

    public int readInt() throws IOException {
        need(Integer.BYTES);
        return readByte() | readByte() << 8 | readByte() << 16 | readByte() << 24;
    }

    /** Reads a value below 2^63 in its shortest form. */
    public long readVarint() throws IOException {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE - 1; shift += 7) {
            int next = readByte();
            value |= (long) (next & 0x7F) << shift;
            if (next == 0 && shift > 0) {
                break;
            }
            if (next < 0x80) {
                return value;
            }
        }
        throw damaged("has a malformed number");
    }

    /** Reads the CRC-32C of the header so far, and returns it if it holds. */
    public int readCheck() throws IOException {
        CRC32C crc = new CRC32C();
        crc.update(header, 0, parsed);
        int check = readInt();
        if (check != (int) crc.getValue()) {
            throw damaged("fails its checksum");
        }
        return check;
    }

    /** Reads between 1 and {@code length} bytes of a payload. */
    public int readSome(byte[] buffer, int offset, int length) throws IOException {
        int read = pull(buffer, offset, length);
        if (read < 0) {
            throw truncated();
        }
        return read;
    }

    public void skip(int length) throws IOException {
        int left = length;
        while (left > 0) {
            int skipped;
            try {
                skipped = (int) in.skip(left);
            } catch (InterruptedIOException cutOff) {
                // It may have passed some bytes, and does not say how many.
                throw cutOff;
            } catch (IOException unseekable) {
                // Pipes refuse to skip. Reading either works or meets the real fault again.
                skipped = 0;
            }
            position += skipped;
            left -= skipped;
            if (skipped == 0) {
                left -= discard(left);
            }
        }
    }

    public CorruptDataException damaged(String fault) {
        return new CorruptDataException("the header at offset " + Wording.number(recordPosition()) + " " + fault);
    }

    private int discard(int length) throws IOException {
        byte[] scratch = new byte[Math.min(length, 8192)];
        for (int left = length; left > 0; ) {
            left -= readSome(scratch, 0, Math.min(left, scratch.length));
        }
        return length;
    }

    private int pull(byte[] buffer, int offset, int length) throws IOException {
        int wanted = mayWait ? length : Math.min(length, ready());
        if (wanted <= 0) {
            throw new NotReady();
        }
        int read = in.read(buffer, offset, wanted);
        if (read == 0) {
            // Some streams return 0 where they should block; the one-byte read has no such way out.
            int next = in.read();
            buffer[offset] = (byte) next;
            read = next < 0 ? -1 : 1;
        }
        position += Math.max(read, 0);
        return read;
    }

    private int ready() {
        try {
            return in.available();
        } catch (IOException cannotTell) {
            // As with a channel over a pipe. If the fault is real, the next blocking read meets it.
            return 0;
        }
    }

    private EOFException truncated() {
        return new EOFException(
                "the data is cut short: it ends at offset " + Wording.number(position) + ", before its end mark");
    }
}
