package entropio.internal.engine;

import entropio.error.CorruptDataException;
import entropio.error.DictionaryException;
import entropio.error.ForeignFormatException;
import entropio.error.MemoryLimitException;
import entropio.error.OutputLimitException;
import entropio.error.TrailingGarbageException;
import entropio.error.UnsupportedFormatException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The first failure of a stream or an engine, which every later call reports again. */
public final class Failure {
    private @Nullable Throwable first;

    /** Whether the caller has yet to be told: it was met while other work could still be handed over. */
    private boolean unreported;

    public boolean happened() {
        return first != null;
    }

    public boolean unreported() {
        return unreported;
    }

    /** Keeps a failure that is being thrown to the caller. */
    public void record(Throwable thrown) {
        if (first == null) {
            first = thrown;
        }
    }

    /** Has the next {@link #check} throw the recorded failure itself, because it was caught on its way out. */
    public void postpone() {
        unreported = true;
    }

    public void clear() {
        first = null;
        unreported = false;
    }

    /**
     * Throws if there was a failure. Each repeat is a new exception: a wrapper such as a {@code Writer} calls again as
     * it closes, and try-with-resources cannot add the first failure to itself.
     */
    public void check() throws IOException {
        if (first == null) {
            return;
        }
        if (unreported) {
            unreported = false;
            throw rethrow(first);
        }
        IOException repeat = ofSameKind(first);
        repeat.initCause(first);
        throw repeat;
    }

    /** Runs a stream's last work, unless it has failed, and closes its sink whatever happens. */
    public void closeAfter(Closeable lastWork, Closeable sink) throws IOException {
        Throwable thrown = null;
        try {
            check();
            lastWork.close();
        } catch (IOException | RuntimeException | Error failure) {
            thrown = failure;
        }
        try {
            sink.close();
        } catch (IOException | RuntimeException | Error failure) {
            if (thrown == null) {
                thrown = failure;
            } else if (!thrown.equals(failure)) {
                thrown.addSuppressed(failure);
            }
        }
        if (thrown != null) {
            record(thrown);
            throw rethrow(thrown);
        }
    }

    /** Throws an unchecked failure as it is, and returns a checked one for the caller to throw. */
    static IOException rethrow(Throwable failure) {
        if (failure instanceof IOException checked) {
            return checked;
        }
        throw unchecked(failure);
    }

    static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return (RuntimeException) failure;
    }

    /** So that a caller who tells failures apart by their class is told the same each time. */
    private static IOException ofSameKind(Throwable failure) {
        String message = String.valueOf(failure instanceof IOException ? failure.getMessage() : failure);
        if (failure instanceof EOFException) {
            return new EOFException(message);
        } else if (failure instanceof CorruptDataException) {
            return new CorruptDataException(message);
        } else if (failure instanceof ForeignFormatException) {
            return new ForeignFormatException(message);
        } else if (failure instanceof TrailingGarbageException) {
            return new TrailingGarbageException(message);
        } else if (failure instanceof UnsupportedFormatException) {
            return new UnsupportedFormatException(message);
        } else if (failure instanceof DictionaryException wrong) {
            return new DictionaryException(message, wrong.wantedId());
        } else if (failure instanceof MemoryLimitException passed) {
            return new MemoryLimitException(message, passed.needed(), passed.limit());
        } else if (failure instanceof OutputLimitException passed) {
            return new OutputLimitException(message, passed.needed(), passed.limit());
        }
        return new IOException(message);
    }
}
