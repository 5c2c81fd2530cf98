package entropio.cli.files;

import entropio.EntropioInputStream;
import entropio.Options;
import entropio.cli.io.InputFile;
import entropio.cli.report.Figures;
import entropio.cli.report.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Decodes a file for the sake of its checksums. */
final class VerifyAction implements FileAction {
    private final Invocation invocation;
    private final Options options;

    VerifyAction(Invocation invocation) throws IOException {
        this.invocation = invocation;
        options = LibraryOptions.forReading(invocation);
    }

    @Override
    public void apply(InputFile input) throws IOException {
        long length;
        try (CountedInput source = CountedInput.compressed(input, invocation);
                InputStream in = new EntropioInputStream(source, options)) {
            length = in.transferTo(OutputStream.nullOutputStream());
        }
        if (invocation.has(Flag.VERBOSE)) {
            Messages.note(input + ": OK, " + Figures.count(length) + " bytes");
        }
    }
}
