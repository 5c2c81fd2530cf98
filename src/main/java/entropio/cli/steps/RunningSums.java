package entropio.cli.steps;

import entropio.cli.report.ExactText;
import entropio.cli.report.Json;
import entropio.cli.report.Notation;
import entropio.cli.report.Report;
import entropio.cli.report.Section;
import entropio.cli.report.Table;
import entropio.theory.Distribution;
import entropio.theory.PrefixCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** The working of the two codes whose words are the digits of a running sum: Shannon's, and Shannon-Fano-Elias. */
public final class RunningSums implements Section {
    private static final String TIE_RULE = "Equally likely symbols keep their order.";

    private record Line(String symbol, BigFraction number) {}

    private final Distribution<String> source;
    private final PrefixCode<String> code;
    private final boolean midpoints;
    private final List<Line> lines = new ArrayList<>();

    /**
     * Works out the sums.
     *
     * @param midpoints whether the code is Shannon-Fano-Elias
     */
    public RunningSums(Distribution<String> source, PrefixCode<String> code, boolean midpoints) {
        this.source = source;
        this.code = code;
        this.midpoints = midpoints;
        BigFraction sum = BigFraction.ZERO;
        // In both codes the words rise with the sum.
        for (String symbol : code.symbols().stream()
                .sorted(Comparator.comparing(code::codeword))
                .toList()) {
            BigFraction probability = source.probability(symbol);
            lines.add(new Line(symbol, midpoints ? sum.add(probability.divide(2)) : sum));
            sum = sum.add(probability);
        }
    }

    @Override
    public void addTo(Report report, String label) {
        Notation notation = Notation.of(source);
        Table table = new Table()
                .left("Symbol", "Probability")
                .right("-log p", "Length")
                .left(midpoints ? "Midpoint" : "Sum before", "Its digits");
        for (Line line : lines) {
            String word = code.codeword(line.symbol);
            table.row(
                    line.symbol,
                    notation.number(source.probability(line.symbol)),
                    ExactText.measure(information(line)),
                    word.length(),
                    notation.number(line.number),
                    word);
        }
        report.heading(label + "Sums");
        if (midpoints) {
            report.say(
                    "The symbols keep their order. A midpoint is the sum of the probabilities before a symbol, and half its own.",
                    "The codeword is its first digits after the point: -log p of them, rounded up, and one more.");
        } else {
            report.say(
                    "The symbols are sorted by falling probability. " + TIE_RULE,
                    "A codeword is the first digits after the point of the sum before its symbol: -log p of them, rounded up.");
        }
        report.table(table);
    }

    @Override
    public Map<String, Object> json() {
        List<Map<String, Object>> steps = lines.stream()
                .map(line -> Json.object(
                        "symbol",
                        line.symbol,
                        "information",
                        information(line),
                        "number",
                        ExactText.fraction(line.number)))
                .toList();
        return midpoints ? Json.object("steps", steps) : Json.object("tieRule", TIE_RULE, "steps", steps);
    }

    private double information(Line line) {
        return source.selfInformation(line.symbol, code.radix());
    }
}
