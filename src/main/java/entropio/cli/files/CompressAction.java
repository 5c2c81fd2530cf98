package entropio.cli.files;

import entropio.Entropio;
import entropio.EntropioOutputStream;
import entropio.Options;
import entropio.cli.io.FileException;
import entropio.cli.io.InputFile;
import entropio.cli.io.StandardStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;

/** Turns FILE into FILE.eio. */
final class CompressAction implements FileAction, Destination.Naming {
    private final Invocation invocation;
    private final OutputStream stdout;
    private final Writing writing;
    private final byte[] buffer = new byte[1 << 17];

    CompressAction(Invocation invocation, OutputStream stdout) throws IOException {
        this.invocation = invocation;
        this.stdout = stdout;
        writing = LibraryOptions.forWriting(invocation);
        LibraryOptions.warnIfReadersWouldRefuse(invocation, writing);
    }

    @Override
    public boolean readsCompressed() {
        return false;
    }

    @Override
    public Path resultOf(Path source) {
        return invocation.suffix().addTo(source);
    }

    @Override
    public void apply(InputFile input) throws IOException {
        String suffix = suffixInTheWay(input);
        if (!suffix.isEmpty()) {
            // No failure, as in gzip, so that a script can compress * again and again.
            invocation.warn(
                    input + ": already ends in " + suffix + "; use -d to restore it, or -f to compress it again");
            return;
        }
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

    /** {@return the suffix that the output's name would have twice, or the empty string} */
    private String suffixInTheWay(InputFile input) {
        Path path = input.path();
        boolean overruled = invocation.has(Flag.FORCE) || invocation.has(Flag.STDOUT) || invocation.has(Flag.OUTPUT);
        return path == null || overruled ? "" : invocation.suffix().foundOn(path);
    }

    private long compress(InputFile input, Destination destination) throws IOException {
        try (CountedInput source = CountedInput.plain(input, invocation)) {
            if (invocation.has(Flag.RSYNCABLE)) {
                writeRsyncable(source, destination);
            } else {
                writeOneMember(source, destination);
            }
            return source.count();
        }
    }

    private void writeOneMember(InputStream source, OutputStream sink) throws IOException {
        // Never closed: after a failed read that would write an end mark, and part would pass for the whole.
        EntropioOutputStream out = new EntropioOutputStream(sink, writing.codec(), writing.options());
        for (int count = source.read(buffer); count >= 0; count = source.read(buffer)) {
            out.write(buffer, 0, count);
        }
        out.finish();
    }

    private void writeRsyncable(InputStream source, OutputStream sink) throws IOException {
        // Here the threads take a member each, so no member needs threads of its own.
        Options serial = invocation.has(Flag.THREADS) ? writing.options().withThreads(1) : writing.options();
        new RsyncableWriter(
                        piece -> Entropio.compress(piece, writing.codec(), serial),
                        LibraryOptions.memberThreads(invocation, writing))
                .write(new ContentCutter(source, LibraryOptions.longestPiece(invocation)), sink);
    }
}
