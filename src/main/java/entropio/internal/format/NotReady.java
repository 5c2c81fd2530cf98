package entropio.internal.format;

import java.io.IOException;

/** Breaks off a parse whose input has nothing more for now. Nothing is lost: the same call can be made again. */
public final class NotReady extends IOException {
    private static final long serialVersionUID = 1L;

    /** It may come with every byte of input, and never reaches a user, so it takes no stack trace. */
    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // There is no state to guard.
    public Throwable fillInStackTrace() {
        return this;
    }
}
