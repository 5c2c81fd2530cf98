package entropio.benchmarks;

import entropio.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** An operation sends each piece of a workload through a new stream, checksums on. */
@State(Scope.Benchmark)
public class LevelBenchmark {
    /** The pieces in their compressed form. What was decoded last is checked against them at the end. */
    @State(Scope.Benchmark)
    public static class Packed {
        final List<byte[]> pieces = new ArrayList<>();
        final List<byte[]> targets = new ArrayList<>();

        @Setup
        public void compress(LevelBenchmark trial) throws IOException {
            for (byte[] piece : trial.pieces) {
                pieces.add(trial.contender.compress(piece));
                targets.add(new byte[piece.length]);
            }
        }

        @TearDown
        public void verify(LevelBenchmark trial) {
            if (!Arrays.deepEquals(targets.toArray(), trial.pieces.toArray())) {
                throw new AssertionError(trial.codec + " did not round-trip");
            }
        }
    }

    @Param("entropio-3")
    public String codec;

    @Param("FILES")
    public Workload workload;

    @Param("corpus/modern")
    public String folder;

    @Param("DIRECT")
    public String route;

    private Contender contender;
    private List<byte[]> pieces;
    private Sink sink;

    @Setup
    public void prepare() throws IOException {
        contender = new Contender(codec, Contender.Route.valueOf(route), Options.defaults());
        pieces = workload.pieces(folder);
        sink = new Sink(pieces.stream().mapToInt(piece -> piece.length).max().orElseThrow());
    }

    @Benchmark
    public void encode(Sizes sizes) throws IOException {
        long original = 0;
        long packed = 0;
        for (byte[] piece : pieces) {
            original += piece.length;
            packed += contender.compress(piece, sink).remaining();
        }
        sizes.record(original, packed);
    }

    @Benchmark
    public void decode(Packed packed, Sizes sizes) throws IOException {
        long original = 0;
        for (int i = 0; i < pieces.size(); i++) {
            original += contender.decompress(packed.pieces.get(i), packed.targets.get(i)).length;
        }
        sizes.record(original, 0);
    }
}
