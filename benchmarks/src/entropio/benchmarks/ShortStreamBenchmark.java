package entropio.benchmarks;

import entropio.testing.Corpus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A new stream for each 1 KB message. The messages are cut from all over the mixed input. */
@State(Scope.Benchmark)
public class ShortStreamBenchmark {
    private static final int LENGTH = 1000;
    private static final int MESSAGES = 256;

    @Param("huffman")
    public String codec;

    private final byte[][] messages = new byte[MESSAGES][];
    private final byte[][] packed = new byte[MESSAGES][];
    private final byte[] target = new byte[LENGTH];
    private final Sink sink = new Sink(LENGTH);
    private Contender contender;
    private long meanPacked;
    private int next;

    @Setup
    public void prepare() throws IOException {
        contender = new Contender(codec);
        byte[] mixed = Corpus.mixed();
        long total = 0;
        for (int i = 0; i < MESSAGES; i++) {
            int from = i * (mixed.length / MESSAGES);
            messages[i] = Arrays.copyOfRange(mixed, from, from + LENGTH);
            packed[i] = contender.compress(messages[i]);
            total += packed[i].length;
            if (!Arrays.equals(messages[i], contender.decompress(packed[i], target))) {
                throw new AssertionError(codec + " did not round-trip");
            }
        }
        meanPacked = total / MESSAGES;
    }

    @Benchmark
    public ByteBuffer encode(Sizes sizes) throws IOException {
        return contender.compress(messages[advance(sizes)], sink);
    }

    @Benchmark
    public byte[] decode(Sizes sizes) throws IOException {
        return contender.decompress(packed[advance(sizes)], target);
    }

    private int advance(Sizes sizes) {
        sizes.record(LENGTH, meanPacked);
        next = (next + 1) % MESSAGES;
        return next;
    }
}
