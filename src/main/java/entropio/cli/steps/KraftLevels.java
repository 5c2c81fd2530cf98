package entropio.cli.steps;

import entropio.cli.report.ExactText;
import entropio.cli.report.Json;
import entropio.cli.report.Report;
import entropio.cli.report.Section;
import entropio.cli.report.Table;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** Kraft's construction, from the shortest length to the longest: how many words are free, and how many are needed. */
public final class KraftLevels implements Section {
    private record Level(int length, BigInteger free, int needed) {
        BigInteger left() {
            return free.subtract(BigInteger.valueOf(needed));
        }
    }

    /** Ends with the first length that is short of words, if there is one. */
    private final List<Level> levels = new ArrayList<>();

    public KraftLevels(int radix, List<Integer> lengths) {
        SortedMap<Integer, Integer> needed = new TreeMap<>();
        lengths.forEach(length -> needed.merge(length, 1, Integer::sum));
        Level last = new Level(0, BigInteger.ONE, 0);
        for (Map.Entry<Integer, Integer> next : needed.entrySet()) {
            if (last.left().signum() >= 0) {
                BigInteger free = last.left().multiply(BigInteger.valueOf(radix).pow(next.getKey() - last.length));
                last = new Level(next.getKey(), free, next.getValue());
                levels.add(last);
            }
        }
    }

    /** {@return why no code has these lengths, unless one does} */
    public Optional<String> shortage() {
        Level last = levels.get(levels.size() - 1);
        return last.left().signum() >= 0
                ? Optional.empty()
                : Optional.of("at length " + last.length + " there is room for " + last.free + " of the " + last.needed
                        + " needed");
    }

    @Override
    public void addTo(Report report, String label) {
        Table table = new Table().right("Length", "Free words", "Needed");
        levels.forEach(
                level -> table.row(level.length, ExactText.readableFraction(BigFraction.of(level.free)), level.needed));
        report.heading(label + "Free words")
                .say(
                        "From the shortest length to the longest, each symbol takes the smallest word that no earlier word starts.")
                .table(table);
    }

    @Override
    public Map<String, Object> json() {
        return Json.object(
                "levels",
                levels.stream()
                        .map(level -> Json.object("length", level.length, "free", level.free, "needed", level.needed))
                        .toList());
    }
}
