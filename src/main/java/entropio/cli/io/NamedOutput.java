package entropio.cli.io;

import java.io.IOException;
import java.io.OutputStream;

/** A sink whose failures carry its name, so that a full disk is not blamed on the input. Its owner closes the sink. */
class NamedOutput extends OutputStream {
    private final OutputStream sink;
    private final Object name;

    NamedOutput(OutputStream sink, Object name) {
        this.sink = sink;
        this.name = name;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            sink.write(bytes, offset, length);
        } catch (IOException failure) {
            throw blame(failure);
        }
    }

    IOException blame(IOException failure) {
        return FileException.of(name, failure);
    }
}
