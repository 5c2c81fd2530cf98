package entropio.benchmarks;

import entropio.testing.Samples;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** 10,000 generated log lines through one stream, with a flush after each. */
@State(Scope.Benchmark)
public class FlushBenchmark {
    @Param("ppm")
    public String codec;

    private final byte[][] lines = Samples.logLines(10_000, 1);
    private final int length = Samples.join(lines).length;
    private final Sink sink = new Sink(length);

    @Benchmark
    public ByteBuffer encode(Sizes sizes) throws IOException {
        try (OutputStream out = new Contender(codec).writer(sink.emptied())) {
            for (byte[] line : lines) {
                out.write(line);
                out.flush();
            }
        }
        sizes.record(length, sink.content().remaining());
        return sink.content();
    }
}
