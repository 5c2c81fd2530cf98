package entropio;

import entropio.error.MemoryLimitException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** Runs the streams over arrays and buffers, for the one-shot calls. */
final class InMemory {
    private static final int CHUNK = 64 << 10;

    private InMemory() {}

    static byte[] compress(ByteBuffer data, Codec codec, Options options) {
        ByteArrayOutputStream sink = new ByteArrayOutputStream(data.remaining() / 2 + 64);
        try (EntropioOutputStream out = new EntropioOutputStream(sink, codec, options)) {
            if (data.hasArray()) {
                out.write(data.array(), data.arrayOffset() + data.position(), data.remaining());
                data.position(data.limit());
            }
            byte[] chunk = new byte[Math.min(CHUNK, data.remaining())];
            while (data.hasRemaining()) {
                out.write(chunk, 0, take(data, chunk, 0, chunk.length));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return sink.toByteArray();
    }

    static byte[] decompress(InputStream source, Options options) throws IOException {
        try (EntropioInputStream in = new EntropioInputStream(source, options)) {
            try {
                return collect(in);
            } catch (OutOfMemoryError exhausted) {
                // The input decides this size, so running out is a fault in the input, not in the program.
                MemoryLimitException failure = new MemoryLimitException(
                        "the data, of at least " + in.uncompressedBytes() + " bytes, does not fit in one array on this"
                                + " heap; read it with EntropioInputStream, or give the JVM a larger heap (-Xmx)",
                        in.uncompressedBytes(),
                        Runtime.getRuntime().freeMemory());
                failure.initCause(exhausted);
                throw failure;
            }
        }
    }

    /** A stream that moves the buffer's position as it is read. */
    static InputStream streamOf(ByteBuffer buffer) {
        return new InputStream() {
            @Override
            public int read() {
                return buffer.hasRemaining() ? buffer.get() & 0xFF : -1;
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                return buffer.hasRemaining() || length == 0 ? take(buffer, target, offset, length) : -1;
            }

            @Override
            public int available() {
                return buffer.remaining();
            }
        };
    }

    private static byte[] collect(InputStream in) throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        in.transferTo(data);
        return data.toByteArray();
    }

    private static int take(ByteBuffer buffer, byte[] target, int offset, int most) {
        int count = Math.min(most, buffer.remaining());
        buffer.get(target, offset, count);
        return count;
    }
}
