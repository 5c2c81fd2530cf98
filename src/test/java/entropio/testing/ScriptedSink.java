package entropio.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** A sink that keeps its bytes, counts its calls, and can fail one of them. */
public final class ScriptedSink extends OutputStream {
    public final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    public final IOException failure = new IOException("disk full");
    public int calls;
    public int flushes;
    public int closes;

    private final int firstFailing;
    private final int lastFailing;

    /** Fails the calls with these numbers, counted from 0, with one and the same exception. */
    public ScriptedSink(int firstFailing, int lastFailing) {
        this.firstFailing = firstFailing;
        this.lastFailing = lastFailing;
    }

    public ScriptedSink() {
        this(-1, -1);
    }

    @Override
    public void write(int value) throws IOException {
        call();
        bytes.write(value);
    }

    @Override
    public void write(byte[] data, int offset, int length) throws IOException {
        call();
        bytes.write(data, offset, length);
    }

    @Override
    public void flush() throws IOException {
        flushes++;
        call();
    }

    @Override
    public void close() throws IOException {
        closes++;
        call();
    }

    private void call() throws IOException {
        int number = calls++;
        if (number >= firstFailing && number <= lastFailing) {
            throw failure;
        }
    }
}
