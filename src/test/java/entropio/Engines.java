package entropio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Random;

/** Drives the engines and the reverse streams, with input and output cut at random, in every kind of buffer. */
final class Engines {
    private Engines() {}

    /** One member, flushed after each message but the last. */
    static byte[] encode(EntropioEncoder encoder, Random random, byte[]... messages) {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        for (int i = 0; i < messages.length; i++) {
            byte[] message = messages[i];
            int at = 0;
            do {
                int count = Math.min(cut(random), message.length - at);
                ByteBuffer input = holding(message, at, count, random);
                encoder.setInput(input);
                at += count;
                if (at == message.length && i + 1 < messages.length) {
                    encoder.flush();
                } else if (at == message.length) {
                    encoder.finish();
                }
                // Output may be left waiting when the next input comes.
                while (!encoder.needsInput()) {
                    encodeOnce(encoder, member, random);
                }
                spoil(input);
            } while (at < message.length);
        }
        while (!encoder.finished()) {
            assertThat(encodeOnce(encoder, member, random)).isPositive();
        }
        assertThat(encoder.compressedBytes()).isEqualTo(member.size());
        return member.toByteArray();
    }

    /** Decodes from {@code file[start]} until the member or the file ends, and returns where that is. */
    static int decode(EntropioDecoder decoder, byte[] file, int start, ByteArrayOutputStream data, Random random)
            throws IOException {
        int at = start;
        while (at < file.length && !decoder.finished()) {
            int count = Math.min(cut(random), file.length - at);
            ByteBuffer input = holding(file, at, count, random);
            decoder.setInput(input);
            at += count;
            int written;
            do {
                ByteBuffer room = room(random);
                written = decoder.decode(room);
                collect(room, written, data);
            } while (written > 0);
            assertThat(decoder.needsInput() || decoder.finished()).isTrue();
            spoil(input);
        }
        return at - decoder.remaining();
    }

    static void push(byte[] file, OutputStream sink, Options options, Random random) throws IOException {
        try (OutputStream out = new DecodingOutputStream(sink, options)) {
            for (int at = 0; at < file.length; ) {
                int count = Math.min(cut(random), file.length - at);
                if (count == 1) {
                    out.write(file[at]);
                } else {
                    out.write(file, at, count);
                }
                at += count;
            }
        }
    }

    static int cut(Random random) {
        return 1 + random.nextInt(1 << random.nextInt(13));
    }

    private static int encodeOnce(EntropioEncoder encoder, ByteArrayOutputStream member, Random random) {
        ByteBuffer room = room(random);
        int written = encoder.encode(room);
        collect(room, written, member);
        return written;
    }

    /** Its position is 2, and a heap buffer also starts inside its array. */
    private static ByteBuffer buffer(int length, Random random) {
        ByteBuffer whole =
                random.nextInt(8) == 0 ? ByteBuffer.allocateDirect(length + 6) : ByteBuffer.allocate(length + 6);
        return whole.slice(3, length + 3).position(2).limit(length + 2);
    }

    private static ByteBuffer holding(byte[] bytes, int offset, int length, Random random) {
        ByteBuffer buffer = buffer(length, random).put(2, bytes, offset, length);
        return random.nextInt(4) == 0 ? buffer.asReadOnlyBuffer() : buffer;
    }

    private static ByteBuffer room(Random random) {
        return buffer(cut(random), random);
    }

    private static void collect(ByteBuffer room, int written, ByteArrayOutputStream into) {
        assertThat(room.position()).isEqualTo(2 + written);
        byte[] bytes = new byte[written];
        room.get(2, bytes);
        into.writeBytes(bytes);
    }

    /** Overwrites what has been used up. */
    private static void spoil(ByteBuffer input) {
        if (!input.isReadOnly()) {
            input.put(0, new byte[input.position()]);
        }
    }
}
