package entropio.fuzz;

import entropio.DecodingOutputStream;
import entropio.Entropio;
import entropio.EntropioChannel;
import entropio.Member;
import entropio.Options;
import entropio.error.EntropioException;
import entropio.internal.format.Frames;
import entropio.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32C;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Any bytes as a file: each way of reading gives data or a declared error, and they all agree. */
public final class FrameTarget {
    private static final int MAX_OUTPUT = 1 << 17;
    private static final Options LIMITED =
            Options.defaults().withOutputLimit(MAX_OUTPUT).withMemoryLimit(256 << 20);

    private FrameTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        check(input);
        byte[] repaired = withHeaderChecksRepaired(input);
        if (!Arrays.equals(repaired, input)) {
            check(repaired);
        }
        checkWithBlockChecksRepaired(repaired);
    }

    /** With each block's check made to fit what it decodes to, the readers go on from a damaged block to the next. */
    private static void checkWithBlockChecksRepaired(byte[] file) throws Exception {
        List<Member> members = attempt(() -> Entropio.list(new ByteArrayInputStream(file)));
        if (members == null || members.get(0).uncompressedSize() > MAX_OUTPUT) {
            return;
        }
        byte[] forged = attempt(() -> Frames.forge(file, UnaryOperator.identity(), new ByteArrayOutputStream()));
        if (forged != null && !Arrays.equals(forged, file)) {
            check(forged);
        }
    }

    private static void check(byte[] file) throws Exception {
        byte[] data = attempt(() -> Entropio.decompress(file, LIMITED));
        byte[] threaded =
                attempt(() -> Entropio.decompress(file, LIMITED.withThreads(2).withExecutor(Runnable::run)));
        require(Arrays.equals(data, threaded), "threads");

        byte[] pushed = attempt(() -> {
            ByteArrayOutputStream sink = new ByteArrayOutputStream();
            try (OutputStream out = new DecodingOutputStream(sink, LIMITED)) {
                for (int at = 0; at < file.length; at += 7) {
                    out.write(file, at, Math.min(7, file.length - at));
                }
            }
            return sink.toByteArray();
        });
        require(Arrays.equals(data, pushed), "pushing");

        Long listed = attempt(() -> Entropio.list(new ByteArrayInputStream(file)).stream()
                .mapToLong(member -> member.uncompressedSize())
                .sum());
        require(data == null || (listed != null && listed == data.length), "the listing");

        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        boolean whole = Boolean.TRUE.equals(
                attempt(() -> Entropio.recover(new SeekableInMemoryByteChannel(file), saved, LIMITED)
                        .isEmpty()));
        require(Arrays.equals(data, whole ? saved.toByteArray() : null), "salvage");

        byte[] sought = attempt(
                () -> Channels.newInputStream(EntropioChannel.open(new SeekableInMemoryByteChannel(file), LIMITED))
                        .readAllBytes());
        require(sought == null || Arrays.equals(data, sought), "the channel");
    }

    /** A fuzzer cannot guess a CRC, so each four bytes that spell CRC! become that of all since the last magic or marker. */
    private static byte[] withHeaderChecksRepaired(byte[] input) {
        ByteBuffer file = ByteBuffer.wrap(Samples.join(input)).order(ByteOrder.LITTLE_ENDIAN);
        int start = 0;
        for (int at = 0; at + 4 <= input.length; at++) {
            int word = Integer.reverseBytes(file.getInt(at));
            if (word == 0x8E45494F || word == 0xF79BC1AD) {
                start = at;
            } else if (word == 0x43524321) {
                CRC32C crc = new CRC32C();
                crc.update(file.array(), start, at - start);
                file.putInt(at, (int) crc.getValue());
            }
        }
        return file.array();
    }

    private static <T> T attempt(Callable<T> reading) throws Exception {
        try {
            return reading.call();
        } catch (EntropioException | EOFException refused) {
            return null;
        }
    }

    private static void require(boolean agrees, String what) {
        if (!agrees) {
            throw new AssertionError(what + " and the plain stream disagree");
        }
    }
}
