package entropio.error;

/** The input is damaged. All that was read before this was thrown is intact. */
public final class CorruptDataException extends EntropioException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message what was found, and where
     */
    public CorruptDataException(String message) {
        super(message);
    }
}
