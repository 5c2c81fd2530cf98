package entropio.error;

import java.io.IOException;

/** Input that cannot be decoded. The subtype gives the kind of cause, and the message its details and offset. */
public abstract class EntropioException extends IOException {
    private static final long serialVersionUID = 1L;

    EntropioException(String message) {
        super(message);
    }
}
