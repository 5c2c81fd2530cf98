package entropio.error;

/** A whole member is followed by bytes that do not start another. All that was read before them is intact. */
public final class TrailingGarbageException extends EntropioException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message what was found, and where
     */
    public TrailingGarbageException(String message) {
        super(message);
    }
}
