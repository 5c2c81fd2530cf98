package entropio.benchmarks;

import entropio.benchmarks.Trial.Effort;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** The tables of {@link HadoopBenchmark}: each codec beside gzip, and the same rates scaled to a terabyte. */
final class HadoopReport {
    private static final List<String> CODECS =
            List.of(Contender.GZIP, Contender.BZIP2, "entropio-2", "entropio-3", "ppm");
    private static final double TERABYTE = 1e12;
    private static final double HOUR_SECONDS = 3600;

    private HadoopReport() {}

    /** Bytes written and seconds taken, for each byte of input. */
    private record Cost(double size, double write, double read) {}

    static void print() throws RunnerException {
        Map<String, Cost> costs = new LinkedHashMap<>();
        for (String name : CODECS) {
            costs.put(name, measure(name));
        }
        Cost gzip = costs.get(Contender.GZIP);
        Report.head("Codec", "Write MB/s", "Read MB/s", "Size ratio", "Write ratio", "Read ratio");
        costs.forEach((name, cost) -> Report.row(
                "%s | %.1f | %.1f | %.3f | %.2f | %.2f",
                name,
                1e-6 / cost.write,
                1e-6 / cost.read,
                cost.size / gzip.size,
                gzip.write / cost.write,
                gzip.read / cost.read));
        System.out.println();
        Report.head("A terabyte", "GB stored", "Core-hours to write", "To read");
        costs.forEach((name, cost) -> Report.row(
                "%s | %.0f | %.1f | %.1f",
                name,
                cost.size * TERABYTE / 1e9,
                cost.write * TERABYTE / HOUR_SECONDS,
                cost.read * TERABYTE / HOUR_SECONDS));
    }

    private static Cost measure(String name) throws RunnerException {
        Effort effort = name.equals(Contender.BZIP2) || name.equals("ppm") ? Effort.LONG : Effort.FULL;
        Trial write = Trial.run(HadoopBenchmark.class, "encode", effort, "name", name);
        Trial read = Trial.run(HadoopBenchmark.class, "decode", effort, "name", name);
        double bytes = (double) write.original();
        return new Cost(write.packed() / bytes, write.seconds() / bytes, read.seconds() / bytes);
    }
}
