package entropio.testing;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntFunction;

/** A source without {@code mark} that gives a few bytes a call, counts its reads, and can fail any of them. */
public final class ScriptedSource extends InputStream {
    public int reads;
    public int closes;

    /** The bytes that have arrived. To read past them before the end would block, which fails the test. */
    public int arrived;

    private final byte[] bytes;
    private final int mostPerRead;
    private final IntFunction<IOException> failureOfRead;
    private int position;

    public ScriptedSource(byte[] bytes, int mostPerRead, IntFunction<IOException> failureOfRead) {
        this.bytes = bytes;
        this.arrived = bytes.length;
        this.mostPerRead = mostPerRead;
        this.failureOfRead = failureOfRead;
    }

    public ScriptedSource(byte[] bytes) {
        this(bytes, Integer.MAX_VALUE, read -> null);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        IOException failure = failureOfRead.apply(reads++);
        if (failure != null) {
            throw failure;
        }
        if (position == bytes.length) {
            return -1;
        }
        if (position == arrived) {
            throw new AssertionError("waited for byte " + position);
        }
        int count = Math.min(Math.min(length, mostPerRead), arrived - position);
        System.arraycopy(bytes, position, target, offset, count);
        position += count;
        return count;
    }

    @Override
    public int available() {
        return arrived - position;
    }

    @Override
    public void close() {
        closes++;
    }
}
