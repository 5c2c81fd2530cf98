package entropio.internal.engine;

import java.io.IOException;

/** Keeps and rethrows what a stream or a worker failed with. */
final class Failure {
    private Failure() {}

    /** Throws an unchecked failure as it is, and returns a checked one for the caller to throw. */
    static IOException rethrow(Throwable failure) {
        if (failure instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        return (IOException) failure;
    }

    /** What later calls throw: the failure itself, if it is an {@link IOException}. */
    static IOException toRepeat(Throwable failure) {
        return failure instanceof IOException checked ? checked : new IOException(failure);
    }
}
