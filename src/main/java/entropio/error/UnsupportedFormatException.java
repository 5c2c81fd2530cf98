package entropio.error;

/** The input is Entropio data, but has a version, codec, flag or mode that this reader does not take. */
public final class UnsupportedFormatException extends EntropioException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message what was found, and where
     */
    public UnsupportedFormatException(String message) {
        super(message);
    }
}
