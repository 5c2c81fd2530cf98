package entropio.cli.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Standard output, unbuffered. Unlike {@code System.out} it reports a failure, and remembers it. */
public final class StandardOutput extends NamedOutput {
    /** The only one, so that a failure is remembered whatever name it was reached by. */
    public static final StandardOutput OF_PROCESS = new StandardOutput();

    private @Nullable IOException failure;
    private boolean readerLeft;

    private StandardOutput() {
        super(new FileOutputStream(FileDescriptor.out), "stdout");
    }

    /** {@return the failure of a write, if there was one} */
    public @Nullable IOException failure() {
        return failure;
    }

    /** {@return whether a write failed because the other end of the pipe was closed} */
    public boolean readerLeft() {
        return readerLeft;
    }

    /** Waits until what was written is on the disk, if it went to a file. */
    public void sync() throws IOException {
        if (Files.isRegularFile(StandardStream.OUTPUT.path())) {
            try {
                FileDescriptor.out.sync();
            } catch (IOException cause) {
                throw blame(cause);
            }
        }
    }

    @Override
    IOException blame(IOException cause) {
        readerLeft = isBrokenPipe(cause);
        failure = super.blame(cause);
        return failure;
    }

    /** Only the message tells, and it is in the user's language. So break a pipe, and compare. */
    private static boolean isBrokenPipe(IOException cause) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException broken) {
            if (Objects.equals(broken.getMessage(), cause.getMessage())) {
                return true;
            }
        }
        // Windows has several wordings.
        return String.valueOf(cause.getMessage()).contains("pipe");
    }
}
