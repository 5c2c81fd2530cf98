package entropio.hadoop;

import entropio.error.MemoryLimitException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;

/** What our readers share: the checks before a read, and the wording of a passed limit. */
abstract class DecodingInputStream extends SplitCompressionInputStream {
    private final byte[] single = new byte[1];
    private boolean closed;

    DecodingInputStream(InputStream in, long start, long end) throws IOException {
        super(in, start, end);
    }

    /** Reads 1 to {@code length} bytes, all from one block, or returns -1 at the end. */
    abstract int decode(byte[] target, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        return read(single, 0, 1) < 0 ? -1 : single[0] & 0xFF;
    }

    @Override
    public final int read(byte[] b, int off, int len) throws IOException {
        Objects.checkFromIndexSize(off, len, b.length);
        if (closed) {
            throw new IOException("the stream is closed");
        }
        try {
            return len == 0 ? 0 : decode(b, off, len);
        } catch (MemoryLimitException refusal) {
            throw Settings.namingTheKey(refusal);
        }
    }

    @Override
    public final void close() throws IOException {
        if (!closed) {
            closed = true;
            super.close();
        }
    }
}
