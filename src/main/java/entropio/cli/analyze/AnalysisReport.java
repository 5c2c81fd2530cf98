package entropio.cli.analyze;

import static entropio.cli.report.Figures.count;
import static entropio.cli.report.Figures.decimal;
import static entropio.cli.report.Figures.rounded;

import entropio.Codec;
import entropio.Scheme;
import entropio.cli.files.CodecChoice;
import entropio.cli.report.Figures;
import entropio.cli.report.HtmlPage;
import entropio.cli.report.Json;
import entropio.cli.report.SafeText;
import entropio.cli.report.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One input's analysis, in each form. */
record AnalysisReport(Analysis analysis) {
    private static final int COMMONEST = 10;
    private static final List<String> CONTEXTS = List.of("nothing", "the byte before", "the two bytes before");

    String text() {
        String newline = System.lineSeparator();
        String heading = SafeText.terminal(heading()) + newline;
        return analysis.length() == 0
                ? heading
                : String.join(
                        newline,
                        heading,
                        entropies().text(),
                        symbols().text(),
                        codecs().text(),
                        String.join(newline, numbers()) + newline + String.join(newline, advice()) + newline);
    }

    Map<String, Object> json() {
        Map<String, Object> entropy = Json.object();
        for (int order = 0; order < analysis.entropies().size(); order++) {
            entropy.put("order" + order, rounded(analysis.entropies().get(order).bits(), 6));
        }
        List<Map<String, Object>> symbols = commonest().stream()
                .map(value -> Json.object(
                        "byte", value,
                        "symbol", SafeText.byteName(value),
                        "count", analysis.counts().get(value)))
                .toList();
        List<Map<String, Object>> codecs = smallestFirst().stream()
                .map(scheme -> Json.object(
                        "codec", scheme.toString(),
                        "compressedBytes", analysis.size(scheme),
                        "bitsPerByte", rounded(bitsPerByte(scheme), 4)))
                .toList();
        return Json.object(
                "file", analysis.name(),
                "originalBytes", analysis.length(),
                "distinctBytes", distinct(),
                "entropy", entropy,
                "commonest", symbols,
                "layouts",
                        analysis.layouts().stream()
                                .map(found -> Json.object(
                                        "layout", found.layout().toString(), "share", rounded(found.share(), 4)))
                                .toList(),
                "exact", analysis.isExact(),
                "codecs", codecs,
                "recommended", analysis.recommended().map(Scheme::toString).orElse("none"));
    }

    void addTo(HtmlPage page) {
        page.heading(heading());
        if (analysis.length() == 0) {
            return;
        }
        Map<String, Object> data = Json.object(
                "length", analysis.length(),
                "counts", analysis.counts(),
                "names", IntStream.range(0, 256).mapToObj(SafeText::byteName).toList(),
                "entropy", analysis.entropies().get(0).bits(),
                "windowSize", analysis.windowSize(),
                "windowLabel", Figures.size(analysis.windowSize()),
                "windows", analysis.windows());
        String script = "/entropio/cli/analyze/analyze.js";
        page.paragraph(String.join(" ", advice()))
                .paragraph(String.join(" ", numbers()))
                .table(entropies())
                .chart(340, script, "histogramChart", data)
                .chart(340, script, "profileChart", data)
                .table(codecs());
    }

    private String heading() {
        return analysis.length() == 0
                ? analysis.name() + ": empty"
                : analysis.name() + ": " + count(analysis.length()) + " bytes, " + distinct() + " of 256 byte values";
    }

    private Table entropies() {
        Table table = new Table()
                .left("Entropy", "Given")
                .right("Bits/byte", "As bytes")
                .left("");
        for (int order = 0; order < analysis.entropies().size(); order++) {
            ContextCounts.Entropy entropy = analysis.entropies().get(order);
            table.row(
                    "order " + order,
                    CONTEXTS.get(order),
                    decimal(entropy.bits(), 4),
                    count((long) Math.ceil(entropy.bits() * analysis.length() / 8)),
                    entropy.understated() ? "understated: the file is short" : "");
        }
        return table;
    }

    private Table symbols() {
        Table table = new Table().left("Commonest").right("Count", "Share");
        for (int value : commonest()) {
            long count = analysis.counts().get(value);
            table.row(SafeText.byteName(value), count(count), share(count));
        }
        return table;
    }

    private Table codecs() {
        Table table = new Table().left("Codec").right(analysis.isExact() ? "Bytes" : "About", "Size", "Bits/byte");
        for (Scheme scheme : smallestFirst()) {
            long size = analysis.size(scheme);
            table.row(scheme.toString(), count(size), share(size), decimal(bitsPerByte(scheme), 3));
        }
        return table;
    }

    private List<String> advice() {
        String choice = analysis.recommended()
                .map(this::reason)
                .orElse("Leave it as it is: no codec saves " + Math.round(100 * Analysis.LEAST_GAIN) + "%.");
        return analysis.isExact()
                ? List.of(choice)
                : List.of(
                        choice,
                        "The codecs' sizes are estimates, from " + Figures.size(analysis.coded())
                                + " taken evenly across the input; --exact codes it all.");
    }

    private String reason(Scheme scheme) {
        String use = "Use --codec " + scheme
                + CodecChoice.levelOf(scheme)
                        .map(level -> ", which is -" + level.number())
                        .orElse("");
        if (scheme.codec() != Codec.CONTEXT_MIXING) {
            return use + ": no slower level is more than " + Math.round(100 * Analysis.WORTHWHILE) + "% smaller.";
        }
        long size = analysis.size(scheme);
        return use + ", for the smallest file. The default is faster, and "
                + Figures.percent((double) (analysis.size(Scheme.of(CodecChoice.DEFAULT)) - size), (double) size)
                + " larger.";
    }

    private List<String> numbers() {
        if (analysis.layouts().isEmpty()) {
            return List.of("No layout of binary numbers was found.");
        }
        return analysis.layouts().stream()
                .map(found -> "Numbers: " + Math.round(100 * found.share()) + "% of it has the layout '"
                        + found.layout() + "'.")
                .toList();
    }

    private List<Integer> commonest() {
        return IntStream.range(0, 256)
                .filter(value -> analysis.counts().get(value) > 0)
                .boxed()
                .sorted(Comparator.comparing(analysis.counts()::get, Comparator.reverseOrder()))
                .limit(COMMONEST)
                .toList();
    }

    private List<Scheme> smallestFirst() {
        return analysis.sizes().keySet().stream()
                .sorted(Comparator.comparingLong(analysis::size))
                .toList();
    }

    private long distinct() {
        return analysis.counts().stream().filter(count -> count > 0).count();
    }

    private String share(long bytes) {
        return Figures.percent((double) bytes, (double) analysis.length());
    }

    private double bitsPerByte(Scheme scheme) {
        return analysis.length() == 0 ? 0 : 8.0 * analysis.size(scheme) / analysis.length();
    }
}
