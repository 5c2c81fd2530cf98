package entropio.benchmarks;

import entropio.Codec;
import entropio.Options;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One whole input through one stream, checksums on. */
@State(Scope.Benchmark)
public class StreamBenchmark {
    /** The input in its compressed form. What was decoded last is checked against it at the end. */
    @State(Scope.Benchmark)
    public static class Packed {
        byte[] bytes;
        byte[] target;
        byte[] decoded;

        @Setup
        public void compress(StreamBenchmark trial) throws IOException {
            bytes = trial.contender.compress(trial.data);
            target = new byte[trial.data.length];
        }

        @TearDown
        public void verify(StreamBenchmark trial) {
            if (!Arrays.equals(decoded, 0, target.length, trial.data, 0, target.length)) {
                throw new AssertionError(trial.codec + " did not round-trip");
            }
        }
    }

    @Param("huffman")
    public String codec;

    @Param("MIXED")
    public Input input;

    @Param("DIRECT")
    public String route;

    /** 0 for an ordinary stream; otherwise independent blocks on so many threads. */
    @Param("0")
    public int threads;

    private Contender contender;
    private byte[] data;
    private Sink sink;

    @Setup
    public void prepare() throws IOException {
        Contender.Route way = Contender.Route.valueOf(route);
        contender = new Contender(
                codec,
                way,
                threads == 0 ? Options.defaults() : Options.defaults().withThreads(threads));
        data = input.bytes();
        sink = new Sink(data.length);
        if (way == Contender.Route.PROVIDER) {
            useEveryCodecInTurn();
        }
    }

    @Benchmark
    public ByteBuffer encode(Sizes sizes) throws IOException {
        ByteBuffer packed = contender.compress(data, sink);
        sizes.record(data.length, packed.remaining());
        return packed;
    }

    @Benchmark
    public byte[] decode(Packed packed, Sizes sizes) throws IOException {
        sizes.record(data.length, packed.bytes.length);
        packed.decoded = contender.decompress(packed.bytes, packed.target);
        return packed.decoded;
    }

    /** Shows the call sites that codecs share every one of them before the measured one is compiled. */
    private void useEveryCodecInTurn() throws IOException {
        for (int round = 0; round < 40; round++) {
            int from = round * (data.length / 41);
            byte[] sample = Arrays.copyOfRange(data, from, from + (round % 20 == 0 ? 200_000 : 4000));
            for (Codec other : Codec.values()) {
                Contender each = new Contender(other.codecName(), Contender.Route.PROVIDER, Options.defaults());
                each.decompress(each.compress(sample), new byte[sample.length]);
            }
        }
    }
}
