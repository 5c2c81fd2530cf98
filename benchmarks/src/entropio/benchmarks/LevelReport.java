package entropio.benchmarks;

import entropio.Level;
import entropio.Scheme;
import entropio.benchmarks.Contender.Route;
import entropio.benchmarks.Trial.Effort;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** The tables that hold the levels and delta against gzip, zstd and xz, on the files of a folder. */
final class LevelReport {
    static final List<String> ALL_LEVELS =
            Stream.of(Level.values()).map(level -> Scheme.of(level).toString()).toList();

    /** Those that read faster than they write. */
    private static final List<String> LEVELS = ALL_LEVELS.subList(0, 5);

    private static final List<String> PEERS = List.of(
            Contender.AIRCOMPRESSOR,
            Contender.ZSTD_3,
            Contender.ZSTD_9,
            Contender.ZSTD_19,
            Contender.BZIP2,
            Contender.XZ);

    private static final List<String> SLOW_TO_WRITE = List.of("entropio-5", Contender.ZSTD_19, Contender.XZ);
    private static final String DELTA = "delta+adaptive-arithmetic";

    private static final int TURNS = 3;

    private final String folder;
    private final List<String> chosen;

    /** With commas between the contenders to keep, or empty for all. */
    LevelReport(String folder, String only) {
        this.folder = folder;
        this.chosen = only.isEmpty() ? List.of() : List.of(only.split(",", -1));
    }

    /** A size is the geometric mean of the files' ratios to gzip. A speed is total bytes over total time. */
    void files(Route route) throws IOException, RunnerException {
        List<String> names = route == Route.DIRECT
                ? Stream.concat(ALL_LEVELS.stream(), PEERS.stream()).toList()
                : LEVELS;
        againstGzip(Contender.WIDE_GZIP, names, Workload.FILES, route);
    }

    /** The second table is delta's alone, since lz would find the copies. */
    void numbers() throws IOException, RunnerException {
        List<String> names = List.of(Contender.XZ, "delta+huffman", DELTA, "entropio-3", "entropio-4", "entropio-6");
        againstGzip(Contender.WIDE_GZIP, names, Workload.FILES, Route.DIRECT);
        System.out.println();
        tenfold(List.of(DELTA));
    }

    /** Here gzip keeps its default buffers, which are quicker to make. */
    void messages() throws IOException, RunnerException {
        againstGzip(Contender.GZIP, LEVELS, Workload.MESSAGES, Route.DIRECT);
    }

    void repeats() throws RunnerException {
        List<Workload> workloads = Stream.of(Workload.values())
                .filter(workload -> workload.compareTo(Workload.TEXT) >= 0)
                .toList();
        Report.head(Stream.concat(
                        Stream.of("Encode MB/s"),
                        workloads.stream()
                                .map(workload ->
                                        workload.name().toLowerCase(Locale.ROOT).replace('_', ' ')))
                .toArray(String[]::new));
        for (String name : kept(LEVELS)) {
            List<Object> cells = new ArrayList<>(List.of(name));
            for (Workload workload : workloads) {
                cells.add(
                        run("encode", Effort.FULL, name, workload, Route.DIRECT).megabytesPerSecond());
            }
            Report.row("%s" + " | %.1f".repeat(workloads.size()), cells.toArray());
        }
    }

    /** Level 5 is left out unless it is asked for, since it takes minutes. */
    void tenfold() throws RunnerException {
        tenfold(kept(LEVELS.subList(0, 4)));
    }

    private void tenfold(List<String> names) throws RunnerException {
        Report.head("Ten times the input, of the speed on once", "Encode", "Decode");
        for (String name : names) {
            List<Object> cells = new ArrayList<>(List.of(name));
            for (String method : List.of("encode", "decode")) {
                Trial once = run(method, Effort.FULL, name, Workload.JOINED, Route.DIRECT);
                Trial tenfold = run(method, Effort.LONG, name, Workload.TENFOLD, Route.DIRECT);
                cells.add(tenfold.megabytesPerSecond() / once.megabytesPerSecond());
            }
            Report.row("%s | %.2f | %.2f", cells.toArray());
        }
    }

    private void againstGzip(String gzip, List<String> names, Workload workload, Route route)
            throws IOException, RunnerException {
        Report.head("Codec", "Size", "Encode MB/s", "Decode MB/s", "Encode ratio", "Decode ratio");
        List<byte[]> pieces = workload.pieces(folder);
        double gzipSize = meanLogSize(gzip, pieces);
        Map<String, Trial[]> trials = new LinkedHashMap<>();
        // They take turns, so that a noisy minute does not fall on one of them. The slowest outlast it anyway.
        for (int turn = 0; turn < TURNS; turn++) {
            for (String name :
                    Stream.concat(Stream.of(gzip), kept(names).stream()).toList()) {
                if (turn == 0 || effortToRead(name) == Effort.TURN) {
                    trials.merge(
                            name, bothWays(name, workload, name.equals(gzip) ? Route.DIRECT : route), Trial::pooled);
                }
            }
        }
        Trial[] yardstick = trials.get(gzip);
        for (Map.Entry<String, Trial[]> entry : trials.entrySet()) {
            Trial[] both = entry.getValue();
            Report.row(
                    "%s | %.3f | %.1f | %.1f | %s | %s",
                    entry.getKey(),
                    Math.exp(meanLogSize(entry.getKey(), pieces) - gzipSize),
                    both[0].megabytesPerSecond(),
                    both[1].megabytesPerSecond(),
                    both[0].timesAsFastAs(yardstick[0]),
                    both[1].timesAsFastAs(yardstick[1]));
        }
    }

    private static double meanLogSize(String name, List<byte[]> pieces) throws IOException {
        Contender contender = new Contender(name);
        double sum = 0;
        for (byte[] piece : pieces) {
            sum += Math.log(contender.compress(piece).length);
        }
        return sum / pieces.size();
    }

    private Trial[] bothWays(String name, Workload workload, Route route) throws RunnerException {
        Effort reading = workload == Workload.FILES ? effortToRead(name) : Effort.TURN;
        Effort writing = workload == Workload.FILES && SLOW_TO_WRITE.contains(name) ? Effort.ONCE : reading;
        return new Trial[] {run("encode", writing, name, workload, route), run("decode", reading, name, workload, route)
        };
    }

    private static Effort effortToRead(String name) {
        return switch (name) {
            case "entropio-6", "entropio-7", Contender.BZIP2, Contender.XZ -> Effort.LONG;
            case "entropio-8", "entropio-9" -> Effort.ONCE;
            default -> Effort.TURN;
        };
    }

    private Trial run(String method, Effort effort, String name, Workload workload, Route route)
            throws RunnerException {
        return Trial.run(
                LevelBenchmark.class,
                method,
                effort,
                "codec",
                name,
                "workload",
                workload,
                "folder",
                folder,
                "route",
                route);
    }

    private List<String> kept(List<String> usual) {
        return chosen.isEmpty() ? usual : chosen;
    }
}
