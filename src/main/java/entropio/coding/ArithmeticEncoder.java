package entropio.coding;

import entropio.internal.zoom.ZoomEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Writes one message by arithmetic coding, with the zooming rules and their underflow counter. Each symbol may have a
 * different model. The message takes a whole number of bytes, at most 11 bits more than the information in its symbols,
 * rounding aside, and it decodes the same whatever follows it.
 *
 * <p>Up to 512 bytes, and any run of pending bits, reach the writer only at {@link #finish}.
 */
public final class ArithmeticEncoder {
    private final BitWriter out;
    private final ZoomEncoder coder = new ZoomEncoder();
    private boolean finished;

    /**
     * Starts a message, which has the sole use of the writer until {@link #finish}.
     *
     * @param out where the bits go; it need not be on a byte boundary
     * @throws IllegalStateException if another message is unfinished there
     */
    public ArithmeticEncoder(BitWriter out) {
        this.out = out;
        coder.start(this::write);
        out.lend(this::finish);
    }

    /**
     * Codes a symbol, and then updates the model with it.
     *
     * @param symbol a symbol of the model's alphabet
     * @param model how likely each symbol is here
     * @throws IllegalArgumentException if the model gives the symbol no valid run; the message is then as it was
     * @throws IllegalStateException if the message is finished
     * @throws IOException if the writer fails or is closed
     */
    public void encode(int symbol, Model model) throws IOException {
        out.checkUsable();
        if (finished) {
            throw new IllegalStateException("the message is finished");
        }
        long total = Shares.total(model);
        long cumulative = model.cumulative(symbol);
        long frequency = model.frequency(symbol);
        Shares.check(symbol, cumulative, frequency, total);
        try {
            coder.encodeWide(cumulative, frequency, total);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        model.update(symbol);
    }

    /**
     * Ends the message and frees the writer, which stays open and is not flushed. Closing the writer does this too.
     * Finishing again does nothing.
     *
     * @throws IOException if the writer fails or is closed
     */
    public void finish() throws IOException {
        if (finished) {
            return;
        }
        out.checkUsable();
        try {
            coder.finishDelimited();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        finished = true;
        out.giveBack();
    }

    private void write(byte[] bytes, int offset, int length) {
        try {
            for (int i = offset; i < offset + length; i++) {
                out.put(bytes[i] & 0xFF, Byte.SIZE);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
