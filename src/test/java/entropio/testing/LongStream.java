package entropio.testing;

import entropio.Codec;
import entropio.Entropio;
import entropio.EntropioInputStream;
import entropio.EntropioOutputStream;
import entropio.Member;
import entropio.Options;
import entropio.Scheme;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Passes more through a codec than the heap could hold, by way of a file. */
public final class LongStream {
    private static final int CHUNK = 1 << 20;

    private LongStream() {}

    /** Repeats {@code chunk}, of 1 MiB, with a counter in it; compares all that comes back; and lists the member. */
    public static Member roundTrip(Codec codec, Options options, byte[] chunk, int mebibytes, Path file)
            throws IOException {
        long length = (long) mebibytes * CHUNK;
        EntropioOutputStream out = new EntropioOutputStream(Files.newOutputStream(file), codec, options);
        try (out) {
            for (int i = 0; i < mebibytes; i++) {
                out.write(stamp(chunk, i));
            }
        }
        byte[] back = new byte[CHUNK];
        try (EntropioInputStream in = new EntropioInputStream(Files.newInputStream(file), options)) {
            for (int i = 0; i < mebibytes; i++) {
                require(in.readNBytes(back, 0, CHUNK) == CHUNK && Arrays.equals(back, stamp(chunk, i)), "chunk " + i);
            }
            require(in.read() < 0, "the end");
            require(in.uncompressedBytes() == length && out.uncompressedBytes() == length, "the data counters");
            require(
                    in.compressedBytes() == Files.size(file) && out.compressedBytes() == Files.size(file),
                    "the file counters");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Entropio.list(in).get(0);
        }
    }

    /** Takes a file, a length in MiB and scheme names, and prints each member's data length. */
    public static void main(String[] arguments) throws IOException {
        for (String name : Arrays.copyOfRange(arguments, 2, arguments.length)) {
            Scheme scheme = Scheme.forName(name);
            Member member = roundTrip(
                    scheme.codec(),
                    scheme.applyTo(Options.defaults()),
                    Samples.varied(CHUNK, 1),
                    Integer.parseInt(arguments[1]),
                    Path.of(arguments[0]));
            System.out.println(member.uncompressedSize());
        }
    }

    private static byte[] stamp(byte[] chunk, int number) {
        chunk[0] = (byte) number;
        chunk[1] = (byte) (number >> 8);
        return chunk;
    }

    private static void require(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError("wrong: " + what);
        }
    }
}
