package entropio.cli.files;

import entropio.cli.io.InputFile;
import java.io.IOException;

/** What is done with each input. */
interface FileAction {
    /** Deals with one input. A failure concerns that input alone. */
    void apply(InputFile input) throws IOException;

    /** {@return whether the inputs are compressed files, which are known by their suffix} */
    default boolean readsCompressed() {
        return true;
    }

    /** Runs after the last input. */
    default void finish() throws IOException {}
}
