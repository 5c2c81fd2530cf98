package entropio.cli.files;

import entropio.cli.io.FileException;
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

    Source(Input input, Settings settings) throws IOException {
        progress = progress(input, settings, input.size());
        in = input.open();
        threaded = settings.has(Flag.THREADS);
    }

    static Progress progress(Input input, Settings settings, long total) {
        // A bar would be drawn over text that is going to the same terminal.
        boolean sharesTerminal = Destination.isStandard(input, settings)
                && !settings.has(Flag.TEST)
                && !settings.has(Flag.LIST)
                && Terminal.OUTPUT.isAttached();
        return Progress.ofBytes(input.toString(), total, !settings.has(Flag.QUIET) && !sharesTerminal);
    }

    /** Opens an input that should hold compressed data, which nobody types. */
    static Source compressed(Input input, Settings settings) throws IOException {
        if (input.path() == null && !settings.has(Flag.FORCE) && Terminal.INPUT.isAttached()) {
            throw new FileException(input, "compressed data is not read from a terminal; name a file, or try --help");
        }
        return new Source(input, settings);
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
