package entropio.internal.engine;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** Pumps a {@link MemberEncoder} into a sink, and holds a writing stream's rules for flushing, closing and failing. */
public final class MemberWriter {
    private final OutputStream sink;
    private final MemberEncoder encoder;
    private final Failure failure = new Failure();
    private final byte[] single = new byte[1];
    private boolean closed;

    public MemberWriter(OutputStream sink, WriteSettings settings) {
        this.sink = sink;
        this.encoder = new MemberEncoder(settings);
    }

    public long compressedBytes() {
        return encoder.compressedBytes();
    }

    public long uncompressedBytes() {
        return encoder.uncompressedBytes();
    }

    public void write(int value) throws IOException {
        // The encoder of a stream that has ended or failed is released, and takes no offer.
        if (!encoder.offer(value)) {
            single[0] = (byte) value;
            write(single, 0, 1);
        }
    }

    public void write(byte[] data, int offset, int length) throws IOException {
        failure.check();
        if (encoder.finishing()) {
            throw new IOException(closed ? "the stream is closed" : "the stream is finished");
        }
        try {
            for (int done = 0; done < length; ) {
                done += encoder.accept(data, offset + done, length - done);
                drain();
            }
        } catch (IOException | RuntimeException | Error thrown) {
            fail(thrown);
            throw thrown;
        }
    }

    public void flush() throws IOException {
        failure.check();
        if (closed) {
            return;
        }
        try {
            encoder.flush();
            drain();
            sink.flush();
        } catch (IOException | RuntimeException | Error thrown) {
            fail(thrown);
            throw thrown;
        }
    }

    public void finish() throws IOException {
        failure.check();
        try {
            encoder.finish();
            drain();
            encoder.release();
        } catch (IOException | RuntimeException | Error thrown) {
            fail(thrown);
            throw thrown;
        }
    }

    public void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        // Not a lambda, the first of which costs a JVM tens of milliseconds.
        Closeable finishAndFlush = new Closeable() {
            @Override
            public void close() throws IOException {
                finish();
                sink.flush();
            }
        };
        failure.closeAfter(finishAndFlush, sink);
    }

    private void drain() throws IOException {
        while (encoder.hasOutput()) {
            encoder.output().writeTo(sink);
        }
    }

    private void fail(Throwable thrown) {
        encoder.release();
        failure.record(thrown);
    }
}
