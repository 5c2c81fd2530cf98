package entropio.cli.files;

import entropio.EntropioInputStream;
import entropio.Options;
import entropio.cli.io.Input;
import entropio.cli.report.Figures;
import entropio.cli.report.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Decodes a file for the sake of its checksums. */
final class Verification implements Action {
    private final Settings settings;
    private final Options options;

    Verification(Settings settings) throws IOException {
        this.settings = settings;
        options = Tuning.forReading(settings);
    }

    @Override
    public void apply(Input input) throws IOException {
        long length;
        try (Source source = Source.compressed(input, settings);
                InputStream in = new EntropioInputStream(source, options)) {
            length = in.transferTo(OutputStream.nullOutputStream());
        }
        if (settings.has(Flag.VERBOSE)) {
            Messages.note(input + ": OK, " + Figures.count(length) + " bytes");
        }
    }
}
