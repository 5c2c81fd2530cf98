package entropio.cli.teach;

import entropio.cli.report.ExactText;
import entropio.cli.report.HtmlPage;
import entropio.cli.report.Json;
import entropio.cli.report.Notation;
import entropio.cli.report.Report;
import entropio.cli.report.Table;
import entropio.cli.report.TreePicture;
import entropio.cli.report.UserException;
import entropio.cli.steps.TunstallSplits;
import entropio.cli.typed.SymbolNames;
import entropio.theory.Distribution;
import entropio.theory.TunstallCode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** A Tunstall code's words, measures and parse tree. */
final class TunstallReport {
    private final Distribution<String> source;
    private final int block;
    private final TunstallCode<String> code;
    private final Function<List<String>, String> speller;
    private final List<Word> words = new ArrayList<>();

    private record Word(List<String> symbols, double probability, String codeword) {}

    TunstallReport(Distribution<String> source, int block, TunstallCode<String> code) {
        this.source = source;
        this.block = block;
        this.code = code;
        this.speller = SymbolNames.speller(source.symbols());
        Map<String, Double> odds = odds(source);
        long size = 0;
        for (List<String> word : code.words()) {
            size += word.size();
            if (size > CodeReport.MAX_TABLE_SIZE) {
                throw new UserException("the words of this Tunstall code are too long to list; use fewer --bits");
            }
            words.add(new Word(word, probability(word, odds), code.codeword(words.size())));
        }
    }

    static Map<String, Double> odds(Distribution<String> source) {
        return source.symbols().stream()
                .collect(Collectors.toMap(
                        symbol -> symbol, symbol -> source.probability(symbol).doubleValue()));
    }

    static double probability(List<String> word, Map<String, Double> odds) {
        return word.stream().mapToDouble(odds::get).reduce(1, (a, b) -> a * b);
    }

    void addTo(Report report) {
        Table table = new Table().left("Word", "Probability", "Codeword");
        words.forEach(
                word -> table.row(speller.apply(word.symbols), Notation.rounded(word.probability), word.codeword));
        String unit = block == 1 ? "symbol" : "block";
        report.listing(table, words.size())
                .table(new Table()
                        .left("Measure")
                        .right(Construction.TUNSTALL.title())
                        .row("Entropy", ExactText.measure(source.entropy()))
                        .row("Rate", ExactText.measure(code.rate()))
                        .row("Mean word length", ExactText.measure(meanWordLength()))
                        .row("Word length variance", ExactText.measure(wordLengthVariance()))
                        .row("Efficiency", ExactText.measure(code.efficiency()))
                        .row("Redundancy", ExactText.measure(1 - code.efficiency()))
                        .row("Kraft sum", ExactText.fraction(kraftSum())))
                .say(
                        "Entropy and rate are in bits per " + unit + ", and a word's length is in " + unit + "s.",
                        code.hasSpareCodeword()
                                ? "The spare codeword " + "1".repeat(code.bits())
                                        + " announces an unfinished last word."
                                : "No codeword is to spare, so an unfinished last word needs the message's length.")
                .pageOnly(this::draw);
    }

    Map<String, Object> json() {
        return Json.object(
                "method", Construction.fold(Construction.TUNSTALL.title()),
                "bits", code.bits(),
                "blockLength", block,
                "entropy", source.entropy(),
                "rate", code.rate(),
                "meanWordLength", meanWordLength(),
                "wordLengthVariance", wordLengthVariance(),
                "efficiency", code.efficiency(),
                "redundancy", 1 - code.efficiency(),
                "kraftSum", kraftSum().doubleValue(),
                "exactKraftSum", ExactText.fraction(kraftSum()),
                "words",
                        words.stream()
                                .map(word -> Json.object(
                                        "word",
                                        speller.apply(word.symbols),
                                        "probability",
                                        word.probability,
                                        "codeword",
                                        word.codeword))
                                .toList());
    }

    private double meanWordLength() {
        return code.bits() / code.rate();
    }

    private double wordLengthVariance() {
        double mean = meanWordLength();
        return words.stream()
                .mapToDouble(word -> word.probability * Math.pow(word.symbols.size() - mean, 2))
                .sum();
    }

    private BigFraction kraftSum() {
        return BigFraction.of(words.size(), 1 << code.bits());
    }

    private void draw(HtmlPage page) {
        page.heading("Parse tree");
        page.paragraph("Each node shows the symbol that leads to it, and in brackets the probability of reaching it. "
                + TunstallSplits.TIE_RULE);
        int depth = words.stream().mapToInt(word -> word.symbols.size()).max().orElseThrow();
        TreePicture.addTo(page, words.size(), depth, () -> picture("", words, 0));
    }

    /** The node above some words, which share their first {@code depth} symbols. */
    private TreePicture picture(String edge, List<Word> below, int depth) {
        String probability = "("
                + Notation.rounded(below.stream().mapToDouble(Word::probability).sum()) + ")";
        Word first = below.get(0);
        if (first.symbols.size() == depth) {
            String label = speller.apply(first.symbols) + " = " + first.codeword + "  " + probability;
            return new TreePicture(edge, label, false, List.of());
        }
        List<TreePicture> children = new ArrayList<>();
        below.stream()
                .collect(
                        Collectors.groupingBy(word -> word.symbols.get(depth), LinkedHashMap::new, Collectors.toList()))
                .forEach((symbol, group) -> children.add(picture(symbol, group, depth + 1)));
        return new TreePicture(edge, probability, false, children);
    }
}
