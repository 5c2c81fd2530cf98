package entropio.cli.steps;

import static java.util.stream.Collectors.joining;

import entropio.cli.report.Json;
import entropio.cli.report.Notation;
import entropio.cli.report.Report;
import entropio.cli.report.Section;
import entropio.cli.report.Table;
import entropio.cli.report.UserException;
import entropio.cli.typed.SymbolNames;
import entropio.theory.Distribution;
import entropio.theory.TunstallCode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The splits of Tunstall's method: the beginnings of its code's words, from the likeliest down. */
public final class TunstallSplits implements Section {
    public static final String TIE_RULE = "Of equally likely words, the first in the order of the symbols is split.";

    /** The size of the exact probabilities by which the splits are ordered. */
    private static final int MAX_BITS = 1 << 14;

    /** With more symbols, a split's new words would not fit on a line. */
    private static final int MAX_NAMED = 8;

    private record Split(List<String> word, BigFraction probability) {}

    private final Distribution<String> source;
    private final Notation notation;
    private final Function<List<String>, String> speller;
    private final List<Split> splits = new ArrayList<>();

    public TunstallSplits(Distribution<String> source, TunstallCode<String> code) {
        this.source = source.withoutZeros();
        notation = Notation.of(source);
        speller = SymbolNames.speller(source.symbols());
        int symbolBits = source.weights().stream()
                .reduce(BigInteger.ZERO, BigInteger::add)
                .bitLength();
        if (code.words().stream().anyMatch(word -> (long) word.size() * symbolBits > MAX_BITS)) {
            throw new UserException("the words of this Tunstall code are too long for --steps; use fewer --bits");
        }
        Map<List<String>, BigFraction> seen = new HashMap<>();
        for (List<String> word : code.words()) {
            BigFraction probability = BigFraction.ONE;
            for (int length = 1; length < word.size(); length++) {
                List<String> start = word.subList(0, length);
                BigFraction known = seen.get(start);
                probability = known == null ? probability.multiply(source.probability(word.get(length - 1))) : known;
                if (known == null) {
                    seen.put(start, probability);
                    splits.add(new Split(start, probability));
                }
            }
        }
        // The words come in alphabetical order, which the sort keeps among equals.
        splits.sort(Comparator.comparing(Split::probability).reversed());
    }

    @Override
    public void addTo(Report report, String label) {
        Table table = new Table().right("Step").left("Splits", "Into").right("Words");
        table.row(0, "", parts(new Split(List.of(), BigFraction.ONE)), wordsAfter(0));
        for (int step = 1; step <= splits.size(); step++) {
            Split split = splits.get(step - 1);
            table.row(step, label(split.word, split.probability), parts(split), wordsAfter(step));
        }
        report.heading(label + "Splits")
                .say(
                        "The symbols are the first words. Each step splits the likeliest word, while there are codewords for all.",
                        TIE_RULE)
                .table(table);
    }

    @Override
    public Map<String, Object> json() {
        List<Object> steps = new ArrayList<>();
        for (Split split : splits) {
            int step = steps.size() + 1;
            steps.add(StepTable.withProbability(
                    split.probability, "step", step, "word", speller.apply(split.word), "words", wordsAfter(step)));
        }
        return Json.object("tieRule", TIE_RULE, "steps", steps);
    }

    private int wordsAfter(int step) {
        return source.size() + step * (source.size() - 1);
    }

    private String parts(Split split) {
        if (source.size() > MAX_NAMED) {
            return "a word for each of the " + source.size() + " symbols";
        }
        return source.symbols().stream()
                .map(symbol -> label(
                        Stream.concat(split.word.stream(), Stream.of(symbol)).toList(),
                        split.probability.multiply(source.probability(symbol))))
                .collect(joining(", "));
    }

    private String label(List<String> word, BigFraction probability) {
        return speller.apply(word) + " (" + notation.number(probability) + ")";
    }
}
