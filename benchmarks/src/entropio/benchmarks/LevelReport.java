package entropio.benchmarks;

import entropio.benchmarks.Contender.Route;
import entropio.benchmarks.Trial.Effort;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** The tables that hold levels 1 to 5 and delta against gzip, zstd and xz, on the files of a folder. */
final class LevelReport {
    private static final List<String> LEVELS =
            List.of("entropio-1", "entropio-2", "entropio-3", "entropio-4", "entropio-5");
    private static final List<String> PEERS = List.of(Contender.AIRCOMPRESSOR, Contender.ZSTD_3, Contender.ZSTD_9);

    private static final List<String> SLOW = List.of("entropio-5", "entropio-6", Contender.ZSTD_19, Contender.XZ);
    private static final String DELTA = "delta+adaptive-arithmetic";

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
                ? Stream.concat(PEERS.stream(), LEVELS.stream()).toList()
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
        Trial[] yardstick = bothWays(gzip, workload, Route.DIRECT);
        for (String name : Stream.concat(Stream.of(gzip), kept(names).stream()).toList()) {
            Trial[] both = name.equals(gzip) ? yardstick : bothWays(name, workload, route);
            Report.row(
                    "%s | %.3f | %.1f | %.0f | %.2f | %.2f",
                    name,
                    Math.exp(meanLogSize(name, pieces) - gzipSize),
                    both[0].megabytesPerSecond(),
                    both[1].megabytesPerSecond(),
                    yardstick[0].seconds() / both[0].seconds(),
                    yardstick[1].seconds() / both[1].seconds());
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
        boolean slow = workload == Workload.FILES && SLOW.contains(name);
        return new Trial[] {
            run("encode", slow ? Effort.LONG : Effort.BRIEF, name, workload, route),
            run("decode", name.equals("entropio-6") ? Effort.LONG : Effort.BRIEF, name, workload, route)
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
