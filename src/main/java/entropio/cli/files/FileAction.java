package entropio.cli.files;

import entropio.cli.io.InputFile;
import java.io.IOException;
import java.nio.file.Path;

/** What is done with each input. */
interface FileAction {
    /** Deals with one input. A failure concerns that input alone. */
    void apply(InputFile input) throws IOException;

    /** {@return whether a file met in a directory is one for this action} */
    default boolean wants(Path file) {
        return Suffix.isOn(file);
    }

    /** Runs after the last input. */
    default void finish() throws IOException {}
}
