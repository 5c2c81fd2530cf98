package entropio.error;

/** The input was written with a preset dictionary, and the reader has none, or another. */
public final class DictionaryException extends EntropioException {
    private static final long serialVersionUID = 1L;

    /** The id in the input's header. */
    private final int wantedId;

    /**
     * Creates the exception.
     *
     * @param message the id wanted, and what the reader has instead
     * @param wantedId the id in the input's header
     */
    public DictionaryException(String message, int wantedId) {
        super(message);
        this.wantedId = wantedId;
    }

    /** {@return the id of the dictionary that the input was written with} A message tells only its low 24 bits. */
    public int wantedId() {
        return wantedId;
    }
}
