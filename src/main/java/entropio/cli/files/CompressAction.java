package entropio.cli.files;

import entropio.Codec;
import entropio.EntropioOutputStream;
import entropio.Options;
import entropio.cli.io.FileException;
import entropio.cli.io.InputFile;
import entropio.cli.io.StandardStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** Turns FILE into FILE.eio. */
final class CompressAction implements FileAction, Destination.Naming {
    private final Invocation invocation;
    private final OutputStream stdout;
    private final Codec codec;
    private final Options options;
    private final byte[] buffer = new byte[1 << 17];

    CompressAction(Invocation invocation, OutputStream stdout) throws IOException {
        this.invocation = invocation;
        this.stdout = stdout;
        codec = invocation.codec();
        options = LibraryOptions.forWriting(invocation, codec);
    }

    @Override
    public boolean wants(Path file) {
        return !Suffix.isOn(file);
    }

    @Override
    public Path resultOf(Path source) throws IOException {
        if (Suffix.isOn(source) && !invocation.has(Flag.FORCE)) {
            throw new FileException(source, "already ends in .eio; use -d to restore it, or -f to compress it again");
        }
        return Suffix.add(source, Suffix.EIO);
    }

    @Override
    public void apply(InputFile input) throws IOException {
        if (Destination.isStandard(input, invocation)
                && !invocation.has(Flag.FORCE)
                && StandardStream.OUTPUT.isAttached()) {
            throw new FileException(input, "compressed data is not written to a terminal without -f; try --help");
        }
        try (Destination destination = new Destination(input, invocation, stdout, this)) {
            long length = compress(input, destination);
            destination.commit();
            destination.report(length);
        }
    }

    private long compress(InputFile input, Destination destination) throws IOException {
        try (CountedInput source = CountedInput.plain(input, invocation)) {
            // Never closed: after a failed read that would write an end mark, and part would pass for the whole.
            EntropioOutputStream out = new EntropioOutputStream(destination, codec, options);
            for (int count = source.read(buffer); count >= 0; count = source.read(buffer)) {
                out.write(buffer, 0, count);
            }
            out.finish();
            return source.count();
        }
    }
}
