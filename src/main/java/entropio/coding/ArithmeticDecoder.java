package entropio.coding;

import entropio.internal.zoom.ZoomDecoder;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads one message of an {@link ArithmeticEncoder}. It looks ahead, so it may block until 16 bytes past the symbol in
 * hand have come, or the input has ended. After an {@link IOException}, every later call throws that again.
 *
 * <p>Any bytes decode to some symbols, so damage other than a cut goes unnoticed.
 */
public final class ArithmeticDecoder {
    private final BitReader in;
    private final ZoomDecoder coder = new ZoomDecoder();
    private final long firstBit;
    private boolean started;
    private boolean finished;
    private @Nullable IOException failure;

    /**
     * Starts on a message, which has the sole use of the reader until {@link #finish}. Nothing is read yet.
     *
     * @param in where the bits come from
     * @throws IllegalStateException if another message is unfinished there
     */
    public ArithmeticDecoder(BitReader in) {
        in.lend();
        this.in = in;
        firstBit = in.bitCount();
    }

    /**
     * Decodes a symbol, and then updates the model with it.
     *
     * @param model a model in the state that the encoder's had at this symbol
     * @return the symbol
     * @throws EOFException if the input ends before it settles the symbol
     * @throws IllegalArgumentException if the model's answers contradict each other
     * @throws IllegalStateException if the message is finished
     * @throws IOException if the reader fails or is closed
     */
    public int decode(Model model) throws IOException {
        if (finished) {
            throw new IllegalStateException("the message is finished");
        }
        prepare();
        int symbol;
        try {
            symbol = step(model);
        } catch (UncheckedIOException e) {
            throw fail(Objects.requireNonNull(e.getCause()));
        }
        if (!coder.isCertain()) {
            throw fail(in.truncated());
        }
        model.update(symbol);
        return symbol;
    }

    private int step(Model model) {
        long total = Shares.total(model);
        long target = coder.targetWide(total);
        int symbol = model.symbolAt(target);
        long cumulative = model.cumulative(symbol);
        long frequency = model.frequency(symbol);
        Shares.check(symbol, cumulative, frequency, total);
        if (target < cumulative || target - cumulative >= frequency) {
            throw new IllegalArgumentException("the model finds symbol " + symbol + " at " + target
                    + ", outside its run of " + frequency + " from " + cumulative);
        }
        coder.acceptWide(cumulative, frequency);
        return symbol;
    }

    /**
     * After the last symbol, frees the reader and leaves it just past the message. Finishing again does nothing.
     *
     * @throws EOFException if the end of the message is missing
     * @throws IOException if the reader fails or is closed
     */
    public void finish() throws IOException {
        if (finished) {
            return;
        }
        prepare();
        long end = firstBit + Byte.SIZE * coder.delimitedLength();
        if (end > in.bitCount()) {
            throw fail(in.truncated());
        }
        finished = true;
        in.giveBack(end);
    }

    private void prepare() throws IOException {
        if (failure != null) {
            throw failure;
        }
        in.checkOpen();
        if (!started) {
            started = true;
            try {
                coder.start(this::read);
            } catch (UncheckedIOException e) {
                throw fail(Objects.requireNonNull(e.getCause()));
            }
        }
    }

    private IOException fail(IOException cause) {
        failure = cause;
        return cause;
    }

    /** Hands over a few bytes at a time, so that the reader can take back all that lie past the message. */
    private int read(byte[] bytes, int offset, int length) {
        try {
            if (!in.fill(Byte.SIZE)) {
                return -1;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            // The coder is left in the middle of a step, so it cannot try again.
            failure = new IOException("the stream failed: " + e, e);
            throw e;
        }
        int count = Math.min(Math.min(length, Long.BYTES), in.buffered() / Byte.SIZE);
        for (int i = 0; i < count; i++) {
            bytes[offset + i] = (byte) in.peek(0, Byte.SIZE);
            in.skip(Byte.SIZE);
        }
        return count;
    }
}
