package entropio.compress;

import entropio.Codec;
import entropio.EntropioOutputStream;
import entropio.Options;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.compressors.CompressorOutputStream;

/**
 * An {@link EntropioOutputStream} in Commons Compress's shape. It blocks, flushes and fails as that does.
 *
 * @param <T> the sink's type
 */
public final class EntropioCompressorOutputStream<T extends OutputStream> extends CompressorOutputStream<T> {
    // Before Commons Compress 1.27 the superclass is a bare OutputStream, and before 1.28 it cannot finish.
    // The host picks the version, so this class uses nothing that it inherits.
    private final T sink;
    private final EntropioOutputStream encoder;
    private boolean closed;

    /**
     * Creates a stream with the default options, without touching its sink.
     *
     * @param out the sink, which {@link #close} closes
     * @param codec how to code the bytes
     */
    public EntropioCompressorOutputStream(T out, Codec codec) {
        this(out, codec, Options.defaults());
    }

    /**
     * Creates a stream, without touching its sink.
     *
     * @param out the sink, which {@link #close} closes
     * @param codec how to code the bytes
     * @param options how to write
     * @throws IllegalArgumentException if the options do not suit the codec
     */
    public EntropioCompressorOutputStream(T out, Codec codec, Options options) {
        this.sink = out;
        this.encoder = new EntropioOutputStream(out, codec, options);
    }

    @Override
    public void write(int b) throws IOException {
        encoder.write(b);
    }

    @Override
    public void write(byte[] b, int off, int len) throws IOException {
        encoder.write(b, off, len);
    }

    /** Writes text straight to the sink, uncompressed, as Commons Compress's own writers do. */
    @Override
    public byte[] writeUsAsciiRaw(String data) throws IOException {
        byte[] bytes = data.getBytes(StandardCharsets.US_ASCII);
        sink.write(bytes);
        return bytes;
    }

    /** As {@link EntropioOutputStream#flush}. */
    @Override
    public void flush() throws IOException {
        encoder.flush();
    }

    /** Ends the member, and leaves the sink open. A second call does nothing. */
    @Override
    public void finish() throws IOException {
        encoder.finish();
    }

    /** Finishes, and closes the sink even if that fails. A second call does nothing. */
    @Override
    public void close() throws IOException {
        closed = true;
        encoder.close();
    }

    @Override
    public boolean isClosed() {
        return closed;
    }
}
