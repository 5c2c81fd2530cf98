package entropio;

import entropio.internal.engine.Failure;
import entropio.internal.format.CompressedInput;
import entropio.internal.format.StreamInput;
import entropio.internal.memory.Buffers;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Objects;

/**
 * Reads plain data from its source, and gives it compressed, as one {@code .eio} member: for whatever wants to pull
 * compressed bytes, such as the body of an upload. They are the bytes of an {@link EntropioOutputStream} that is never
 * flushed.
 *
 * <p>A read blocks until the source has given a whole block or has ended, and never while there are bytes to give. After
 * the source's {@link InterruptedIOException}, reading may go on. After any other failure every call but {@link #close}
 * fails, and no end mark is given. A stream serves one thread at a time, and holds no monitor.
 */
public class EncodingInputStream extends FilterInputStream {
    private static final int FIRST_CHUNK = 4 << 10;
    private static final int MAX_CHUNK = 64 << 10;

    private final StreamInput source;
    private final EntropioEncoder encoder;
    private final Failure failure = new Failure();
    private final byte[] single = new byte[1];

    /** Grows while the source fills it. */
    private byte[] chunk = Buffers.EMPTY;

    private int lastRead;
    private boolean closed;

    /**
     * Creates a stream of a level, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     * @param level how to trade speed for size
     */
    public EncodingInputStream(InputStream in, Level level) {
        this(in, level, Options.defaults());
    }

    /**
     * Creates a stream of a level with options, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     * @param level how to trade speed for size
     * @param options how to write
     * @throws IllegalArgumentException if the options do not suit the level's codec
     */
    public EncodingInputStream(InputStream in, Level level, Options options) {
        this(in, level.codec(), level.applyTo(options));
    }

    /**
     * Creates a stream with the default options, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     * @param codec how to code the bytes
     */
    public EncodingInputStream(InputStream in, Codec codec) {
        this(in, codec, Options.defaults());
    }

    /**
     * Creates a stream, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     * @param codec how to code the bytes
     * @param options how to write
     * @throws IllegalArgumentException if the options do not suit the codec
     */
    public EncodingInputStream(InputStream in, Codec codec, Options options) {
        super(Objects.requireNonNull(in, "in"));
        this.source = new StreamInput(in);
        this.encoder = new EntropioEncoder(codec, options);
    }

    @Override
    public int read() throws IOException {
        return read(single, 0, 1) < 0 ? -1 : single[0] & 0xFF;
    }

    @Override
    public int read(byte[] b, int off, int len) throws IOException {
        Objects.checkFromIndexSize(off, len, b.length);
        requireSound();
        try {
            return len == 0 ? 0 : encodeSome(b, off, len);
        } catch (InterruptedIOException timeout) {
            throw timeout;
        } catch (IOException | RuntimeException | Error thrown) {
            failure.record(thrown);
            encoder.release();
            throw thrown;
        }
    }

    /**
     * Makes and discards compressed bytes, up to {@code n} of them and no more than one read gives.
     *
     * @throws IllegalArgumentException if {@code n} is negative
     */
    @Override
    public long skip(long n) throws IOException {
        if (n < 0) {
            throw new IllegalArgumentException("cannot skip " + n + " bytes");
        }
        return Math.max(0, read(new byte[(int) Math.min(n, MAX_CHUNK)]));
    }

    /** {@return 1 until the member's last byte has been read, and then 0, as a {@code DeflaterInputStream} does} */
    @Override
    public int available() throws IOException {
        requireSound();
        return encoder.finished() ? 0 : 1;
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
            encoder.release();
            in.close();
        }
    }

    private int encodeSome(byte[] target, int offset, int length) throws IOException {
        while (!encoder.finished()) {
            int count = encoder.encode(target, offset, length);
            if (count > 0) {
                return count;
            }
            if (lastRead == chunk.length) {
                chunk = Buffers.atLeast(chunk, Math.min(MAX_CHUNK, Math.max(FIRST_CHUNK, 4 * lastRead)), MAX_CHUNK);
            }
            lastRead = source.read(chunk, 0, chunk.length);
            if (lastRead == CompressedInput.END) {
                encoder.finish();
            } else {
                encoder.setInput(chunk, 0, lastRead);
            }
        }
        return -1;
    }

    private void requireSound() throws IOException {
        if (closed) {
            throw new IOException("the stream is closed");
        }
        failure.check();
    }
}
