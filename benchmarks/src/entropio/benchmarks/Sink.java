package entropio.benchmarks;

import java.io.OutputStream;
import java.nio.ByteBuffer;

/** Memory to write to, made once and never copied, so that the sink's cost stays out of the figures. */
final class Sink extends OutputStream {
    private final byte[] bytes;
    private int size;

    Sink(int inputLength) {
        bytes = new byte[inputLength + inputLength / 4 + 4096];
    }

    Sink emptied() {
        size = 0;
        return this;
    }

    ByteBuffer content() {
        return ByteBuffer.wrap(bytes, 0, size);
    }

    @Override
    public void write(int value) {
        bytes[size++] = (byte) value;
    }

    @Override
    public void write(byte[] data, int offset, int length) {
        System.arraycopy(data, offset, bytes, size, length);
        size += length;
    }
}
