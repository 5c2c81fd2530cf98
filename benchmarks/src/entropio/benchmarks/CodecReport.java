package entropio.benchmarks;

import static entropio.benchmarks.Report.head;
import static entropio.benchmarks.Report.row;

import entropio.Codec;
import entropio.benchmarks.Trial.Effort;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** The tables of the streams' speed on the standard corpora, mostly of the codecs alone. */
final class CodecReport {
    private static final int ROUNDS = 2;

    private final List<String> codecs;

    CodecReport(List<String> codecs) {
        this.codecs = codecs;
    }

    void againstPeers(Contender.Route route) throws RunnerException {
        head("Codec", "Encode MB/s", "Decode MB/s", "Peer", "Encode ratio", "Decode ratio", "Allocated KiB");
        Map<String, List<String>> byPeer = new LinkedHashMap<>();
        for (String codec : codecs) {
            byPeer.computeIfAbsent(peerOf(Codec.forName(codec)), peer -> new ArrayList<>(List.of(peer)))
                    .add(codec);
        }
        for (Map.Entry<String, List<String>> group : byPeer.entrySet()) {
            String peer = group.getKey();
            Map<String, Trial[]> trials = byTurns(group.getValue(), route);
            Trial[] ofPeer = trials.get(peer);
            // A model works as hard to decode as to encode, so both are held to the speed at which bzip2 encodes.
            Trial[] yardstick = peer.equals(Contender.BZIP2) ? new Trial[] {ofPeer[0], ofPeer[0]} : ofPeer;
            for (String name : group.getValue()) {
                Trial[] both = trials.get(name);
                row(
                        "%s | %.1f | %.1f | %s | %s | %s | %,.0f / %,.0f",
                        name,
                        both[0].megabytesPerSecond(),
                        both[1].megabytesPerSecond(),
                        peer,
                        both[0].timesAsFastAs(yardstick[0]),
                        both[1].timesAsFastAs(yardstick[1]),
                        both[0].allocated() / 1024,
                        both[1].allocated() / 1024);
            }
        }
    }

    /** The peer, which comes first, and its codecs take turns, so that a noisy minute does not fall on one of them. */
    private static Map<String, Trial[]> byTurns(List<String> names, Contender.Route route) throws RunnerException {
        String peer = names.get(0);
        boolean slow = peer.equals(Contender.BZIP2);
        Map<String, Trial[]> trials = new LinkedHashMap<>();
        for (int round = 0; round < (slow ? 1 : ROUNDS); round++) {
            for (String name : names) {
                // Peers never go through our provider, so other codecs have no call site to share with them.
                Contender.Route way = name.equals(peer) ? Contender.Route.DIRECT : route;
                trials.merge(
                        name,
                        Trial.bothWays(
                                StreamBenchmark.class, slow ? Effort.LONG : Effort.FULL, "codec", name, "route", way),
                        Trial::pooled);
            }
        }
        return trials;
    }

    void againstGzip(Class<?> benchmark, Object... parameters) throws RunnerException {
        head("Codec", "Bytes", "Encode MB/s", "Decode MB/s", "Encode ratio", "Decode ratio", "Allocated KiB");
        Trial[] gzip = null;
        for (String name :
                Stream.concat(Stream.of(Contender.GZIP), codecs.stream()).toList()) {
            Trial[] both = Trial.bothWays(
                    benchmark,
                    Effort.BRIEF,
                    Stream.concat(Stream.of("codec", name), Stream.of(parameters))
                            .toArray());
            gzip = gzip == null ? both : gzip;
            row(
                    "%s | %,d | %.1f | %.1f | %.2f | %.2f | %,.0f / %,.0f",
                    name,
                    both[0].packed(),
                    both[0].megabytesPerSecond(),
                    both[1].megabytesPerSecond(),
                    gzip[0].seconds() / both[0].seconds(),
                    gzip[1].seconds() / both[1].seconds(),
                    both[0].allocated() / 1024,
                    both[1].allocated() / 1024);
        }
    }

    static void flush() throws RunnerException {
        head("Codec", "Bytes in", "Bytes out", "MB/s");
        for (String name : List.of(Contender.GZIP, "entropio-3", "entropio-4", "markov-2", "ppm", "context-mixing")) {
            Trial trial = Trial.run(FlushBenchmark.class, "encode", Effort.BRIEF, "codec", name);
            row("%s | %,d | %,d | %.1f", name, trial.original(), trial.packed(), trial.megabytesPerSecond());
        }
    }

    void tenfold() throws RunnerException {
        head("Codec", "Bits per byte", "Encode MB/s", "Decode MB/s", "Allocated KiB");
        for (String name : codecs) {
            Effort effort = peerOf(Codec.forName(name)).equals(Contender.BZIP2) ? Effort.ONCE : Effort.LONG;
            Trial[] both = Trial.bothWays(StreamBenchmark.class, effort, "codec", name, "input", Input.TENFOLD);
            row(
                    "%s | %.3f | %.1f | %.1f | %,.0f / %,.0f",
                    name,
                    8.0 * both[0].packed() / both[0].original(),
                    both[0].megabytesPerSecond(),
                    both[1].megabytesPerSecond(),
                    both[0].allocated() / 1024,
                    both[1].allocated() / 1024);
        }
    }

    static void hardInput() throws RunnerException {
        head("Encode MB/s", "Text", "After gzip", "After xz", "Run", "Period");
        for (String name : List.of("markov-1", "markov-2", "ppm", "context-mixing")) {
            List<Object> cells = new ArrayList<>(List.of(name));
            for (Input input : List.of(Input.TEXT, Input.GZIPPED, Input.XZ, Input.RUN, Input.PERIOD)) {
                cells.add(Trial.run(StreamBenchmark.class, "encode", Effort.LONG, "codec", name, "input", input)
                        .megabytesPerSecond());
            }
            row("%s | %.1f | %.1f | %.1f | %.1f | %.1f", cells.toArray());
        }
    }

    static void threads() throws RunnerException {
        head("Codec", "Encode MB/s, 1 thread", "2 threads", "Gain", "Decode MB/s, 1 thread", "2 threads", "Gain");
        for (String name : List.of("entropio-3", "adaptive-arithmetic", "ppm")) {
            Effort effort = name.equals("ppm") ? Effort.LONG : Effort.FULL;
            Trial[] one =
                    Trial.bothWays(StreamBenchmark.class, effort, "codec", name, "input", Input.TENFOLD, "threads", 1);
            Trial[] two =
                    Trial.bothWays(StreamBenchmark.class, effort, "codec", name, "input", Input.TENFOLD, "threads", 2);
            row(
                    "%s | %.1f | %.1f | %.2f | %.1f | %.1f | %.2f",
                    name,
                    one[0].megabytesPerSecond(),
                    two[0].megabytesPerSecond(),
                    one[0].seconds() / two[0].seconds(),
                    one[1].megabytesPerSecond(),
                    two[1].megabytesPerSecond(),
                    one[1].seconds() / two[1].seconds());
        }
    }

    static void seek() throws RunnerException {
        head("Operation", "Milliseconds");
        for (String method : List.of("readBlock", "readPage", "openAndReadPage", "readAll")) {
            row(
                    "%s | %.2f",
                    method,
                    1000 * Trial.run(SeekBenchmark.class, method, Effort.BRIEF).seconds());
        }
    }

    private static String peerOf(Codec codec) {
        return switch (codec) {
            case HUFFMAN, BLOCK_HUFFMAN, SHANNON, FANO, SHANNON_FANO_ELIAS, TUNSTALL -> Contender.JDK_HUFFMAN;
            case ADAPTIVE_HUFFMAN, ADAPTIVE_HUFFMAN_FAST, ARITHMETIC, ADAPTIVE_ARITHMETIC -> Contender.HTSJDK_0;
            case MARKOV_1, MARKOV_2 -> Contender.HTSJDK_1;
            case PPM, CONTEXT_MIXING -> Contender.BZIP2;
        };
    }
}
