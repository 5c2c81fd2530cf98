package entropio;

import entropio.internal.engine.MemberDecoder;
import entropio.internal.engine.ReadSettings;
import entropio.internal.format.MemberGate;
import entropio.internal.format.StreamInput;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;

/**
 * Decompresses {@code .eio} data of any level, codec and transform. Joined members read as one stream, and zeros after a
 * member are ignored.
 *
 * <p>A read returns only bytes whose checksum has held. It blocks until one block has arrived, and never waits for more
 * while it has bytes to give. The source is asked for no byte past the block or member that is being read.
 *
 * <p>Input that is cut short is an {@link java.io.EOFException}, and any other fault in it an {@link
 * entropio.error.EntropioException}. Once a call has failed, every later one but {@link #close} throws a new exception
 * with that failure's message, of its class if that is one of these, and with the failure as its cause. The one exception
 * is the source's {@link java.io.InterruptedIOException}, such as a socket's timeout: it loses nothing, and reading may
 * go on, except after {@code readAllBytes} or {@code readNBytes}, which drop what they had gathered. A stream serves one
 * thread at a time, and holds no monitor.
 */
public class EntropioInputStream extends FilterInputStream {
    private final StreamInput source;
    private final MemberDecoder reader;
    private final boolean singleMember;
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
     * As {@link #EntropioInputStream(InputStream)}, for code that was written for GZIP's constructor.
     *
     * @param in the source, which {@link #close} closes
     * @param bufferSize not used: whole blocks are taken from the source
     * @throws IllegalArgumentException if the size is not positive
     */
    public EntropioInputStream(InputStream in, int bufferSize) {
        this(in);
        Options.requireBufferSize(bufferSize);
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
        ReadSettings settings = options.forReading(filter);
        this.source = new StreamInput(in);
        this.reader = new MemberDecoder(source, settings);
        this.singleMember = settings.singleMember();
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

    /** Writes out all the rest. The sink must not change the arrays that it is given: later blocks may copy from them. */
    @Override
    public long transferTo(OutputStream out) throws IOException {
        return reader.transferTo(Objects.requireNonNull(out, "out"));
    }

    /**
     * Decodes the next block if none is ready and the source has all of it {@linkplain InputStream#available available}.
     * It never waits for the source, so it is 0 at the end, and also where the source has paused or is cut short: only
     * a read tells those apart. It takes the source's word, so it waits if that reports bytes which it has yet to get.
     *
     * @return the bytes that can be read without blocking; 1 if the next read will report a fault
     */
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

    /**
     * Closes the source, and never waits for it. A second call does nothing. With a {@linkplain Options#withSingleMember
     * single member} whose data has all been read, it first takes the end mark, if the source has that available.
     *
     * @throws IOException if the source fails, or that end mark is damaged
     */
    @Override
    @SuppressWarnings("try") // The resource is named only to be closed.
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try (InputStream closing = in) {
                leaveMember();
            }
        }
    }

    private void leaveMember() throws IOException {
        boolean started = reader.compressedBytes() > 0;
        try {
            if (singleMember && source.surelyHasBytes()) {
                reader.passEndMark();
            }
        } catch (IOException fault) {
            // A member with no data needs no read. But a stream that was never read vouches for nothing.
            if (started) {
                throw fault;
            }
        } finally {
            reader.close();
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
