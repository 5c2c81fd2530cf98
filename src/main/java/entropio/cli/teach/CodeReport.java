package entropio.cli.teach;

import entropio.cli.report.ExactText;
import entropio.cli.typed.SymbolNames;
import entropio.cli.typed.TypedList;
import entropio.cli.report.Figures;
import entropio.cli.report.Json;
import entropio.cli.report.Table;
import entropio.cli.report.UserException;
import entropio.theory.CodeMeasures;
import entropio.theory.CodeTree;
import entropio.theory.Distribution;
import entropio.theory.PrefixCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** One source's codes side by side: their words, their measures and their trees. */
final class CodeReport {
    /** What a table may hold, counted in the digits of exact probabilities or in the symbols of words. */
    static final int MAX_TABLE_SIZE = 1 << 24;

    private final Distribution<String> source;
    private final Notation notation;
    private final int block;
    private final int radix;
    private final Map<Construction, PrefixCode<String>> codes = new LinkedHashMap<>();
    private final List<TunstallReport> tunstall = new ArrayList<>();

    CodeReport(Distribution<String> symbols, int block, CodeDesign design, List<Construction> methods) {
        this.source = block == 1 ? symbols : blocks(symbols, block);
        this.notation = Notation.of(source);
        this.block = block;
        this.radix = design.radix();
        for (Construction method : methods) {
            if (method == Construction.TUNSTALL) {
                tunstall.add(new TunstallReport(source, block, design.tunstall(source)));
            } else {
                codes.put(method, design.prefixCode(method, source));
            }
        }
    }

    private static Distribution<String> blocks(Distribution<String> symbols, int length) {
        double count = Math.pow(symbols.size(), length);
        if (count > TypedList.MAX_ENTRIES) {
            throw new UserException("--block " + length + " makes " + symbols.size() + "^" + length
                    + " blocks, and the limit is " + Figures.count(TypedList.MAX_ENTRIES));
        }
        if (count * length * Collections.max(symbols.weights()).bitLength() > MAX_TABLE_SIZE) {
            throw new UserException("--block " + length + " makes the exact probabilities too long to list;"
                    + " use shorter blocks, or values with fewer digits");
        }
        Distribution<List<String>> blocks = symbols.extension(length);
        List<String> names = blocks.symbols().stream()
                .map(SymbolNames.speller(symbols.symbols()))
                .toList();
        return Distribution.ofWeights(names, blocks.weights());
    }

    Report report() {
        boolean several = codes.size() > 1;
        String first = codes.isEmpty()
                ? Construction.TUNSTALL.title()
                : codes.keySet().iterator().next().title();
        Report report = new Report(several ? "Codes side by side" : first + " code", this::json);
        if (!codes.isEmpty()) {
            report.listing(words(), source.size()).table(measures()).say(units());
        }
        codes.forEach((method, code) -> report.pageOnly(page -> {
            page.heading(several ? method.title() + " tree" : "Code tree");
            if (method.title().equals(first)) {
                page.paragraph(
                        "Each node shows the digit that leads to it, and in brackets the probability of reaching it.");
            }
            int depth = Collections.max(code.lengths());
            TreePicture.addTo(page, code.symbols().size(), depth, () -> picture(code.tree(source)));
        }));
        for (TunstallReport words : tunstall) {
            words.addTo(several ? report.heading(Construction.TUNSTALL.title()) : report);
        }
        return report;
    }

    private Table words() {
        Table table = new Table().left(block == 1 ? "Symbol" : "Block", "Probability");
        boolean several = codes.size() > 1;
        if (several) {
            codes.keySet().forEach(method -> table.left(method.title()));
        } else {
            table.left("Codeword").right("Length");
        }
        for (String symbol : source.symbols()) {
            BigFraction probability = source.probability(symbol);
            List<Object> row = new ArrayList<>(List.of(symbol, notation.number(probability)));
            for (PrefixCode<String> code : codes.values()) {
                row.add(probability.isZero() ? "-" : code.codeword(symbol));
                if (!several) {
                    row.add(probability.isZero() ? "-" : code.codeword(symbol).length());
                }
            }
            table.row(row);
        }
        return table;
    }

    private Table measures() {
        Table table = new Table().left("Measure");
        Map<String, List<String>> rows = new LinkedHashMap<>();
        codes.forEach((method, code) -> {
            table.right(method.title());
            measures(code)
                    .forEach((name, value) -> rows.computeIfAbsent(name, heading -> new ArrayList<>(List.of(heading)))
                            .add(value));
        });
        rows.values().forEach(table::row);
        return table;
    }

    private Map<String, String> measures(PrefixCode<String> code) {
        CodeMeasures measures = code.measure(source);
        Map<String, String> column = new LinkedHashMap<>();
        column.put("Entropy", ExactText.measure(measures.entropy()));
        column.put("Mean length", ExactText.measure(measures.meanLength().doubleValue()));
        column.put("Variance", ExactText.measure(measures.lengthVariance().doubleValue()));
        column.put("Efficiency", ExactText.measure(measures.efficiency()));
        column.put("Redundancy", ExactText.measure(measures.redundancy()));
        column.put("Kraft sum", ExactText.readableFraction(code.kraftSum()));
        if (block > 1) {
            column.put("Entropy per symbol", ExactText.measure(measures.entropy() / block));
            column.put(
                    "Length per symbol", ExactText.measure(measures.meanLength().doubleValue() / block));
        }
        return column;
    }

    private String units() {
        return "Entropy and length are in " + (radix == 2 ? "bits" : "digits of radix " + radix) + " per "
                + (block == 1 ? "symbol." : "block of " + block + " symbols.");
    }

    private TreePicture picture(CodeTree<String> node) {
        String prefix = node.prefix();
        String label =
                node.symbol().map(symbol -> symbol + " = " + prefix + "  ").orElse("");
        return new TreePicture(
                prefix.substring(Math.max(0, prefix.length() - 1)),
                label + "(" + notation.number(node.probability()) + ")",
                false,
                node.children().stream().map(this::picture).toList());
    }

    private Object json() {
        List<Object> all = new ArrayList<>();
        codes.forEach((method, code) -> all.add(json(method, code)));
        tunstall.forEach(words -> all.add(words.json()));
        return all.size() == 1 ? all.get(0) : all;
    }

    private Object json(Construction method, PrefixCode<String> code) {
        CodeMeasures measures = code.measure(source);
        return Json.object(
                "method", Construction.fold(method.title()),
                "radix", radix,
                "blockLength", block,
                "entropy", measures.entropy(),
                "meanLength", measures.meanLength().doubleValue(),
                "exactMeanLength", ExactText.fraction(measures.meanLength()),
                "variance", measures.lengthVariance().doubleValue(),
                "efficiency", measures.efficiency(),
                "redundancy", measures.redundancy(),
                "kraftSum", code.kraftSum().doubleValue(),
                "exactKraftSum", ExactText.fraction(code.kraftSum()),
                "symbols",
                        source.symbols().stream()
                                .map(symbol -> json(symbol, code))
                                .toList());
    }

    private Object json(String symbol, PrefixCode<String> code) {
        BigFraction probability = source.probability(symbol);
        Map<String, Object> entry = Json.object(
                "symbol", symbol,
                "probability", probability.doubleValue(),
                "exactProbability", ExactText.fraction(probability));
        if (!probability.isZero()) {
            entry.put("codeword", code.codeword(symbol));
            entry.put("length", code.codeword(symbol).length());
        }
        return entry;
    }
}
