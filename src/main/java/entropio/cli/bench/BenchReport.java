package entropio.cli.bench;

import static entropio.cli.report.Figures.count;
import static entropio.cli.report.Figures.decimal;

import entropio.cli.report.Figures;
import entropio.cli.report.HtmlPage;
import entropio.cli.report.Json;
import entropio.cli.report.SafeText;
import entropio.cli.report.Table;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The results of a benchmark, in each form. */
record BenchReport(Workload workload, List<TrialResult> results) {
    private static final List<String> LEGEND = List.of(
            "Entropy is the files' order-0 entropy, in bits per byte. A * marks a peer.",
            "Mean is the unweighted mean of the files' bits per byte.",
            "Speeds are of one thread, in memory, after warm-up. Every round trip was verified.");

    String text(boolean perFile) {
        String newline = System.lineSeparator();
        return SafeText.terminal(heading())
                + newline.repeat(2)
                + (perFile ? byFile().text() + newline : "")
                + summary().text()
                + newline
                + String.join(newline, LEGEND)
                + newline;
    }

    /** A row per codec, or per codec and file, with the same names as in JSON. */
    String csv(boolean perFile) throws IOException {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (TrialResult result : results) {
            for (Map<String, Object> figures : perFile ? files(result) : List.of(totals(result))) {
                Map<String, Object> row = identity(result);
                row.putAll(figures);
                rows.add(row);
            }
        }
        Table table = new Table().left(rows.get(0).keySet().toArray(String[]::new));
        rows.forEach(row -> table.row(List.copyOf(row.values())));
        return table.csv();
    }

    Map<String, Object> json() {
        List<Map<String, Object>> codecs = new ArrayList<>();
        for (TrialResult result : results) {
            Map<String, Object> codec = identity(result);
            codec.putAll(totals(result));
            codec.put("files", files(result));
            codecs.add(codec);
        }
        return Json.object("input", workload.title(), "platform", platform(), "codecs", codecs);
    }

    HtmlPage page() {
        Table files = new Table().left("File").right("Bytes", "Entropy");
        results.forEach(result -> files.right(label(result)));
        for (int i = 0; i < workload.samples().size(); i++) {
            BenchFile sample = workload.samples().get(i);
            List<String> cells = new ArrayList<>(
                    List.of(shortName(sample), count(sample.bytes().length), decimal(sample.entropy(), 3)));
            for (TrialResult result : results) {
                cells.add(bitsPerByte(result.scores().get(i)));
            }
            files.row(cells);
        }
        String script = "/entropio/cli/bench/bench.js";
        return new HtmlPage("Entropio benchmark")
                .paragraph(heading() + ". " + platform() + ".")
                .script("/entropio/cli/bench/labels.js")
                .chart(600, script, "encodingChart", json())
                .chart(600, script, "decodingChart", json())
                .heading("All files together")
                .table(summary())
                .paragraph(String.join(" ", LEGEND))
                .heading("Bits per byte, file by file")
                .table(files);
    }

    private String heading() {
        int files = workload.samples().size();
        return workload.title() + ": " + count(files) + (files == 1 ? " file, " : " files, ") + count(workload.bytes())
                + " bytes";
    }

    /** The heading already gives the folder. */
    private String shortName(BenchFile sample) {
        String folder = workload.title() + File.separator;
        return sample.name().substring(sample.name().startsWith(folder) ? folder.length() : 0);
    }

    private Table summary() {
        Table table = new Table()
                .left("Codec")
                .right("Bytes", "Size", "Bits/byte", "Entropy", "Mean", "Enc MB/s", "Dec MB/s");
        for (TrialResult result : results) {
            Score total = result.total();
            table.row(
                    label(result),
                    count(total.compressed()),
                    Figures.percent((double) total.compressed(), (double) total.original()),
                    bitsPerByte(total),
                    decimal(total.entropy(), 3),
                    decimal(result.meanBitsPerByte(), 3),
                    speed(total.encodeSpeed()),
                    speed(total.decodeSpeed()));
        }
        return table;
    }

    private Table byFile() {
        Table table = new Table()
                .left("File", "Codec")
                .right("Original", "Bytes", "Bits/byte", "Entropy", "Enc MB/s", "Dec MB/s");
        for (int i = 0; i < workload.samples().size(); i++) {
            for (TrialResult result : results) {
                Score score = result.scores().get(i);
                table.row(
                        workload.samples().get(i).name(),
                        label(result),
                        count(score.original()),
                        count(score.compressed()),
                        bitsPerByte(score),
                        decimal(score.entropy(), 3),
                        speed(score.encodeSpeed()),
                        speed(score.decodeSpeed()));
            }
        }
        return table;
    }

    private List<Map<String, Object>> files(TrialResult result) {
        return IntStream.range(0, result.scores().size())
                .mapToObj(i -> {
                    Map<String, Object> file =
                            Json.object("file", workload.samples().get(i).name());
                    file.putAll(figures(result.scores().get(i)));
                    return file;
                })
                .toList();
    }

    private static Map<String, Object> identity(TrialResult result) {
        return Json.object(
                "codec", result.contender().name(), "peer", result.contender().peer());
    }

    private static Map<String, Object> totals(TrialResult result) {
        Map<String, Object> totals = figures(result.total());
        totals.put("meanBitsPerByte", Figures.rounded(result.meanBitsPerByte(), 4));
        return totals;
    }

    private static Map<String, Object> figures(Score score) {
        return Json.object(
                "originalBytes", score.original(),
                "compressedBytes", score.compressed(),
                "bitsPerByte", Figures.rounded(score.bitsPerByte(), 4),
                "entropy", Figures.rounded(score.entropy(), 4),
                "encodeMBps", Figures.rounded(score.encodeSpeed(), 3),
                "decodeMBps", Figures.rounded(score.decodeSpeed(), 3));
    }

    private static String label(TrialResult result) {
        return result.contender().name() + (result.contender().peer() ? " *" : "");
    }

    private static String bitsPerByte(Score score) {
        return score.original() == 0 ? "-" : decimal(score.bitsPerByte(), 3);
    }

    private static String speed(double megabytesPerSecond) {
        return decimal(megabytesPerSecond, 1);
    }

    private static String platform() {
        return "Java " + System.getProperty("java.version") + " on " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch");
    }
}
