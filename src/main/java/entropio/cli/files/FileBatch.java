package entropio.cli.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import entropio.cli.io.FileException;
import entropio.cli.io.Folders;
import entropio.cli.io.InputFile;
import entropio.cli.io.StandardOutput;
import entropio.cli.report.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Applies an action to every file named. A bad file is reported and passed over; only a lost stdout stops the rest. */
final class FileBatch {
    private final Invocation invocation;
    private final FileAction action;
    private final StandardOutput stdout;
    private final Suffix suffix;
    private boolean failed;

    FileBatch(Invocation invocation, FileAction action, StandardOutput stdout) {
        this.invocation = invocation;
        this.action = action;
        this.stdout = stdout;
        suffix = invocation.suffix();
    }

    /** {@return the exit status} */
    int run() throws IOException {
        for (String name : invocation.files()) {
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
        if (name.equals("-")) {
            apply(InputFile.of(name));
            return;
        }
        Path path = InputFile.parsePath(name);
        if (!Files.isDirectory(path)) {
            apply(InputFile.of(action.readsCompressed() ? suffix.complete(path) : path));
        } else if (invocation.has(Flag.RECURSIVE)) {
            takeDirectory(path);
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
        } else if (suffix.isOn(entry) != action.readsCompressed()) {
            return;
        } else if (Files.isRegularFile(entry, NOFOLLOW_LINKS) || !Files.exists(entry, NOFOLLOW_LINKS)) {
            apply(InputFile.of(entry));
        } else {
            invocation.warn(entry + ": not a regular file, so it was skipped");
        }
    }

    private void apply(InputFile input) throws IOException {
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
        Messages.problem(FileException.describe(FlagAdvice.on(file, failure)));
    }
}
