package entropio.coding;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Writers and readers over memory. */
final class Bits {
    interface Writing {
        void to(BitWriter out) throws IOException;
    }

    private Bits() {}

    static byte[] written(Writing writing) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (BitWriter out = new BitWriter(bytes)) {
            writing.to(out);
        }
        return bytes.toByteArray();
    }

    static BitReader reader(byte[] bytes) {
        return new BitReader(new ByteArrayInputStream(bytes));
    }

    /** Gets a byte at a time, and fails the test where a socket with no more to give would block. */
    static BitReader trickle(byte[] bytes) {
        return new BitReader(new InputStream() {
            private int next;

            @Override
            public int read() {
                if (next == bytes.length) {
                    throw new AssertionError("would block");
                }
                return bytes[next++] & 0xFF;
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                into[offset] = (byte) read();
                return 1;
            }
        });
    }
}
