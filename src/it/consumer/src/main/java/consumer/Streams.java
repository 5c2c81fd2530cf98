package consumer;

import entropio.Codec;
import entropio.EntropioInputStream;
import entropio.EntropioOutputStream;
import entropio.Options;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Round-trips notes.txt through every codec in both modes, with nothing but the library. */
public final class Streams {
    private Streams() {}

    public static void main(String[] args) throws IOException {
        byte[] data = Files.readAllBytes(Path.of("notes.txt"));
        for (Codec codec : Codec.values()) {
            for (Options options : List.of(
                    Options.defaults(), Options.defaults().withThreads(2).withBlockSize(4096))) {
                var packed = new ByteArrayOutputStream();
                try (var out = new EntropioOutputStream(packed, codec, options)) {
                    out.write(data);
                }
                try (var in = new EntropioInputStream(new ByteArrayInputStream(packed.toByteArray()), options)) {
                    if (!Arrays.equals(in.readAllBytes(), data)) {
                        throw new AssertionError(codec + " did not restore the file");
                    }
                }
            }
        }
    }
}
