package entropio.cli.bench;

import entropio.Scheme;
import entropio.cli.files.CodecChoice;
import entropio.cli.io.OutputFile;
import entropio.cli.report.Json;
import entropio.cli.report.UserException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code entropio bench}. */
@Command(
        name = "bench",
        description =
                "Measure each level's and codec's size and speed, beside gzip, bzip2 and the JDK's Huffman coder.",
        footer = "%nExample: entropio bench --codec huffman,ppm --per-file logs/",
        sortOptions = false,
        abbreviateSynopsis = true,
        mixinStandardHelpOptions = true)
public final class BenchCommand implements Callable<Integer> {
    private static final int MOST_SECONDS = 3600;

    @Parameters(
            paramLabel = "PATH",
            description = "Files or folders. The default is the corpora in $ENTROPIO_CORPUS or corpus/, "
                    + "or else generated sources.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--codec",
            paramLabel = "NAME",
            split = ",",
            completionCandidates = CodecNames.class,
            description = "What to run, such as entropio-3, ppm or lz+huffman. The default is every level and codec.")
    private List<String> codecs = new ArrayList<>();

    @Option(names = "--no-peers", description = "Leave out gzip, bzip2 and jdk-huffman.")
    private boolean noPeers;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "Time each codec for this long, after half as long a warm-up. Every file is coded at "
                    + "least once. The default is 1.")
    private double seconds = 1;

    @Option(names = "--per-file", description = "Give a row for each file and codec.")
    private boolean perFile;

    @Option(names = "--csv", description = "Print CSV.")
    private boolean csv;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write a page with charts.")
    private @Nullable Path page;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        if (csv && json) {
            throw new UserException("choose one of --csv and --json");
        }
        if (!(seconds >= 0 && seconds <= MOST_SECONDS)) {
            throw new UserException("--seconds must be from 0 to " + MOST_SECONDS);
        }
        List<Contender> contenders = contenders();
        if (page != null) {
            OutputFile.check(page);
        }
        Workload workload = Workload.of(paths.stream().map(Path::toString).toList(), page);
        if (workload.bytes() == 0) {
            if (!workload.isComplete()) {
                return 1;
            }
            throw new UserException(workload.title() + ": there are no bytes to measure");
        }
        Trial trial = new Trial(workload.samples(), Duration.ofNanos((long) (seconds * 1e9)));
        BenchReport report = new BenchReport(workload, trial.run(contenders));
        spec.commandLine()
                .getOut()
                .print(json ? Json.text(report.json()) : csv ? report.csv(perFile) : report.text(perFile));
        if (page != null) {
            spec.commandLine().getOut().flush(); // The page may go to stdout too.
            report.page().write(page);
        }
        return workload.isComplete() ? 0 : 1;
    }

    private List<Contender> contenders() {
        List<Contender> contenders = new ArrayList<>();
        Stream<Scheme> schemes = codecs.isEmpty()
                ? CodecChoice.levelsAndCodecs().stream()
                : codecs.stream().map(CodecChoice::named);
        schemes.distinct().map(Contender::of).forEach(contenders::add);
        if (!noPeers) {
            contenders.addAll(Contender.peers());
        }
        return contenders;
    }

    /** For shell completion. */
    static final class CodecNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return CodecChoice.names().iterator();
        }
    }
}
