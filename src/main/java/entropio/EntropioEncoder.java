package entropio;

import entropio.internal.engine.MemberEncoder;
import entropio.internal.memory.Buffers;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import org.jspecify.annotations.Nullable;

/**
 * Compresses buffers into one {@code .eio} member, as {@link java.util.zip.Deflater} does into DEFLATE data. The bytes
 * are those of an {@link EntropioOutputStream} with the same options and flushes, however input and output are cut.
 *
 * <pre>{@code
 * encoder.setInput(data);
 * encoder.finish();
 * while (!encoder.finished()) {
 *     send(buffer, encoder.encode(buffer));
 * }
 * }</pre>
 *
 * <p>It does no I/O. A call takes as long as coding does, and with threads may wait for a worker. There is nothing to
 * close or end. It serves one thread at a time.
 */
public final class EntropioEncoder {
    private final MemberEncoder member;
    private ByteBuffer input = ByteBuffer.wrap(Buffers.EMPTY);

    /** What was asked for, and waits for the input to be used up. */
    private boolean flushAsked;

    private boolean finishAsked;
    private @Nullable Throwable failure;

    /**
     * Creates an encoder of a level, with the default options.
     *
     * @param level how to trade speed for size
     */
    public EntropioEncoder(Level level) {
        this(level, Options.defaults());
    }

    /**
     * Creates an encoder of a level. Its {@link #flush} ends the block unless the options say otherwise, as with a codec.
     *
     * @param level how to trade speed for size
     * @param options how to write
     * @throws IllegalArgumentException if the options do not suit the level's codec
     */
    public EntropioEncoder(Level level, Options options) {
        this(level.codec(), level.applyTo(options));
    }

    /**
     * Creates an encoder with the default options.
     *
     * @param codec how to code the bytes
     */
    public EntropioEncoder(Codec codec) {
        this(codec, Options.defaults());
    }

    /**
     * Creates an encoder.
     *
     * @param codec how to code the bytes
     * @param options how to write
     * @throws IllegalArgumentException if the options do not suit the codec
     */
    public EntropioEncoder(Codec codec, Options options) {
        this.member = new MemberEncoder(options.forWriting(codec));
    }

    /**
     * Gives a whole array, as {@link #setInput(byte[], int, int)} does.
     *
     * @param data the bytes to compress
     */
    public void setInput(byte[] data) {
        setInput(ByteBuffer.wrap(data));
    }

    /**
     * Gives bytes to compress, in place of any that are still unread. They are not copied, so they must stay as they are
     * until {@link #needsInput}.
     *
     * @param data holds the bytes
     * @param offset where they start
     * @param length how many there are
     * @throws IllegalStateException if there are some, and the member is already being ended
     */
    public void setInput(byte[] data, int offset, int length) {
        setInput(ByteBuffer.wrap(data, offset, length));
    }

    /**
     * Gives the rest of a buffer, as {@link #setInput(byte[], int, int)} does. Its position moves as it is read.
     *
     * @param data may be direct, and read-only
     */
    public void setInput(ByteBuffer data) {
        if (data.hasRemaining() && member.finishing()) {
            throw new IllegalStateException("the member is finished; call reset() to start another");
        }
        input = data;
    }

    /** {@return whether the input is used up} Output may still be waiting: call {@code encode} until it gives 0. */
    public boolean needsInput() {
        return !input.hasRemaining();
    }

    /**
     * Has {@code encode} put out all the input given so far, so that it can be decoded at once. With {@linkplain
     * Options#withSyncFlush sync flush} off, an incomplete block stays buffered. With nothing new, nothing is written.
     */
    public void flush() {
        flushAsked = true;
        passOnFlush();
    }

    /** Has {@code encode} end the member once the input is used up. */
    public void finish() {
        finishAsked = true;
    }

    /** {@return whether the whole member has been put out} */
    public boolean finished() {
        return member.finished();
    }

    /**
     * Fills a whole array, as {@link #encode(ByteBuffer)} does.
     *
     * @param target gets the compressed bytes
     * @return how many were written
     */
    public int encode(byte[] target) {
        return encode(ByteBuffer.wrap(target));
    }

    /**
     * Fills part of an array, as {@link #encode(ByteBuffer)} does.
     *
     * @param target gets the compressed bytes
     * @param offset where they go
     * @param length the most to write
     * @return how many were written
     */
    public int encode(byte[] target, int offset, int length) {
        return encode(ByteBuffer.wrap(target, offset, length));
    }

    /**
     * Compresses until the buffer is full, more input is needed, or the member has ended.
     *
     * @param target gets the compressed bytes, and its position moves past them; may be direct
     * @return how many were written; 0 is neither the end nor an error
     * @throws ReadOnlyBufferException if the buffer is read-only
     * @throws IllegalStateException if a {@linkplain Options#withModel user's model} breaks its contract, or an earlier
     *     call has failed and there was no {@link #reset} since
     */
    public int encode(ByteBuffer target) {
        if (target.isReadOnly()) {
            throw new ReadOnlyBufferException();
        }
        if (failure != null) {
            throw new IllegalStateException("an earlier call failed: " + failure, failure);
        }
        int start = target.position();
        try {
            fill(target);
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
            member.release();
            throw thrown;
        }
        return target.position() - start;
    }

    /** Drops the input and the member so far, to start another. The options stay, and the tables are used again. */
    public void reset() {
        member.reset();
        input = ByteBuffer.wrap(Buffers.EMPTY);
        flushAsked = false;
        finishAsked = false;
        failure = null;
    }

    /** {@return the bytes put out since the start or the last reset} */
    public long compressedBytes() {
        return member.compressedBytes();
    }

    /** {@return the bytes of input used since the start or the last reset} */
    public long uncompressedBytes() {
        return member.uncompressedBytes();
    }

    /** Frees the tables and ends any threads. */
    void release() {
        member.release();
    }

    private void fill(ByteBuffer target) {
        while (true) {
            if (member.hasOutput()) {
                if (!target.hasRemaining()) {
                    return;
                }
                member.output().moveTo(target);
            } else if (member.finishing()) {
                return;
            } else if (input.hasRemaining()) {
                member.accept(input);
                passOnFlush();
            } else if (finishAsked) {
                member.finish();
            } else {
                return;
            }
        }
    }

    /** Fixes the flush's place as soon as the input reaches it, so that later input cannot move it. */
    private void passOnFlush() {
        if (flushAsked && !input.hasRemaining()) {
            flushAsked = false;
            member.flush();
        }
    }
}
