package entropio.cli.files;

import entropio.Entropio;
import entropio.EntropioInputStream;
import entropio.Options;
import entropio.cli.io.FileException;
import entropio.cli.io.InputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;

/** Turns FILE.eio into FILE. */
final class DecompressAction implements FileAction, Destination.Naming {
    private static final int MAGIC_LENGTH = 4;

    private final Invocation invocation;
    private final OutputStream stdout;
    private final Options options;
    private final byte[] buffer = new byte[1 << 17];

    DecompressAction(Invocation invocation, OutputStream stdout) throws IOException {
        this.invocation = invocation;
        this.stdout = stdout;
        options = LibraryOptions.forReading(invocation);
    }

    @Override
    public Path resultOf(Path source) throws IOException {
        Suffix suffix = invocation.suffix();
        if (!suffix.isOn(source)) {
            throw new FileException(
                    source,
                    "does not end in " + suffix + "; give its suffix with -S, name the output with -o, or use -c");
        }
        return suffix.replace(source, "");
    }

    @Override
    public void apply(InputFile input) throws IOException {
        try (CountedInput source = CountedInput.compressed(input, invocation);
                InputStream in = contentOf(source, input)) {
            // Reading comes first, so that notes.gz is refused for being gzip rather than for its name.
            int count = in.read(buffer);
            try (Destination destination = new Destination(input, invocation, stdout, this)) {
                for (; count >= 0; count = in.read(buffer)) {
                    destination.write(buffer, 0, count);
                }
                source.endProgress();
                destination.commit();
                destination.report(source.count());
            }
        }
    }

    /** With -f, data of another kind goes to standard output as it is, so that one command can show any file. */
    private InputStream contentOf(InputStream source, InputFile input) throws IOException {
        if (!invocation.has(Flag.FORCE) || !Destination.isStandard(input, invocation)) {
            return new EntropioInputStream(source, options);
        }
        PushbackInputStream whole = new PushbackInputStream(source, MAGIC_LENGTH);
        byte[] start = whole.readNBytes(MAGIC_LENGTH);
        whole.unread(start);
        if (Entropio.matches(start, start.length)) {
            return new EntropioInputStream(whole, options);
        }
        // Unlike the pushback stream, this hands over the start without waiting for more.
        return new SequenceInputStream(new ByteArrayInputStream(start), source);
    }
}
