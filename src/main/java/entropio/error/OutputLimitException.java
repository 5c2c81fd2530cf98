package entropio.error;

/** The input decodes to more bytes than the reader's cap on output. */
public final class OutputLimitException extends EntropioException {
    private static final long serialVersionUID = 1L;

    /** Bytes asked for. */
    private final long needed;

    /** Bytes allowed. */
    private final long limit;

    /**
     * Creates the exception.
     *
     * @param message the need, the limit and how to raise it
     * @param needed the bytes asked for
     * @param limit the bytes allowed
     */
    public OutputLimitException(String message, long needed, long limit) {
        super(message);
        this.needed = needed;
        this.limit = limit;
    }

    /** {@return the bytes that the input asks for, at least} */
    public long needed() {
        return needed;
    }

    /** {@return the bytes allowed} */
    public long limit() {
        return limit;
    }
}
