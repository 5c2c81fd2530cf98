package entropio.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/** Writes a new file, and leaves a hole for each page of zeros. Where there are no holes, the system writes zeros. */
final class SparseOutput extends OutputStream {
    /** The unit in which most file systems allocate. */
    private static final int PAGE = 4096;

    private static final byte[] ZEROS = new byte[PAGE];

    private final FileChannel file;
    private long length;

    SparseOutput(FileChannel file) {
        this.file = file;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        long origin = length - offset;
        int end = offset + count;
        int unwritten = offset;
        for (int from = offset; from < end; ) {
            int to = from + Math.min(end - from, PAGE - (int) ((origin + from) % PAGE));
            if (Arrays.equals(bytes, from, to, ZEROS, 0, to - from)) {
                put(ByteBuffer.wrap(bytes, unwritten, from - unwritten), origin);
                unwritten = to;
            }
            from = to;
        }
        put(ByteBuffer.wrap(bytes, unwritten, end - unwritten), origin);
        length += count;
    }

    /** Gives the file its whole length, which a hole at its end does not. */
    @Override
    public void flush() throws IOException {
        if (file.size() < length) {
            put(ByteBuffer.allocate(1), length - 1);
        }
    }

    /** The origin is where in the file the buffer's index 0 lies. */
    private void put(ByteBuffer bytes, long origin) throws IOException {
        while (bytes.hasRemaining()) {
            file.write(bytes, origin + bytes.position());
        }
    }
}
