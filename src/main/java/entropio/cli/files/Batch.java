package entropio.cli.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import entropio.cli.io.FileException;
import entropio.cli.io.Folders;
import entropio.cli.io.Input;
import entropio.cli.io.StandardOutput;
import entropio.cli.report.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Applies an action to every file named. A bad file is reported and passed over; only a lost stdout stops the rest. */
final class Batch {
    private final Settings settings;
    private final Action action;
    private final StandardOutput stdout;
    private boolean failed;

    Batch(Settings settings, Action action, StandardOutput stdout) {
        this.settings = settings;
        this.action = action;
        this.stdout = stdout;
    }

    /** {@return the exit status} */
    int run() throws IOException {
        for (String name : settings.files()) {
            try {
                takeNamed(name);
            } catch (IOException failure) {
                report(name.equals("-") ? "stdin" : name, failure);
            }
        }
        action.finish();
        return failed ? 1 : 0;
    }

    private void takeNamed(String name) throws IOException {
        if (name.equals("-") || !Files.isDirectory(Input.parsePath(name))) {
            apply(Input.of(name));
        } else if (settings.has(Flag.RECURSIVE)) {
            takeDirectory(Input.parsePath(name));
        } else {
            throw new FileException(name, "is a directory; use -r for the files in it");
        }
    }

    private void takeDirectory(Path directory) throws IOException {
        for (Path entry : Folders.entries(directory)) {
            try {
                takeFound(entry);
            } catch (IOException failure) {
                report(entry, failure);
            }
        }
    }

    /** A link could lead out of the tree or round in a circle, and a pipe could wait for ever. */
    private void takeFound(Path entry) throws IOException {
        if (Files.isDirectory(entry, NOFOLLOW_LINKS)) {
            takeDirectory(entry);
        } else if (!action.wants(entry)) {
            return;
        } else if (Files.isRegularFile(entry, NOFOLLOW_LINKS) || !Files.exists(entry, NOFOLLOW_LINKS)) {
            apply(Input.of(entry));
        } else if (!settings.has(Flag.QUIET)) {
            Messages.problem(entry + ": not a regular file, so it was skipped");
        }
    }

    private void apply(Input input) throws IOException {
        try {
            action.apply(input);
        } catch (OutOfMemoryError full) {
            // The model that filled the heap is garbage now, and a shorter file may not need as much.
            throw new FileException(input, "out of memory; " + Messages.heapAdvice());
        }
    }

    private void report(Object file, IOException failure) throws IOException {
        if (stdout.failure() != null) {
            throw failure;
        }
        failed = true;
        Messages.problem(FileException.describe(Advice.on(file, failure)));
    }
}
