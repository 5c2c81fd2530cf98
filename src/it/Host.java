import entropio.Codec;
import entropio.compress.EntropioCompressorOutputStream;
import entropio.compress.EntropioCompressorStreamFactory;
import entropio.compress.EntropioCompressorStreamProvider;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.utils.InputStreamStatistics;

/** A program in a host that picks the version of Commons Compress. It must compile and run on each from 1.21. */
public final class Host {
    private static final byte[] DATA = "to be or not to be, ".repeat(500).getBytes(StandardCharsets.US_ASCII);
    private static final CompressorStreamFactory PLAIN = new CompressorStreamFactory();
    private static final EntropioCompressorStreamFactory DROP_IN = new EntropioCompressorStreamFactory();

    private Host() {}

    public static void main(String[] args) throws Exception {
        for (String name : new EntropioCompressorStreamProvider().getOutputStreamCompressorNames()) {
            InputStream in = PLAIN.createCompressorInputStream(name, write(PLAIN, name));
            check(restores(in), name);
            check(((InputStreamStatistics) in).getUncompressedCount() == DATA.length, "statistics");
        }
        flushesAndFinishes();
        detects();
        refusesPastTheMemoryLimit();
        System.out.println(
                "passed on " + CompressorStreamFactory.class.getPackage().getImplementationVersion());
    }

    private static void flushesAndFinishes() throws Exception {
        var sink = new ByteArrayOutputStream() {
            int closes;

            @Override
            public void close() {
                closes++;
            }
        };
        var out = new EntropioCompressorOutputStream<>(sink, Codec.HUFFMAN);
        out.write(DATA);
        out.flush();
        check(Arrays.equals(open(sink).readNBytes(DATA.length), DATA), "flush");
        out.finish();
        check(restores(open(sink)) && sink.closes == 0 && !out.isClosed(), "finish");
        out.close();
        out.close();
        check(restores(open(sink)) && sink.closes == 1 && out.isClosed(), "close");
    }

    private static void detects() throws Exception {
        for (String name : Set.of("entropio", "gz")) {
            check(EntropioCompressorStreamFactory.detect(write(DROP_IN, name)).equals(name), "detecting " + name);
            check(restores(DROP_IN.createCompressorInputStream(write(DROP_IN, name))), "reading what was detected");
            check(restores(DROP_IN.createCompressorInputStream(write(DROP_IN, name), Set.of(name))), "among names");
            failure(
                    CompressorException.class,
                    () -> DROP_IN.createCompressorInputStream(write(DROP_IN, name), Set.of("xz")));
        }
        failure(CompressorException.class, () -> DROP_IN.createCompressorInputStream(new ByteArrayInputStream(DATA)));
    }

    private static void refusesPastTheMemoryLimit() throws Exception {
        InputStream in = new EntropioCompressorStreamFactory(true, 64).createCompressorInputStream(write(PLAIN, "ppm"));
        MemoryLimitException refusal = failure(MemoryLimitException.class, in::read);
        check(refusal.getMemoryLimitInKb() == 64 && refusal.getMemoryNeededInKb() > 64, "the refusal's figures");
        check(refusal.getCause() instanceof entropio.error.MemoryLimitException, "the refusal's cause");
    }

    private static InputStream write(CompressorStreamFactory factory, String name) throws Exception {
        var sink = new ByteArrayOutputStream();
        try (OutputStream out = factory.createCompressorOutputStream(name, sink)) {
            out.write(DATA[0]);
            out.write(DATA, 1, DATA.length - 1);
        }
        return new ByteArrayInputStream(sink.toByteArray());
    }

    private static InputStream open(ByteArrayOutputStream packed) throws Exception {
        return PLAIN.createCompressorInputStream("entropio", new ByteArrayInputStream(packed.toByteArray()));
    }

    private static boolean restores(InputStream in) throws Exception {
        return Arrays.equals(in.readAllBytes(), DATA);
    }

    private static <T extends Exception> T failure(Class<T> expected, Callable<?> action) {
        try {
            action.call();
        } catch (Exception thrown) {
            return expected.cast(thrown);
        }
        throw new AssertionError("no " + expected.getName());
    }

    private static void check(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError(what);
        }
    }
}
