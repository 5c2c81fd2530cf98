package entropio.cli.report;

/** A mistake that the user can mend. It ends the command with its message on one line, and status 1. */
public final class UserException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The message names the value at fault and what to do. It is escaped when printed, so it may quote anything. */
    public UserException(String message) {
        super(message);
    }
}
