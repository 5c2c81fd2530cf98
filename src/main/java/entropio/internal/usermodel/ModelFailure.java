package entropio.internal.usermodel;

/** A user's model has refused a byte, or thrown. A writer passes that on; to a reader it is a fault in the data. */
public final class ModelFailure extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    ModelFailure(String message, Exception cause) {
        super(message, cause);
    }
}
