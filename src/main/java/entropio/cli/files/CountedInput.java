package entropio.cli.files;

import entropio.cli.io.FileException;
import entropio.cli.io.FileMetadata;
import entropio.cli.io.InputFile;
import entropio.cli.io.StandardStream;
import entropio.cli.report.Progress;
import java.io.IOException;
import java.io.InputStream;

/** An input being read, with its bytes counted and shown as progress. */
final class CountedInput extends InputStream {
    private final InputStream in;
    private final Progress progress;

    private long count;

    private CountedInput(InputFile input, Progress progress) throws IOException {
        this.progress = progress;
        in = input.open();
    }

    /** {@return the progress of decoding, which is not drawn over text on the terminal, nor over a pager} */
    static Progress decodingProgress(InputFile input, Invocation invocation, long total) throws IOException {
        boolean onScreen = Destination.isStandard(input, invocation)
                && !invocation.has(Flag.TEST)
                && !invocation.has(Flag.LIST)
                && (StandardStream.OUTPUT.isAttached() || FileMetadata.isPipe(StandardStream.OUTPUT.path()));
        return Progress.ofBytes(input.toString(), total, !invocation.has(Flag.QUIET) && !onScreen);
    }

    /** Opens an input to compress. No bar is drawn over what is being typed, or is forced onto the terminal. */
    static CountedInput plain(InputFile input, Invocation invocation) throws IOException {
        boolean sharesTerminal = (input.path() == null && StandardStream.INPUT.isAttached())
                || (Destination.isStandard(input, invocation) && StandardStream.OUTPUT.isAttached());
        boolean wanted = !invocation.has(Flag.QUIET) && !sharesTerminal;
        return new CountedInput(input, Progress.ofBytes(input.toString(), input.size(), wanted));
    }

    /** Opens an input that should hold compressed data, which nobody types. */
    static CountedInput compressed(InputFile input, Invocation invocation) throws IOException {
        if (input.path() == null && !invocation.has(Flag.FORCE) && StandardStream.INPUT.isAttached()) {
            throw new FileException(input, "compressed data is not read from a terminal; name a file, or try --help");
        }
        return new CountedInput(input, decodingProgress(input, invocation, input.size()));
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

    @Override
    public int available() throws IOException {
        return in.available();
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
