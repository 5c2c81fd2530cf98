package entropio.benchmarks;

import entropio.Codec;
import entropio.testing.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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

    private static final List<String> SIZE_PEERS = List.of(
            Contender.JDK_HUFFMAN,
            Contender.HTSJDK_0,
            Contender.HTSJDK_1,
            Contender.GZIP,
            Contender.ZSTD_3,
            Contender.ZSTD_19,
            Contender.BZIP2,
            Contender.XZ);

    /** The system property that limits the suites to some codecs, with commas between them. */
    private static final String ONLY = System.getProperty("codecs", "");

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
            case "sizes" -> SizeReport.corpora(everyContender());
            case "folder" -> SizeReport.folder(Path.of(parts[parts.length - 1]), everyContender());
            case "independence" -> SizeReport.independence(Path.of(parts[parts.length - 1]));
            case "levels" -> levels(parts).files(Contender.Route.DIRECT);
            case "levels-provider" -> levels(parts).files(Contender.Route.PROVIDER);
            case "levels-short" -> levels(parts).messages();
            case "levels-repeats" -> levels(parts).repeats();
            case "levels-tenfold" -> levels(parts).tenfold();
            case "numbers" -> report(parts, "numeric").numbers();
            case "speed" -> new CodecReport(codecs()).againstPeers(Contender.Route.DIRECT);
            case "provider" -> new CodecReport(codecs()).againstPeers(Contender.Route.PROVIDER);
            case "engine" -> EngineReport.engines();
            case "release" -> EngineReport.againstRelease(parts[parts.length - 1], codecs());
            case "bytewise" ->
                new CodecReport(codecs())
                        .againstGzip(StreamBenchmark.class, "input", Input.PREFIX, "route", Contender.Route.BYTEWISE);
            case "short-streams" -> new CodecReport(codecs()).againstGzip(ShortStreamBenchmark.class);
            case "messages" -> MessageReport.run(parts);
            case "flush" -> CodecReport.flush();
            case "tenfold" -> new CodecReport(codecs()).tenfold();
            case "hard" -> CodecReport.hardInput();
            case "threads" -> CodecReport.threads();
            case "seek" -> CodecReport.seek();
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

    private static List<String> everyContender() {
        return ONLY.isEmpty()
                ? Stream.of(LevelReport.ALL_LEVELS, codecs(), SIZE_PEERS)
                        .flatMap(List::stream)
                        .toList()
                : List.of(ONLY.split(",", -1));
    }

    private static List<String> codecs() {
        return (ONLY.isEmpty()
                        ? Stream.of(Codec.values())
                        : Stream.of(ONLY.split(",", -1)).map(Codec::forName))
                .map(Codec::codecName)
                .toList();
    }
}
