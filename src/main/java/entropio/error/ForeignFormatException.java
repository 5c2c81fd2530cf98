package entropio.error;

/** The input is not Entropio data. The message names its format, if that is a well-known one. */
public final class ForeignFormatException extends EntropioException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message what was found, and where
     */
    public ForeignFormatException(String message) {
        super(message);
    }
}
