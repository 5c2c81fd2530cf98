package entropio.benchmarks;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.infra.Blackhole;

/** An operation codes each message of a set on its own. Two threads share one codec. */
@State(Scope.Benchmark)
public class MessageBenchmark {
    @Param(MessageContender.FAST)
    public String codec;

    @Param("LOG")
    public String source;

    @Param("32")
    public int kibibytes;

    private MessageContender contender;
    private List<byte[]> messages;
    private byte[][] packed;

    @Setup
    public void prepare() throws IOException {
        MessageSet set = MessageSet.of(source);
        contender = MessageContender.of(codec, set.samples(), kibibytes << 10);
        messages = set.coded();
        packed = contender.compressAll(messages);
    }

    @Benchmark
    public void encode(Blackhole results) {
        for (byte[] message : messages) {
            results.consume(contender.compressor().apply(message));
        }
    }

    @Benchmark
    public void decode(Blackhole results) throws IOException {
        for (int i = 0; i < packed.length; i++) {
            results.consume(contender.decompressor().apply(packed[i], messages.get(i).length));
        }
    }

    @Benchmark
    @Threads(2)
    public void encodeOnTwo(Blackhole results) {
        encode(results);
    }

    @Benchmark
    @Threads(2)
    public void decodeOnTwo(Blackhole results) throws IOException {
        decode(results);
    }
}
