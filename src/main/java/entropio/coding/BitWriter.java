package entropio.coding;

import entropio.internal.bits.Unaligned;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes bits to a stream, filling each byte from its most significant bit. It buffers, and blocks only when the stream
 * does. After the stream fails, every later write throws that failure again.
 *
 * <p>While an {@link ArithmeticEncoder} has an unfinished message here, other writes throw {@link
 * IllegalStateException}, since they would land inside that message.
 */
public final class BitWriter implements Closeable, Flushable {
    private static final int BUFFER_SIZE = 4096;

    private final OutputStream out;
    private final byte[] buffer = new byte[BUFFER_SIZE + Long.BYTES];

    /** Whole bytes in the buffer. */
    private int filled;

    /** The last {@code bitCount % 8} bits of this follow the whole bytes. */
    private long held;

    private long bitCount;
    private boolean closed;
    private @Nullable IOException failure;

    /** Ends the message that has the sole use of this writer. */
    private @Nullable Closeable borrower;

    /**
     * Creates a writer.
     *
     * @param out where the bytes go; {@link #close} closes it
     */
    public BitWriter(OutputStream out) {
        this.out = Objects.requireNonNull(out, "out");
    }

    /**
     * Writes one bit.
     *
     * @param bit 0 or 1
     * @throws IllegalArgumentException if it is neither
     * @throws IOException if the stream fails or this writer is closed
     */
    public void writeBit(int bit) throws IOException {
        writeBits(bit, 1);
    }

    /**
     * Writes a field, most significant bit first.
     *
     * @param value an unsigned number that fits in {@code count} bits; mask a negative one first
     * @param count 0 to 64
     * @throws IllegalArgumentException if the count is out of range, or the value does not fit
     * @throws IOException if the stream fails or this writer is closed
     */
    public void writeBits(long value, int count) throws IOException {
        Arguments.checkFieldWidth(count);
        if (count < Long.SIZE && value >>> count != 0) {
            throw new IllegalArgumentException(value + " does not fit in an unsigned " + count + "-bit field");
        }
        checkFree();
        if (count > Integer.SIZE) {
            put(value >>> Integer.SIZE, count - Integer.SIZE);
            put(value & 0xFFFF_FFFFL, Integer.SIZE);
        } else {
            put(value, count);
        }
    }

    /**
     * Writes zeros up to the next byte boundary, if not on one.
     *
     * @throws IOException if the stream fails or this writer is closed
     */
    public void alignToByte() throws IOException {
        writeBits(0, (int) -bitCount & 7);
    }

    /** {@return how many bits have been written, padding included} An arithmetic message counts in full only once it is finished. */
    public long bitCount() {
        return bitCount;
    }

    /**
     * Sends all whole bytes and flushes the stream. Up to seven bits stay behind, unless {@link #alignToByte} came
     * first. So does the end of an unfinished arithmetic message.
     *
     * @throws IOException if the stream fails or this writer is closed
     */
    @Override
    public void flush() throws IOException {
        checkUsable();
        send(true);
    }

    /**
     * Finishes any arithmetic message, pads the last byte with zeros, sends it, and closes the stream even if that
     * fails. Closing again does nothing.
     *
     * @throws IOException if the stream fails, or failed before
     */
    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        if (failure != null) {
            // The caller's try-with-resources may hold the stored failure, which cannot be added to itself.
            closed = true;
            closeStreamAfter(failure);
            throw new IOException("the output is incomplete: " + failure.getMessage(), failure);
        }
        try {
            if (borrower != null) {
                borrower.close();
            }
            alignToByte();
            send(true);
        } catch (IOException | RuntimeException first) {
            closeStreamAfter(first);
            throw first;
        } finally {
            closed = true;
        }
        out.close();
    }

    @SuppressWarnings("ReferenceEquality")
    private void closeStreamAfter(Exception first) {
        try {
            out.close();
        } catch (IOException | RuntimeException second) {
            if (second != first) {
                first.addSuppressed(second);
            }
        }
    }

    /** Reserves this writer until {@link #giveBack}. Closing it first runs the ending. */
    void lend(Closeable ending) {
        checkNotLent();
        borrower = ending;
    }

    void giveBack() {
        borrower = null;
    }

    /** Writes a value that fits in 0 to 56 bits, with no checks. */
    void put(long value, int count) throws IOException {
        int pending = ((int) bitCount & 7) + count;
        held = held << count | value;
        Unaligned.putLongBE(buffer, filled, held << -pending);
        filled += pending >>> 3;
        bitCount += count;
        if (filled >= BUFFER_SIZE) {
            send(false);
        }
    }

    void checkFree() throws IOException {
        checkUsable();
        checkNotLent();
    }

    void checkUsable() throws IOException {
        if (closed) {
            throw new IOException("the bit writer is closed");
        }
        if (failure != null) {
            throw failure;
        }
    }

    private void checkNotLent() {
        if (borrower != null) {
            throw new IllegalStateException("an arithmetic message is being written; finish its encoder first");
        }
    }

    private void send(boolean flush) throws IOException {
        int count = filled;
        filled = 0;
        try {
            out.write(buffer, 0, count);
            if (flush) {
                out.flush();
            }
        } catch (IOException e) {
            failure = e;
            throw e;
        } catch (RuntimeException e) {
            // The bytes are lost all the same, so the output must not go on as if it were whole.
            failure = new IOException("the stream failed: " + e, e);
            throw e;
        }
    }
}
