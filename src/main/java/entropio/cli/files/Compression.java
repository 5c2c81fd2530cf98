package entropio.cli.files;

import entropio.Codec;
import entropio.EntropioOutputStream;
import entropio.Options;
import entropio.cli.io.FileException;
import entropio.cli.io.Input;
import entropio.cli.io.Terminal;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** Turns FILE into FILE.eio. */
final class Compression implements Action, Destination.Naming {
    private final Settings settings;
    private final OutputStream stdout;
    private final Codec codec;
    private final Options options;
    private final byte[] buffer = new byte[1 << 17];

    Compression(Settings settings, OutputStream stdout) throws IOException {
        this.settings = settings;
        this.stdout = stdout;
        codec = settings.codec();
        options = Tuning.forWriting(settings, codec);
    }

    @Override
    public boolean wants(Path file) {
        return !Suffix.isOn(file);
    }

    @Override
    public Path resultOf(Path source) throws IOException {
        if (Suffix.isOn(source) && !settings.has(Flag.FORCE)) {
            throw new FileException(source, "already ends in .eio; use -d to restore it, or -f to compress it again");
        }
        return Suffix.add(source, Suffix.EIO);
    }

    @Override
    public void apply(Input input) throws IOException {
        if (Destination.isStandard(input, settings) && !settings.has(Flag.FORCE) && Terminal.OUTPUT.isAttached()) {
            throw new FileException(input, "compressed data is not written to a terminal without -f; try --help");
        }
        try (Destination destination = new Destination(input, settings, stdout, this)) {
            long length = compress(input, destination);
            destination.commit();
            destination.report(length);
        }
    }

    private long compress(Input input, Destination destination) throws IOException {
        try (Source source = Source.plain(input, settings)) {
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
