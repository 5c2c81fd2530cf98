package entropio.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;

/** A stream as a parser's input, with the ways of real streams evened out. It never closes the stream. */
public final class StreamInput implements CompressedInput {
    /** A source that reports one byte this many times running, though each was taken, means "some". */
    private static final int ONES_THAT_MEAN_SOME = 16;

    private final InputStream in;
    private boolean mayWait = true;
    private int onesInARow;

    /** For the one call that another thread makes: a close, to break off a read that waits. */
    private volatile boolean reading;

    /** A timeout that came with some bytes, which are handed over first. */
    private @Nullable InterruptedIOException postponed;

    public StreamInput(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (postponed != null) {
            InterruptedIOException timeout = postponed;
            postponed = null;
            throw timeout;
        }
        int wanted = mayWait ? length : arrivedOf(length);
        if (wanted <= 0) {
            return 0;
        }
        reading = true;
        try {
            int read = in.read(target, offset, wanted);
            return read != 0 ? Math.max(read, END) : readOne(target, offset);
        } catch (InterruptedIOException timeout) {
            int arrived = timeout.bytesTransferred;
            if (arrived <= 0 || arrived > wanted) {
                throw timeout;
            }
            // Whoever catches it has been given none of them.
            timeout.bytesTransferred = 0;
            postponed = timeout;
            return arrived;
        } finally {
            reading = false;
        }
    }

    /** Skips only what is available, because a file's stream skips past its end without a word. */
    @Override
    public int skip(int length) throws IOException {
        int present = Math.min(length, available());
        try {
            return present <= 1 ? 0 : (int) in.skip(present);
        } catch (InterruptedIOException cutOff) {
            // It may have passed some bytes, and does not say how many.
            throw cutOff;
        } catch (IOException unseekable) {
            // Pipes refuse to skip. Reading either works or meets the real fault again.
            return 0;
        }
    }

    @Override
    public boolean setMayWait(boolean mayWait) {
        boolean before = this.mayWait;
        this.mayWait = mayWait;
        return before;
    }

    /**
     * Whether bytes have surely arrived. The streams of java.util.zip report 1 until their end, and may still block. A
     * source that is being read is not asked, since a buffered one would not answer until that read had ended.
     */
    public boolean surelyHasBytes() {
        return !reading && available() > 1;
    }

    /** How much to ask for without waiting. Taken at its word, a zip entry would be read a byte at a time. */
    private int arrivedOf(int length) {
        int available = available();
        onesInARow = available == 1 ? Math.min(onesInARow + 1, ONES_THAT_MEAN_SOME) : 0;
        return onesInARow == ONES_THAT_MEAN_SOME ? length : Math.min(length, available);
    }

    /** Some streams return 0 where they should block; the one-byte read has no such way out. */
    private int readOne(byte[] target, int offset) throws IOException {
        int next = in.read();
        if (next < 0) {
            return END;
        }
        target[offset] = (byte) next;
        return 1;
    }

    private int available() {
        try {
            return in.available();
        } catch (IOException cannotTell) {
            // As with a channel over a pipe. If the fault is real, the next blocking read meets it.
            return 0;
        }
    }
}
