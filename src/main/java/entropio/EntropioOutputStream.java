package entropio;

import entropio.internal.engine.MemberWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/**
 * Compresses what is written to it into one {@code .eio} member.
 *
 * <p>The constructors without a {@link Codec} stand in for those of {@link java.util.zip.GZIPOutputStream}. They write
 * {@link Level#LEVEL_3} unless they are given another, and like those have no sync flush unless it is asked for.
 *
 * <p>Bytes are buffered into blocks, so the sink needs no buffer of its own. A call blocks while a block is coded and
 * while the sink does. The output depends only on the data, the codec, the options and the flush points.
 *
 * <p>Once a call has failed, every later one throws an {@link IOException} with that failure's message, and with the
 * failure as its cause. No end mark is written, so a reader can tell that the data is incomplete. A stream serves one
 * thread at a time, and holds no monitor.
 */
public class EntropioOutputStream extends FilterOutputStream {
    private final MemberWriter writer;

    /**
     * Creates a stream of level 3, without touching its sink.
     *
     * @param out the sink, which {@link #close} closes
     */
    public EntropioOutputStream(OutputStream out) {
        this(out, false);
    }

    /**
     * Creates a stream of level 3 with a choice of flushing, without touching its sink.
     *
     * @param out the sink, which {@link #close} closes
     * @param syncFlush as {@link Options#withSyncFlush}
     */
    public EntropioOutputStream(OutputStream out, boolean syncFlush) {
        this(out, Level.LEVEL_3, Options.defaults().withSyncFlush(syncFlush));
    }

    /**
     * As {@link #EntropioOutputStream(OutputStream)}, for code that was written for GZIP's constructor.
     *
     * @param out the sink, which {@link #close} closes
     * @param bufferSize not a level, and not used: whole blocks go to the sink
     * @throws IllegalArgumentException if the size is not positive
     */
    public EntropioOutputStream(OutputStream out, int bufferSize) {
        this(out, bufferSize, false);
    }

    /**
     * As {@link #EntropioOutputStream(OutputStream, boolean)}, for code that was written for GZIP's constructor.
     *
     * @param out the sink, which {@link #close} closes
     * @param bufferSize not a level, and not used: whole blocks go to the sink
     * @param syncFlush as {@link Options#withSyncFlush}
     * @throws IllegalArgumentException if the size is not positive
     */
    public EntropioOutputStream(OutputStream out, int bufferSize, boolean syncFlush) {
        this(out, syncFlush);
        Options.requireBufferSize(bufferSize);
    }

    /**
     * Creates a stream of a level, without touching its sink.
     *
     * @param out the sink, which {@link #close} closes
     * @param level how to trade speed for size
     */
    public EntropioOutputStream(OutputStream out, Level level) {
        this(out, level, Options.defaults());
    }

    /**
     * Creates a stream of a level with options, without touching its sink.
     *
     * @param out the sink, which {@link #close} closes
     * @param level how to trade speed for size
     * @param options how to write
     * @throws IllegalArgumentException if the options do not suit the level's codec
     */
    public EntropioOutputStream(OutputStream out, Level level, Options options) {
        this(out, level.codec(), level.applyTo(options).flushingAsGzip());
    }

    /**
     * Creates a stream with the default options, without touching its sink.
     *
     * @param out the sink, which {@link #close} closes
     * @param codec how to code the bytes
     */
    public EntropioOutputStream(OutputStream out, Codec codec) {
        this(out, codec, Options.defaults());
    }

    /**
     * Creates a stream, without touching its sink.
     *
     * @param out the sink, which {@link #close} closes
     * @param codec how to code the bytes
     * @param options how to write
     * @throws IllegalArgumentException if the order or model memory is out of the codec's range, or the codec does not
     *     take the dictionary or the user's model
     */
    public EntropioOutputStream(OutputStream out, Codec codec, Options options) {
        super(Objects.requireNonNull(out, "out"));
        this.writer = new MemberWriter(out, options.forWriting(codec));
    }

    /**
     * Writes one byte.
     *
     * @throws IOException if the sink fails, or the stream is finished or has failed
     */
    @Override
    public void write(int b) throws IOException {
        writer.write(b);
    }

    /**
     * Writes bytes. The array is not kept.
     *
     * @throws IOException if the sink fails, or the stream is finished or has failed
     */
    @Override
    public void write(byte[] b, int off, int len) throws IOException {
        Objects.checkFromIndexSize(off, len, b.length);
        writer.write(b, off, len);
    }

    /**
     * Flushes the sink. With {@linkplain Options#withSyncFlush sync flush}, it first makes all that was written decodable
     * at once; without, an incomplete block stays buffered. After {@link #close} it does nothing.
     *
     * @throws IOException if the sink fails, or the stream has failed
     */
    @Override
    public void flush() throws IOException {
        writer.flush();
    }

    /**
     * Ends the member, and leaves the sink open and unflushed, so that more can follow on it. A second call does nothing.
     *
     * @throws IOException if the sink fails, or the stream has failed
     */
    public void finish() throws IOException {
        writer.finish();
    }

    /**
     * Finishes, then flushes and closes the sink. The sink is closed even if that fails. A second call does nothing.
     *
     * @throws IOException if the sink fails, or the stream has failed
     */
    @Override
    public void close() throws IOException {
        writer.close();
    }

    /** {@return the bytes written to the sink so far} */
    public long compressedBytes() {
        return writer.compressedBytes();
    }

    /** {@return the bytes written to this stream so far} */
    public long uncompressedBytes() {
        return writer.uncompressedBytes();
    }
}
