package entropio.cli.files;

import static entropio.cli.report.Figures.count;

import entropio.Entropio;
import entropio.LostRange;
import entropio.Options;
import entropio.cli.io.FileException;
import entropio.cli.io.InputFile;
import entropio.cli.report.Messages;
import entropio.cli.report.Progress;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Saves what is intact in NAME.eio as NAME.recovered, so that a part is never taken for the whole. */
final class RecoverAction implements FileAction, Destination.Naming {
    private static final String ENDING = ".recovered";

    private final Invocation invocation;
    private final OutputStream stdout;
    private final Options options;

    RecoverAction(Invocation invocation, OutputStream stdout) throws IOException {
        this.invocation = invocation;
        this.stdout = stdout;
        options = LibraryOptions.forReading(invocation);
    }

    @Override
    public Path resultOf(Path source) {
        return invocation.suffix().replace(source, ENDING);
    }

    @Override
    public void apply(InputFile input) throws IOException {
        Path path = input.path();
        if (path == null || input.attributes() == null) {
            throw new FileException(input, "recover has to seek, so it needs a regular file");
        }
        try (SeekableByteChannel file = Files.newByteChannel(path);
                Destination destination = new Destination(input, invocation, stdout, this)) {
            List<LostRange> lost;
            try (Progress progress = CountedInput.decodingProgress(input, invocation, -1)) {
                destination.showOn(progress);
                lost = Entropio.recover(file, destination, options);
            }
            lost.forEach(range -> Messages.problem(input + ": " + describe(range)));
            if (!lost.isEmpty() && destination.count() == 0) {
                throw new FileException(input, "no block is intact, so nothing was saved");
            }
            destination.commit();
            String saved = count(destination.count()) + " bytes to " + destination.name();
            if (!lost.isEmpty()) {
                throw new FileException(input, "damaged; saved " + saved);
            } else if (!invocation.has(Flag.QUIET)) {
                Messages.note(input + ": intact; saved all " + saved);
            }
        }
    }

    private static String describe(LostRange range) {
        long length = range.dataLength().orElse(-1);
        String start = count(range.dataStart());
        String loss = length < 0
                ? "lost an unknown number of bytes of the original, from byte " + start
                : length == 0
                        ? "lost no data"
                        : "lost bytes " + start + " to " + count(range.dataStart() + length - 1) + " of the original";
        return loss + " (" + count(range.fileEnd() - range.fileStart()) + " bytes of the file are unusable: "
                + range.cause() + ")";
    }
}
