package entropio.benchmarks;

import entropio.Codec;
import entropio.benchmarks.Trial.Effort;
import entropio.testing.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Runs suites of benchmarks, and prints each as a Markdown table with ratios to a peer from the same run. */
public final class Report {
    private static final List<String> SUITES = List.of(
            "sizes",
            "levels",
            "levels-provider",
            "levels-short",
            "levels-repeats",
            "levels-tenfold",
            "numbers",
            "speed",
            "provider",
            "engine",
            "bytewise",
            "short-streams",
            "messages",
            "flush",
            "tenfold",
            "hard",
            "threads",
            "seek",
            "hadoop");

    /** The system property that limits the suites to some codecs, with commas between them. */
    private static final String ONLY = System.getProperty("codecs", "");

    private static final int ROUNDS = 2;

    private Report() {}

    public static void main(String[] arguments) throws IOException, RunnerException {
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " processors");
        for (String suite : arguments.length == 0 ? SUITES : List.of(arguments)) {
            System.out.println("\n## " + suite + "\n");
            run(suite);
        }
    }

    static void head(String... columns) {
        System.out.println("| " + String.join(" | ", columns) + " |\n|---|" + "--:|".repeat(columns.length - 1));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    static void row(String format, Object... cells) {
        System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
    }

    private static void run(String suite) throws IOException, RunnerException {
        String[] parts = suite.split("=", 2);
        switch (parts[0]) {
            case "sizes" ->
                SizeReport.corpora(Stream.concat(
                                codecs().stream(),
                                Stream.of(
                                        Contender.JDK_HUFFMAN,
                                        Contender.HTSJDK_0,
                                        Contender.HTSJDK_1,
                                        Contender.GZIP,
                                        Contender.BZIP2,
                                        Contender.XZ))
                        .toList());
            case "folder" -> SizeReport.folder(Path.of(parts[parts.length - 1]));
            case "independence" -> SizeReport.independence(Path.of(parts[parts.length - 1]));
            case "levels" -> levels(parts).files(Contender.Route.DIRECT);
            case "levels-provider" -> levels(parts).files(Contender.Route.PROVIDER);
            case "levels-short" -> levels(parts).messages();
            case "levels-repeats" -> levels(parts).repeats();
            case "levels-tenfold" -> levels(parts).tenfold();
            case "numbers" -> report(parts, "numeric").numbers();
            case "speed" -> againstPeers(Contender.Route.DIRECT);
            case "provider" -> againstPeers(Contender.Route.PROVIDER);
            case "engine" -> EngineReport.engines();
            case "release" -> EngineReport.againstRelease(parts[parts.length - 1], codecs());
            case "bytewise" ->
                againstGzip(StreamBenchmark.class, "input", Input.PREFIX, "route", Contender.Route.BYTEWISE);
            case "short-streams" -> againstGzip(ShortStreamBenchmark.class);
            case "messages" -> MessageReport.run(parts);
            case "flush" -> flush();
            case "tenfold" -> tenfold();
            case "hard" -> hardInput();
            case "threads" -> threads();
            case "seek" -> seek();
            case "hadoop" -> HadoopReport.print();
            default ->
                throw new IllegalArgumentException("no suite " + suite + "; there are " + SUITES
                        + ", folder=PATH, release=JAR and independence=FILE");
        }
    }

    /** Any of these suites takes another folder, as in {@code levels=PATH}. */
    private static LevelReport levels(String[] suite) throws IOException {
        return report(suite, "modern");
    }

    private static LevelReport report(String[] suite, String corpus) throws IOException {
        return new LevelReport(
                suite.length > 1
                        ? suite[1]
                        : Corpus.files(corpus).get(0).getParent().toString(),
                ONLY);
    }

    private static void againstPeers(Contender.Route route) throws RunnerException {
        head("Codec", "Encode MB/s", "Decode MB/s", "Peer", "Encode ratio", "Decode ratio", "Allocated KiB");
        Map<String, List<String>> byPeer = new LinkedHashMap<>();
        for (String codec : codecs()) {
            byPeer.computeIfAbsent(peerOf(Codec.forName(codec)), peer -> new ArrayList<>(List.of(peer)))
                    .add(codec);
        }
        for (Map.Entry<String, List<String>> group : byPeer.entrySet()) {
            String peer = group.getKey();
            Map<String, Trial[]> best = bestOfRounds(group.getValue(), route);
            Trial[] ofPeer = best.get(peer);
            // A model works as hard to decode as to encode, so both are held to the speed at which bzip2 encodes.
            Trial[] yardstick = peer.equals(Contender.BZIP2) ? new Trial[] {ofPeer[0], ofPeer[0]} : ofPeer;
            for (String name : group.getValue()) {
                Trial[] both = best.get(name);
                row(
                        "%s | %.1f | %.1f | %s | %.2f | %.2f | %,.0f / %,.0f",
                        name,
                        both[0].megabytesPerSecond(),
                        both[1].megabytesPerSecond(),
                        peer,
                        yardstick[0].seconds() / both[0].seconds(),
                        yardstick[1].seconds() / both[1].seconds(),
                        both[0].allocated() / 1024,
                        both[1].allocated() / 1024);
            }
        }
    }

    /** The peer, which comes first, and its codecs take turns, so that a noisy minute does not fall on one of them. */
    private static Map<String, Trial[]> bestOfRounds(List<String> names, Contender.Route route) throws RunnerException {
        String peer = names.get(0);
        boolean slow = peer.equals(Contender.BZIP2);
        Map<String, Trial[]> best = new LinkedHashMap<>();
        for (int round = 0; round < (slow ? 1 : ROUNDS); round++) {
            for (String name : names) {
                // Peers never go through our provider, so other codecs have no call site to share with them.
                Contender.Route way = name.equals(peer) ? Contender.Route.DIRECT : route;
                best.merge(
                        name,
                        bothWays(StreamBenchmark.class, slow ? Effort.LONG : Effort.FULL, "codec", name, "route", way),
                        (old, next) -> new Trial[] {old[0].orFaster(next[0]), old[1].orFaster(next[1])});
            }
        }
        return best;
    }

    private static void againstGzip(Class<?> benchmark, Object... parameters) throws RunnerException {
        head("Codec", "Bytes", "Encode MB/s", "Decode MB/s", "Encode ratio", "Decode ratio", "Allocated KiB");
        Trial[] gzip = null;
        for (String name :
                Stream.concat(Stream.of(Contender.GZIP), codecs().stream()).toList()) {
            Trial[] both = bothWays(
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

    private static void flush() throws RunnerException {
        head("Codec", "Bytes in", "Bytes out", "MB/s");
        for (String name : List.of(Contender.GZIP, "adaptive-arithmetic", "markov-2", "ppm", "context-mixing")) {
            Trial trial = Trial.run(FlushBenchmark.class, "encode", Effort.BRIEF, "codec", name);
            row("%s | %,d | %,d | %.1f", name, trial.original(), trial.packed(), trial.megabytesPerSecond());
        }
    }

    private static void tenfold() throws RunnerException {
        head("Codec", "Bits per byte", "Encode MB/s", "Decode MB/s", "Allocated KiB");
        for (String name : codecs()) {
            Effort effort = peerOf(Codec.forName(name)).equals(Contender.BZIP2) ? Effort.ONCE : Effort.LONG;
            Trial[] both = bothWays(StreamBenchmark.class, effort, "codec", name, "input", Input.TENFOLD);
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

    private static void hardInput() throws RunnerException {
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

    private static void threads() throws RunnerException {
        head("Codec", "Encode MB/s, 1 thread", "2 threads", "Gain", "Decode MB/s, 1 thread", "2 threads", "Gain");
        for (String name : List.of("adaptive-arithmetic", "ppm")) {
            Effort effort = name.equals("ppm") ? Effort.LONG : Effort.FULL;
            Trial[] one = bothWays(StreamBenchmark.class, effort, "codec", name, "input", Input.TENFOLD, "threads", 1);
            Trial[] two = bothWays(StreamBenchmark.class, effort, "codec", name, "input", Input.TENFOLD, "threads", 2);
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

    private static void seek() throws RunnerException {
        head("Operation", "Milliseconds");
        for (String method : List.of("readBlock", "readPage", "openAndReadPage", "readAll")) {
            row(
                    "%s | %.2f",
                    method,
                    1000 * Trial.run(SeekBenchmark.class, method, Effort.BRIEF).seconds());
        }
    }

    private static Trial[] bothWays(Class<?> benchmark, Effort effort, Object... parameters) throws RunnerException {
        return new Trial[] {
            Trial.run(benchmark, "encode", effort, parameters), Trial.run(benchmark, "decode", effort, parameters)
        };
    }

    private static String peerOf(Codec codec) {
        return switch (codec) {
            case HUFFMAN, BLOCK_HUFFMAN, SHANNON, FANO, SHANNON_FANO_ELIAS, TUNSTALL -> Contender.JDK_HUFFMAN;
            case ADAPTIVE_HUFFMAN, ADAPTIVE_HUFFMAN_FAST, ARITHMETIC, ADAPTIVE_ARITHMETIC -> Contender.HTSJDK_0;
            case MARKOV_1, MARKOV_2 -> Contender.HTSJDK_1;
            case PPM, CONTEXT_MIXING -> Contender.BZIP2;
        };
    }

    private static List<String> codecs() {
        return (ONLY.isEmpty()
                        ? Stream.of(Codec.values())
                        : Stream.of(ONLY.split(",", -1)).map(Codec::forName))
                .map(Codec::codecName)
                .toList();
    }
}
