package entropio.cli.files;

import entropio.cli.io.FileException;
import entropio.cli.io.FileMetadata;
import entropio.cli.io.Input;
import entropio.cli.io.Terminal;
import entropio.cli.report.Progress;
import java.io.IOException;
import java.io.InputStream;

/** An input being read, with its bytes counted and shown as progress. */
final class Source extends InputStream {
    private final InputStream in;
    private final Progress progress;
    private final boolean threaded;
    private long count;

    private Source(Input input, Settings settings, Progress progress) throws IOException {
        this.progress = progress;
        in = input.open();
        threaded = settings.has(Flag.THREADS);
    }

    /** {@return the progress of decoding, which is not drawn over text on the terminal, nor over a pager} */
    static Progress decodingProgress(Input input, Settings settings, long total) throws IOException {
        boolean onScreen = Destination.isStandard(input, settings)
                && !settings.has(Flag.TEST)
                && !settings.has(Flag.LIST)
                && (Terminal.OUTPUT.isAttached() || FileMetadata.isPipe(Terminal.OUTPUT.path()));
        return Progress.ofBytes(input.toString(), total, !settings.has(Flag.QUIET) && !onScreen);
    }

    /** Opens an input to compress. No bar is drawn over what is being typed, or is forced onto the terminal. */
    static Source plain(Input input, Settings settings) throws IOException {
        boolean sharesTerminal = (input.path() == null && Terminal.INPUT.isAttached())
                || (Destination.isStandard(input, settings) && Terminal.OUTPUT.isAttached());
        boolean wanted = !settings.has(Flag.QUIET) && !sharesTerminal;
        return new Source(input, settings, Progress.ofBytes(input.toString(), input.size(), wanted));
    }

    /** Opens an input that should hold compressed data, which nobody types. */
    static Source compressed(Input input, Settings settings) throws IOException {
        if (input.path() == null && !settings.has(Flag.FORCE) && Terminal.INPUT.isAttached()) {
            throw new FileException(input, "compressed data is not read from a terminal; name a file, or try --help");
        }
        return new Source(input, settings, decodingProgress(input, settings, input.size()));
    }

    /** Erases the bar, to make way for a message. */
    void endProgress() {
        progress.close();
    }

    long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        record(value < 0 ? 0 : 1);
        return value;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = in.read(bytes, offset, length);
        record(Math.max(read, 0));
        return read;
    }

    @Override
    public long skip(long bytes) throws IOException {
        long skipped = in.skip(bytes);
        record(skipped);
        return skipped;
    }

    /** A reader's threads work ahead only on what is available, and a pipe never holds a block. Here they may wait. */
    @Override
    public int available() {
        return threaded ? Integer.MAX_VALUE : 0;
    }

    @Override
    public void close() throws IOException {
        progress.close();
        in.close();
    }

    private void record(long bytes) {
        count += bytes;
        progress.advance(bytes);
    }
}
