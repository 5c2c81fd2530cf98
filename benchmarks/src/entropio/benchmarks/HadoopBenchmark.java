package entropio.benchmarks;

import entropio.hadoop.EntropioCodec;
import entropio.testing.Corpus;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.BZip2Codec;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.GzipCodec;
import org.apache.hadoop.util.ReflectionUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Our Hadoop codec beside {@code GzipCodec}, the usual one, and {@code BZip2Codec}, the other splittable one: the time to
 * write and to read the mixed input in memory, each with its default settings.
 */
@State(Scope.Thread)
public class HadoopBenchmark {
    @Param("entropio-3")
    public String name;

    private final ByteArrayOutputStream sink = new ByteArrayOutputStream();
    private CompressionCodec codec;
    private byte[] data;
    private byte[] packed;
    private byte[] restored;

    @Setup
    public void prepare() throws IOException {
        var configuration = new Configuration();
        configuration.set(EntropioCodec.CODEC_KEY, name);
        Class<? extends CompressionCodec> type = switch (name) {
            case Contender.GZIP -> GzipCodec.class;
            case Contender.BZIP2 -> BZip2Codec.class;
            default -> EntropioCodec.class;
        };
        codec = ReflectionUtils.newInstance(type, configuration);
        data = Corpus.mixed();
        restored = new byte[data.length];
        encode(new Sizes());
        packed = sink.toByteArray();
        if (!Arrays.equals(decode(), data)) {
            throw new IllegalStateException(name + " did not restore the input");
        }
    }

    @Benchmark
    public void encode(Sizes sizes) throws IOException {
        sink.reset();
        try (OutputStream out = codec.createOutputStream(sink)) {
            out.write(data);
        }
        sizes.record(data.length, sink.size());
    }

    @Benchmark
    public byte[] decode() throws IOException {
        try (InputStream in = codec.createInputStream(new ByteArrayInputStream(packed))) {
            if (in.readNBytes(restored, 0, restored.length) < restored.length || in.read() >= 0) {
                throw new IllegalStateException(name + " restored the wrong length");
            }
        }
        return restored;
    }
}
