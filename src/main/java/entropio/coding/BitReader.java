package entropio.coding;

import entropio.internal.bits.Unaligned;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;

/**
 * Reads what a {@link BitWriter} wrote. It takes whatever the stream has ready into a buffer, so it may read past the
 * bits asked for, but it blocks only for those.
 *
 * <p>While an {@link ArithmeticDecoder} has an unfinished message here, other reads throw {@link
 * IllegalStateException}, since they would start at the wrong place.
 */
public final class BitReader implements Closeable {
    /** How many bytes already read stay in the buffer. That is more than an arithmetic decoder ever looks ahead. */
    private static final int HISTORY = 32;

    private static final int BUFFER_SIZE = 4096;

    private final InputStream in;

    /** Has eight spare bytes at its end. It grows only for a codeword that is longer than it. */
    private byte[] buffer = new byte[BUFFER_SIZE + Long.BYTES];

    /** The next bit and the end of the data, in bits from the start of the buffer. */
    private int position;

    private int limit;

    /** Bits that came before the buffer. */
    private long dropped;

    private boolean closed;
    private boolean lent;

    /**
     * Creates a reader, which touches the stream only at the first read.
     *
     * @param in where the bytes come from; {@link #close} closes it
     */
    public BitReader(InputStream in) {
        this.in = Objects.requireNonNull(in, "in");
    }

    /**
     * Reads one bit.
     *
     * @return 0 or 1
     * @throws EOFException if none is left
     * @throws IOException if the stream fails or this reader is closed
     */
    public int readBit() throws IOException {
        return (int) readBits(1);
    }

    /**
     * Reads a field, most significant bit first. If it fails, no bit is used up.
     *
     * @param count 0 to 64
     * @return the field, as an unsigned number
     * @throws IllegalArgumentException if the count is out of range
     * @throws EOFException if fewer bits are left
     * @throws IOException if the stream fails or this reader is closed
     */
    public long readBits(int count) throws IOException {
        Arguments.checkFieldWidth(count);
        checkFree();
        int high = count / 2;
        long field = lookAhead(0, high) << (count - high) | lookAhead(high, count - high);
        skip(count);
        return field;
    }

    /**
     * Skips to the next byte boundary, if not on one.
     *
     * @throws IOException if this reader is closed
     */
    public void alignToByte() throws IOException {
        checkFree();
        position += -position & 7;
    }

    /**
     * Tells whether the input is used up, and blocks until that is known. Padding counts as bits, so call {@link
     * #alignToByte} first.
     *
     * @return whether no bit is left
     * @throws IOException if the stream fails or this reader is closed
     */
    public boolean atEnd() throws IOException {
        checkFree();
        return !fill(1);
    }

    /** {@return how many bits have been read or skipped} Until an arithmetic message is finished, its look-ahead counts too. */
    public long bitCount() {
        return dropped + position;
    }

    /**
     * Closes the stream. Closing again does nothing.
     *
     * @throws IOException if the stream fails
     */
    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            in.close();
        }
    }

    /** Reserves this reader until {@link #giveBack}. */
    void lend() {
        checkNotLent();
        lent = true;
    }

    /** Ends a loan, and returns to a place at most {@link #HISTORY} bytes back. */
    void giveBack(long bitCount) {
        position = (int) (bitCount - dropped);
        lent = false;
    }

    /** Bits that can be read without touching the stream. */
    int buffered() {
        return limit - position;
    }

    /** The 0 to 56 bits that start this far ahead. Those that are not {@link #buffered} mean nothing. */
    long peek(int distance, int count) {
        int start = position + distance;
        return Unaligned.getLongBE(buffer, start >>> 3) << (start & 7) >>> 1 >>> ~count;
    }

    /** As {@link #peek}, but blocks until the bits have come. */
    long lookAhead(int distance, int count) throws IOException {
        if (buffered() < distance + count && !fill(distance + count)) {
            throw truncated();
        }
        return peek(distance, count);
    }

    /** Passes bits that are {@link #buffered}. */
    void skip(int count) {
        position += count;
    }

    /** Blocks until this many bits are {@link #buffered}, or returns false at the end of the stream. */
    boolean fill(int count) throws IOException {
        while (buffered() < count) {
            int drop = Math.max(0, (position >>> 3) - HISTORY);
            int kept = (limit >>> 3) - drop;
            System.arraycopy(buffer, drop, buffer, 0, kept);
            dropped += 8L * drop;
            position -= 8 * drop;
            limit = 8 * kept;
            if (kept == buffer.length - Long.BYTES) {
                buffer = Arrays.copyOf(buffer, 2 * kept + Long.BYTES);
            }
            int read = in.read(buffer, kept, buffer.length - Long.BYTES - kept);
            if (read < 0) {
                return false;
            }
            limit += 8 * read;
        }
        return true;
    }

    EOFException truncated() {
        return new EOFException("the input ends too soon, after " + (dropped + limit) / 8 + " bytes");
    }

    void checkFree() throws IOException {
        checkOpen();
        checkNotLent();
    }

    void checkOpen() throws IOException {
        if (closed) {
            throw new IOException("the bit reader is closed");
        }
    }

    private void checkNotLent() {
        if (lent) {
            throw new IllegalStateException("an arithmetic message is being read; finish its decoder first");
        }
    }
}
