package entropio.cli.files;

import entropio.cli.io.FileException;
import entropio.cli.io.FileMetadata;
import entropio.cli.io.InputFile;
import entropio.cli.io.OpenDescriptor;
import entropio.cli.io.OutputFile;
import entropio.cli.io.StandardOutput;
import entropio.cli.io.StandardStream;
import entropio.cli.report.Figures;
import entropio.cli.report.Messages;
import entropio.cli.report.Progress;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where one input's result goes. Nothing on disk changes before {@link #commit}, and closing sooner discards it. */
final class Destination extends OutputStream {
    /** Names the result of a regular file, when the user has not. */
    interface Naming {
        Path resultOf(Path source) throws IOException;
    }

    private static final int SIGNAL_MILLIS = 40;

    private final InputFile input;
    private final Invocation invocation;
    private final Object name;
    private final OutputStream sink;

    /** Null for standard output. */
    private final @Nullable OutputFile file;

    private long count;
    private @Nullable Progress progress;

    Destination(InputFile input, Invocation invocation, OutputStream stdout, Naming naming) throws IOException {
        this.input = input;
        this.invocation = invocation;
        if (isStandard(input, invocation)) {
            refuseOverwritingWhatIsRead(StandardStream.OUTPUT.path());
            name = "stdout";
            file = null;
            sink = stdout;
            return;
        }
        String chosen = invocation.value(Flag.OUTPUT);
        Path target = chosen != null ? InputFile.parsePath(chosen) : naming.resultOf(regularFile());
        refuseOverwritingWhatIsRead(target);
        name = target;
        file = chosen != null
                ? OutputFile.chosen(target, invocation.has(Flag.FORCE), input.attributes())
                : OutputFile.open(target, invocation.has(Flag.FORCE), input.attributes());
        sink = invocation.has(Flag.NO_SPARSE) ? file.stream() : file.sparseStream();
    }

    static boolean isStandard(InputFile input, Invocation invocation) {
        return invocation.has(Flag.STDOUT) || (input.path() == null && !invocation.has(Flag.OUTPUT));
    }

    @Override
    public void write(int value) throws IOException {
        sink.write(value);
        count++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        sink.write(bytes, offset, length);
        count += length;
        if (progress != null) {
            progress.advance(length);
        }
    }

    /** Shows the bytes written as progress, for work that does not read its input in order. */
    void showOn(Progress progress) {
        this.progress = progress;
    }

    /** Puts the result in place, and then deletes the source if that was asked for and is safe. */
    void commit() throws IOException {
        Path source = input.path();
        boolean removing = source != null && invocation.has(Flag.REMOVE);
        if (file != null) {
            if (input.attributes() == null) {
                awaitInterrupt();
            }
            file.commit(removing || invocation.has(Flag.SYNCHRONOUS));
        } else if (invocation.has(Flag.SYNCHRONOUS)) {
            StandardOutput.OF_PROCESS.sync();
        }
        if (source != null && removing) {
            remove(source);
        }
    }

    /** Tells what became of so many bytes of input, if the user asked. */
    void report(long inputBytes) {
        if (invocation.has(Flag.VERBOSE)) {
            Messages.note(input + ": " + Figures.count(inputBytes) + " -> " + Figures.count(count) + " bytes ("
                    + Figures.percent((double) count, (double) inputBytes) + "), " + name);
        }
    }

    long count() {
        return count;
    }

    Object name() {
        return name;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    /** Ctrl-C also ends the program that feeds a pipe, and the JVM sees that end of input before it sees the signal. */
    private static void awaitInterrupt() throws InterruptedIOException {
        try {
            Thread.sleep(SIGNAL_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    private Path regularFile() throws FileException {
        Path path = input.path();
        if (path == null
                || input.attributes() == null
                || OpenDescriptor.at(path).isPresent()) {
            throw new FileException(input, "not a regular file; use -c or -o");
        }
        return path;
    }

    private void refuseOverwritingWhatIsRead(Path target) throws IOException {
        if (input.isAt(target)) {
            throw new FileException(input, "is also the output; write to another file");
        }
        if (isDictionary(target)) {
            throw new FileException(input, "its output would replace the dictionary; write to another file");
        }
    }

    private boolean isDictionary(Path path) throws IOException {
        String dictionary = invocation.value(Flag.DICTIONARY);
        return dictionary != null && InputFile.of(dictionary).isAt(path);
    }

    private void remove(Path source) throws IOException {
        BasicFileAttributes before = input.attributes();
        if (before == null
                || file == null
                || !file.isKept()
                || OpenDescriptor.at(source).isPresent()) {
            if (!invocation.removesByDefault()) {
                invocation.warn(input + ": kept, since --rm works only from a regular file to a regular file");
            }
            return;
        }
        BasicFileAttributes now = FileMetadata.read(source);
        if (now.size() != before.size()
                || !now.lastModifiedTime().equals(before.lastModifiedTime())
                || !Objects.equals(now.fileKey(), before.fileKey())) {
            throw new FileException(input, "changed while it was being read, so it was kept");
        }
        if (isDictionary(source)) {
            throw new FileException(input, "is the dictionary that reading will need, so it was kept");
        }
        Files.delete(source);
    }
}
