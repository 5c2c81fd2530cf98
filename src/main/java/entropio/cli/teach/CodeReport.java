package entropio.cli.teach;

import entropio.cli.message.Codebook;
import entropio.cli.message.MessageOptions;
import entropio.cli.message.SymbolCodebook;
import entropio.cli.message.TunstallCodebook;
import entropio.cli.report.ExactText;
import entropio.cli.report.Figures;
import entropio.cli.report.HtmlPage;
import entropio.cli.report.Json;
import entropio.cli.report.Notation;
import entropio.cli.report.Report;
import entropio.cli.report.Section;
import entropio.cli.report.Table;
import entropio.cli.report.TreePicture;
import entropio.cli.report.UserException;
import entropio.cli.steps.FanoCuts;
import entropio.cli.steps.HuffmanMerges;
import entropio.cli.steps.RunningSums;
import entropio.cli.steps.StepTable;
import entropio.cli.steps.TunstallSplits;
import entropio.cli.typed.SymbolNames;
import entropio.cli.typed.TypedCode;
import entropio.cli.typed.TypedList;
import entropio.theory.Distribution;
import entropio.theory.PrefixCode;
import entropio.theory.TunstallCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** One source's codes side by side: their words, their measures and their trees. */
final class CodeReport {
    /** What a table may hold, counted in the digits of exact probabilities or in the symbols of words. */
    static final int MAX_TABLE_SIZE = 1 << 24;

    /**
     * What is asked for besides the codes.
     *
     * @param actual a source on which they are used, over the same symbols
     */
    record Extras(boolean steps, @Nullable Distribution<String> actual, MessageOptions message) {}

    private final Distribution<String> source;
    private final Notation notation;
    private final int block;
    private final CodeDesign design;
    private final Map<Construction, PrefixCode<String>> codes = new LinkedHashMap<>();
    private final List<TunstallReport> tunstall = new ArrayList<>();
    private final Map<Construction, List<Section>> sections = new EnumMap<>(Construction.class);

    CodeReport(Distribution<String> symbols, int block, CodeDesign design, List<Construction> methods, Extras extras) {
        this.source = blocks(symbols, block);
        this.notation = Notation.of(source);
        this.block = block;
        this.design = design;
        Distribution<String> actual = extras.actual == null ? null : blocks(extras.actual, block);
        for (Construction method : methods) {
            List<Section> more = new ArrayList<>();
            Codebook codebook = method == Construction.TUNSTALL
                    ? addTunstall(extras.steps, actual, more)
                    : addCode(method, extras.steps, actual, more);
            more.addAll(extras.message.sections(codebook, symbols.symbols(), block));
            sections.put(method, more);
        }
    }

    private Codebook addCode(
            Construction method, boolean steps, @Nullable Distribution<String> actual, List<Section> more) {
        PrefixCode<String> code = design.prefixCode(method, source);
        codes.put(method, code);
        if (steps) {
            StepTable.requireShort(code.symbols().size());
            more.add(
                    switch (method) {
                        case HUFFMAN -> design.merges(source, code).orElseThrow(() -> CodeDesign.noMerges("--steps"));
                        case FANO -> new FanoCuts(source, code, design.latestCut());
                        default -> new RunningSums(source, code, method == Construction.SHANNON_FANO_ELIAS);
                    });
        }
        if (actual != null) {
            more.add(MismatchReport.of(actual, source, design.radix(), other -> design.prefixCode(method, other)));
        }
        return new SymbolCodebook(TypedCode.of(code), source.symbols());
    }

    private Codebook addTunstall(boolean steps, @Nullable Distribution<String> actual, List<Section> more) {
        TunstallCode<String> code = design.tunstall(source);
        tunstall.add(new TunstallReport(source, block, code));
        if (steps) {
            StepTable.requireShort(code.words().size());
            more.add(new TunstallSplits(source, code));
        }
        if (actual != null) {
            more.add(MismatchReport.ofTunstall(actual, source, code));
        }
        return new TunstallCodebook(code, source.symbols());
    }

    private static Distribution<String> blocks(Distribution<String> symbols, int length) {
        if (length == 1) {
            return symbols;
        }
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
            Map<String, PrefixCode<String>> titled = new LinkedHashMap<>();
            codes.forEach((method, code) -> titled.put(method.title(), code));
            report.listing(words(), source.size())
                    .table(MeasureTable.of(titled, source, block))
                    .say(MeasureTable.units(design.radix(), block));
        }
        codes.forEach((method, code) -> {
            report.pageOnly(page -> draw(page.heading(several ? method.title() + " tree" : "Code tree"), method, code));
            addSections(report, method, several);
        });
        for (TunstallReport words : tunstall) {
            words.addTo(several ? report.heading(Construction.TUNSTALL.title()) : report);
            addSections(report, Construction.TUNSTALL, several);
        }
        return report;
    }

    private void addSections(Report report, Construction method, boolean several) {
        sections.getOrDefault(method, List.of())
                .forEach(section -> section.addTo(report, several ? method.title() + ": " : ""));
    }

    private void draw(HtmlPage page, Construction method, PrefixCode<String> code) {
        Optional<HuffmanMerges> merges =
                method == Construction.HUFFMAN ? design.merges(source, code) : Optional.empty();
        if (merges.isPresent()) {
            page.paragraph(
                    "This is the tree that the merges make, numbered in their order, with the probability of each node in brackets. "
                            + merges.get().tieRule() + " " + merges.get().wordRule());
            TreePicture.addTo(page, code.symbols().size(), Collections.max(code.lengths()), merges.get()::picture);
            return;
        } else if (method == Construction.HUFFMAN) {
            page.paragraph(
                    "Huffman's merges give longer words than the limit allows. These lengths are the best within it, found by package-merge.");
        } else if (method == Construction.FANO) {
            page.paragraph(FanoCuts.tieRule(design.latestCut()));
        }
        CodeTreePicture.addTo(page, TypedCode.of(code), source);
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

    private Object json() {
        List<Object> all = new ArrayList<>();
        codes.forEach((method, code) -> all.add(withSections(json(method, code), method)));
        tunstall.forEach(words -> all.add(withSections(words.json(), Construction.TUNSTALL)));
        return all.size() == 1 ? all.get(0) : all;
    }

    private Object withSections(Map<String, Object> json, Construction method) {
        sections.getOrDefault(method, List.of()).forEach(section -> json.putAll(section.json()));
        return json;
    }

    private Map<String, Object> json(Construction method, PrefixCode<String> code) {
        Map<String, Object> json =
                Json.object("method", Construction.fold(method.title()), "radix", design.radix(), "blockLength", block);
        json.putAll(MeasureTable.json(code.measure(source)));
        json.put("kraftSum", code.kraftSum().doubleValue());
        json.put("exactKraftSum", ExactText.fraction(code.kraftSum()));
        json.put(
                "symbols",
                source.symbols().stream().map(symbol -> json(symbol, code)).toList());
        return json;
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
