package entropio.cli.files;

import entropio.EntropioInputStream;
import entropio.Options;
import entropio.cli.io.FileException;
import entropio.cli.io.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;

/** Turns FILE.eio into FILE. */
final class DecompressAction implements FileAction, Destination.Naming {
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
        if (!Suffix.isOn(source)) {
            throw new FileException(source, "does not end in .eio; name the output with -o, or use -c");
        }
        return Suffix.replace(source, "");
    }

    @Override
    public void apply(InputFile input) throws IOException {
        try (CountedInput source = CountedInput.compressed(input, invocation);
                InputStream in = new EntropioInputStream(source, options)) {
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
}
