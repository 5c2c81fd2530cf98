package entropio;

import entropio.internal.engine.FrameReader;
import entropio.internal.format.MemberGate;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;

/**
 * Decompresses {@code .eio} data of any codec. Joined members read as one stream.
 *
 * <p>A read returns only bytes whose checksum has held. It blocks until one block has arrived, and never waits for more
 * while it has bytes to give. The source is asked for no byte past the block or member that is being read.
 *
 * <p>Input that is cut short is an {@link java.io.EOFException}, and any other fault in it an {@link
 * entropio.error.EntropioException}. Once a call has failed, every later one but {@link #close} throws that failure
 * again. The one exception is the source's {@link java.net.SocketTimeoutException}: it loses nothing, and reading may go
 * on, except after {@code readAllBytes} or {@code readNBytes}, which drop what they had gathered. A stream serves one
 * thread at a time, and holds no monitor.
 */
public class EntropioInputStream extends FilterInputStream {
    private final FrameReader reader;
    private boolean closed;

    /**
     * Creates a stream with the default options, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     */
    public EntropioInputStream(InputStream in) {
        this(in, Options.defaults());
    }

    /**
     * Creates a stream, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     * @param options how to read
     */
    public EntropioInputStream(InputStream in, Options options) {
        this(in, options, MemberGate.OPEN);
    }

    EntropioInputStream(InputStream in, Options options, MemberGate filter) {
        super(Objects.requireNonNull(in, "in"));
        this.reader = new FrameReader(in, options.forReading(filter));
    }

    @Override
    public int read() throws IOException {
        return reader.read();
    }

    /**
     * Reads up to {@code len} bytes, from one block at most. If the block is damaged, the range may have been zeroed.
     *
     * @return the number read; 0 if {@code len} is 0; -1 at the end
     */
    @Override
    public int read(byte[] b, int off, int len) throws IOException {
        Objects.checkFromIndexSize(off, len, b.length);
        return reader.read(b, off, len);
    }

    /**
     * Decodes, verifies and discards up to {@code n} bytes.
     *
     * @throws IllegalArgumentException if {@code n} is negative
     */
    @Override
    public long skip(long n) throws IOException {
        if (n < 0) {
            throw new IllegalArgumentException("cannot skip " + n + " bytes");
        }
        return reader.skip(n);
    }

    @Override
    public long transferTo(OutputStream out) throws IOException {
        return reader.transferTo(Objects.requireNonNull(out, "out"));
    }

    /** {@return the decoded bytes that are ready; the source is not touched} */
    @Override
    public int available() throws IOException {
        return reader.available();
    }

    /** {@return false} */
    @Override
    public boolean markSupported() {
        return false;
    }

    /** Does nothing. */
    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // There is no state to guard.
    public void mark(int readlimit) {}

    /**
     * Is not supported.
     *
     * @throws IOException always
     */
    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // There is no state to guard.
    public void reset() throws IOException {
        throw new IOException("mark and reset are not supported");
    }

    /** Closes the source. A second call does nothing. */
    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            reader.close();
            in.close();
        }
    }

    /** {@return the bytes taken from the source so far} */
    public long compressedBytes() {
        return reader.compressedBytes();
    }

    /** {@return the bytes read or skipped from this stream so far} */
    public long uncompressedBytes() {
        return reader.uncompressedBytes();
    }
}
