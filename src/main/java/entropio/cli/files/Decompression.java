package entropio.cli.files;

import entropio.EntropioInputStream;
import entropio.Options;
import entropio.cli.io.FileException;
import entropio.cli.io.Input;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;

/** Turns FILE.eio into FILE. */
final class Decompression implements Action, Destination.Naming {
    private final Settings settings;
    private final OutputStream stdout;
    private final Options options;
    private final byte[] buffer = new byte[1 << 17];

    Decompression(Settings settings, OutputStream stdout) throws IOException {
        this.settings = settings;
        this.stdout = stdout;
        options = Tuning.forReading(settings);
    }

    @Override
    public Path resultOf(Path source) throws IOException {
        if (!Suffix.isOn(source)) {
            throw new FileException(source, "does not end in .eio; name the output with -o, or use -c");
        }
        return Suffix.replace(source, "");
    }

    @Override
    public void apply(Input input) throws IOException {
        try (Source source = Source.compressed(input, settings);
                InputStream in = new EntropioInputStream(source, options)) {
            // Reading comes first, so that notes.gz is refused for being gzip rather than for its name.
            int count = in.read(buffer);
            try (Destination destination = new Destination(input, settings, stdout, this)) {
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
