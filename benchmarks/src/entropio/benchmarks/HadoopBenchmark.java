package entropio.benchmarks;

import entropio.hadoop.EntropioCodec;
import entropio.testing.Corpus;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.BZip2Codec;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.util.ReflectionUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Our Hadoop codec beside {@code BZip2Codec}, the other splittable one: the time to write and to read the mixed input in
 * memory, each with its default settings. The set-up prints the sizes.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class HadoopBenchmark {
    private static final String BZIP2 = "bzip2";

    @Param({BZIP2, "ppm", "huffman"})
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
        codec = name.equals(BZIP2)
                ? ReflectionUtils.newInstance(BZip2Codec.class, configuration)
                : ReflectionUtils.newInstance(EntropioCodec.class, configuration);
        data = Corpus.mixed();
        restored = new byte[data.length];
        write();
        packed = sink.toByteArray();
        if (!Arrays.equals(read(), data)) {
            throw new IllegalStateException(name + " did not restore the input");
        }
        System.out.printf("%s writes %,d bytes as %,d%n", name, data.length, packed.length);
    }

    @Benchmark
    public int write() throws IOException {
        sink.reset();
        try (OutputStream out = codec.createOutputStream(sink)) {
            out.write(data);
        }
        return sink.size();
    }

    @Benchmark
    public byte[] read() throws IOException {
        try (InputStream in = codec.createInputStream(new ByteArrayInputStream(packed))) {
            if (in.readNBytes(restored, 0, restored.length) < restored.length || in.read() >= 0) {
                throw new IllegalStateException(name + " restored the wrong length");
            }
        }
        return restored;
    }
}
