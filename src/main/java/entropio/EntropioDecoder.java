package entropio;

import entropio.internal.engine.MemberDecoder;
import entropio.internal.format.BufferInput;
import entropio.internal.format.MemberGate;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Objects;

/**
 * Decompresses one {@code .eio} member from buffers, as {@link java.util.zip.Inflater} does DEFLATE data. It gives only
 * bytes whose checksum has held, so it gives none of a block until all of that has come. For joined members, {@link
 * #reset} it and give it the {@link #remaining} input, or use a {@link DecodingOutputStream}.
 *
 * <pre>{@code
 * decoder.setInput(packet);
 * for (int count = decoder.decode(buffer); count > 0; count = decoder.decode(buffer)) {
 *     use(buffer, count);
 * }
 * }</pre>
 *
 * <p>Input that is cut short throws nothing: the decoder needs input, and is not {@link #finished}. Any other fault is
 * an {@link entropio.error.EntropioException}, as from an {@link EntropioInputStream}, and is thrown by every later
 * {@code decode} until a reset.
 *
 * <p>It does no I/O. A call takes as long as decoding does, and with threads may wait for a worker. There is nothing to
 * close or end. It serves one thread at a time.
 */
public final class EntropioDecoder {
    private final BufferInput input = new BufferInput();
    private final MemberDecoder member;

    /** Creates a decoder with the default options. */
    public EntropioDecoder() {
        this(Options.defaults());
    }

    /**
     * Creates a decoder.
     *
     * @param options how to read; the output limit holds from one reset to the next
     */
    public EntropioDecoder(Options options) {
        this.member =
                new MemberDecoder(input, options.forReading(MemberGate.OPEN).withSingleMember());
    }

    /**
     * Gives a whole array, as {@link #setInput(byte[], int, int)} does.
     *
     * @param compressed the bytes to decompress
     */
    public void setInput(byte[] compressed) {
        setInput(ByteBuffer.wrap(compressed));
    }

    /**
     * Gives bytes to decompress, in place of any that are still unread. They are not copied, so they must stay as they
     * are until {@link #needsInput}.
     *
     * @param compressed holds the bytes
     * @param offset where they start
     * @param length how many there are
     */
    public void setInput(byte[] compressed, int offset, int length) {
        setInput(ByteBuffer.wrap(compressed, offset, length));
    }

    /**
     * Gives the rest of a buffer, as {@link #setInput(byte[], int, int)} does. Its position moves as it is read, and
     * never past the member's end.
     *
     * @param compressed may be direct, and read-only
     */
    public void setInput(ByteBuffer compressed) {
        input.set(Objects.requireNonNull(compressed, "compressed"));
    }

    /**
     * {@return whether the input is used up} Output may still be waiting: call {@code decode} until it gives 0. While a
     * fault waits to be thrown, this is false.
     */
    public boolean needsInput() {
        return input.remaining() == 0 && !member.failure().unreported();
    }

    /** {@return the bytes of input that are unread} Once finished, they are those after the member, padding included. */
    public int remaining() {
        return input.remaining();
    }

    /** {@return whether the member's end has been read and checked, and all its data put out} */
    public boolean finished() {
        return member.finished();
    }

    /**
     * Fills a whole array, as {@link #decode(ByteBuffer)} does.
     *
     * @param target gets the data
     * @return how many bytes were written
     * @throws IOException as {@link #decode(ByteBuffer)}
     */
    public int decode(byte[] target) throws IOException {
        return decode(ByteBuffer.wrap(target));
    }

    /**
     * Fills part of an array, as {@link #decode(ByteBuffer)} does.
     *
     * @param target gets the data
     * @param offset where it goes
     * @param length the most to write
     * @return how many bytes were written
     * @throws IOException as {@link #decode(ByteBuffer)}
     */
    public int decode(byte[] target, int offset, int length) throws IOException {
        return decode(ByteBuffer.wrap(target, offset, length));
    }

    /**
     * Decompresses until the buffer is full, more input is needed, or the member has ended. A fault that is met after
     * some bytes were written is thrown by the next call, and may have zeroed some of the room after them.
     *
     * @param target gets the data, and its position moves past it; may be direct
     * @return how many bytes were written; 0 is neither the end nor an error
     * @throws ReadOnlyBufferException if the buffer is read-only
     * @throws IOException if the input is foreign or damaged, passes a limit, or needs a dictionary or a model that the
     *     options lack
     */
    public int decode(ByteBuffer target) throws IOException {
        if (target.isReadOnly()) {
            throw new ReadOnlyBufferException();
        }
        return member.drainTo(target);
    }

    /** Drops the input and the member so far, to start on another. The options stay, and the tables are used again. */
    public void reset() {
        input.clear();
        member.reset(input);
    }

    /** {@return the bytes of input used since the start or the last reset} */
    public long compressedBytes() {
        return member.compressedBytes();
    }

    /** {@return the bytes put out since the start or the last reset} */
    public long uncompressedBytes() {
        return member.uncompressedBytes();
    }
}
