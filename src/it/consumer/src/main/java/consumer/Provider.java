package consumer;

import entropio.Scheme;
import entropio.compress.EntropioCompressorStreamFactory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Round-trips notes.txt through Commons Compress's own factory, which must find every name by itself. */
public final class Provider {
    private Provider() {}

    public static void main(String[] args) throws IOException {
        roundTrip(new CompressorStreamFactory());
    }

    /** The one change that a child class loader needs. */
    public static void useDropInFactory() throws IOException {
        roundTrip(new EntropioCompressorStreamFactory());
    }

    private static void roundTrip(CompressorStreamFactory factory) throws IOException {
        byte[] data = Files.readAllBytes(Path.of("notes.txt"));
        for (Scheme scheme : Scheme.all()) {
            var packed = new ByteArrayOutputStream();
            try (var out = factory.createCompressorOutputStream(scheme.toString(), packed)) {
                out.write(data);
            }
            var source = new ByteArrayInputStream(packed.toByteArray());
            try (var in = factory.createCompressorInputStream("entropio", source)) {
                if (!Arrays.equals(in.readAllBytes(), data)) {
                    throw new AssertionError(scheme + " did not restore the file");
                }
            }
        }
    }
}
