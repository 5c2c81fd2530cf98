package entropio.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The mixed input through the streams of any build, which gets a class loader of its own. */
@State(Scope.Benchmark)
public class ReleaseBenchmark {
    /** A library jar, or a folder of classes. */
    @Param("target/classes")
    public String library;

    @Param("huffman")
    public String codec;

    private Constructor<?> writer;
    private Constructor<?> reader;
    private Object chosen;
    private byte[] data;
    private byte[] packed;
    private byte[] target;
    private Sink sink;

    @Setup
    public void prepare() throws IOException, ReflectiveOperationException {
        ClassLoader loader =
                new URLClassLoader(new URL[] {Path.of(library).toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        Class<?> codecs = loader.loadClass("entropio.Codec");
        chosen = codecs.getMethod("forName", String.class).invoke(null, codec);
        writer = loader.loadClass("entropio.EntropioOutputStream").getConstructor(OutputStream.class, codecs);
        reader = loader.loadClass("entropio.EntropioInputStream").getConstructor(InputStream.class);
        data = Input.MIXED.bytes();
        target = new byte[data.length];
        sink = new Sink(data.length);
        ByteBuffer member = encode(new Sizes());
        packed = new byte[member.remaining()];
        member.get(packed);
    }

    @Benchmark
    public ByteBuffer encode(Sizes sizes) throws IOException, ReflectiveOperationException {
        try (OutputStream out = (OutputStream) writer.newInstance(sink.emptied(), chosen)) {
            out.write(data);
        }
        sizes.record(data.length, sink.content().remaining());
        return sink.content();
    }

    @Benchmark
    public byte[] decode(Sizes sizes) throws IOException, ReflectiveOperationException {
        try (InputStream in = (InputStream) reader.newInstance(new ByteArrayInputStream(packed))) {
            if (in.readNBytes(target, 0, target.length) != target.length || in.read() >= 0) {
                throw new IOException(codec + " gave another length");
            }
        }
        sizes.record(data.length, packed.length);
        return target;
    }
}
