package entropio;

import entropio.error.TrailingGarbageException;
import entropio.internal.engine.Failure;
import entropio.internal.engine.MemberDecoder;
import entropio.internal.format.BufferInput;
import entropio.internal.format.MemberGate;
import entropio.internal.format.Wording;
import entropio.internal.memory.Buffers;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * Takes {@code .eio} data of any codec, and writes it to its sink decompressed: for whatever pushes compressed bytes,
 * such as a download. Joined members pass as one stream, and zeros after a member are ignored.
 *
 * <p>A write passes on every block that it completes before it returns, and so blocks while those are decoded and while
 * the sink does. Only bytes whose checksum has held reach the sink, in arrays that it must not change.
 *
 * <p>Faults are those of an {@link EntropioInputStream}; data that is cut short is noticed by {@link #finish} and {@link
 * #close}. Once a call has failed, every later one throws a new exception with that failure as its cause. A
 * stream serves one thread at a time, and holds no monitor.
 */
public class DecodingOutputStream extends FilterOutputStream {
    private final BufferInput input = new BufferInput();
    private final MemberDecoder decoder;
    private final Failure failure = new Failure();
    private final byte[] single = new byte[1];
    private boolean finished;
    private boolean closed;

    /**
     * Creates a stream with the default options, without touching its sink.
     *
     * @param out the sink, which {@link #close} closes
     */
    public DecodingOutputStream(OutputStream out) {
        this(out, Options.defaults());
    }

    /**
     * Creates a stream, without touching its sink.
     *
     * @param out the sink, which {@link #close} closes
     * @param options how to read; with a {@linkplain Options#withSingleMember single member}, a second is refused as
     *     trailing garbage, since there is no source to leave it in
     */
    public DecodingOutputStream(OutputStream out, Options options) {
        super(Objects.requireNonNull(out, "out"));
        this.decoder = new MemberDecoder(input, options.forReading(MemberGate.OPEN));
    }

    /**
     * Writes one compressed byte.
     *
     * @throws IOException as {@link #write(byte[], int, int)}
     */
    @Override
    public void write(int b) throws IOException {
        single[0] = (byte) b;
        write(single, 0, 1);
    }

    /**
     * Writes compressed bytes. The array is not kept.
     *
     * @throws IOException if the data is foreign, damaged or past a limit, the sink fails, or the stream is finished or
     *     has failed
     */
    @Override
    public void write(byte[] b, int off, int len) throws IOException {
        Objects.checkFromIndexSize(off, len, b.length);
        failure.check();
        if (finished || closed) {
            throw new IOException(closed ? "the stream is closed" : "the stream is finished");
        }
        passOn(ByteBuffer.wrap(b, off, len));
    }

    /**
     * Flushes the sink, which has all that can be decoded already. After {@link #close} it does nothing.
     *
     * @throws IOException if the sink fails, or the stream has failed
     */
    @Override
    public void flush() throws IOException {
        failure.check();
        try {
            if (!closed) {
                out.flush();
            }
        } catch (IOException | RuntimeException | Error thrown) {
            fail(thrown);
            throw thrown;
        }
    }

    /**
     * Says that the data has ended, and leaves the sink open and unflushed. A second call does nothing.
     *
     * @throws java.io.EOFException if that is inside a member, or before the first
     * @throws IOException if the stream has failed
     */
    public void finish() throws IOException {
        failure.check();
        if (!finished) {
            finished = true;
            input.end();
            passOn(ByteBuffer.wrap(Buffers.EMPTY));
            decoder.close();
        }
    }

    /**
     * Finishes, then flushes and closes the sink. The sink is closed even if that fails. A second call does nothing.
     *
     * @throws IOException as {@link #finish}, or if the sink fails
     */
    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            failure.closeAfter(this::finishAndFlush, out);
        }
    }

    private void finishAndFlush() throws IOException {
        finish();
        out.flush();
    }

    private void passOn(ByteBuffer compressed) throws IOException {
        input.set(compressed);
        try {
            decoder.transferTo(out);
            // Only a single member leaves input unread.
            while (compressed.hasRemaining()) {
                if (compressed.get() != 0) {
                    throw new TrailingGarbageException("trailing garbage after the single member, which ends at offset "
                            + Wording.number(decoder.compressedBytes()) + "; all before it is intact");
                }
            }
        } catch (IOException | RuntimeException | Error thrown) {
            fail(thrown);
            throw thrown;
        } finally {
            input.clear();
        }
    }

    private void fail(Throwable thrown) {
        failure.record(thrown);
        decoder.close();
    }
}
