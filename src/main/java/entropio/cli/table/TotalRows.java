package entropio.cli.table;

import entropio.cli.report.ExactText;
import entropio.cli.report.UserException;
import entropio.cli.typed.TypedDistribution;
import entropio.cli.typed.TypedNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Tells a table's totals from its symbols, by their labels and by whether they add up. */
final class TotalRows {
    /** Shown values are rounded, but their total is taken before that, so shares may miss it by this part. */
    private static final double ROUNDING = 0.02;

    private final List<Cell> labels;
    private final List<BigFraction> values;
    private final boolean counts;

    TotalRows(List<Cell> labels, List<BigFraction> values) {
        this.labels = labels;
        this.values = values;
        counts = values.stream().allMatch(TypedNumber::isWhole);
    }

    /** {@return the rows that are symbols} A list of words may well hold "total", so a label alone does not settle it. */
    List<Integer> others(Consumer<String> notes) {
        int last = values.size() - 1;
        BigFraction all = TypedDistribution.sum(IntStream.rangeClosed(0, last)
                .filter(row -> !Labels.namesTotal(labels.get(row)))
                .mapToObj(values::get)
                .toList());
        List<Integer> kept = new ArrayList<>();
        int sectionStart = 0;
        for (int row = 0; row <= last; row++) {
            boolean total;
            if (Labels.namesTotal(labels.get(row))) {
                BigFraction section = TypedDistribution.sum(values.subList(sectionStart, row));
                total = last > 0 && (addsUp(row, all) || addsUp(row, section) || (row == last && isLastTotal(kept)));
                sectionStart = row + 1;
            } else {
                total = row == last && kept.size() > 1 && isUnlabelledTotal(all.subtract(values.get(row)), notes);
            }
            if (!total) {
                kept.add(row);
            }
        }
        return kept;
    }

    private boolean isLastTotal(List<Integer> kept) {
        int last = values.size() - 1;
        BigFraction sum = TypedDistribution.sum(kept.stream().map(values::get).toList());
        if (!addsUp(last, sum)) {
            throw new UserException(labels.get(last).cited() + " is " + ExactText.exact(values.get(last))
                    + ", but the weights before it sum to " + ExactText.exact(sum)
                    + "; correct or remove it, or if it is a symbol, move it up");
        }
        return true;
    }

    private boolean isUnlabelledTotal(BigFraction sum, Consumer<String> notes) {
        int last = values.size() - 1;
        Cell label = labels.get(last);
        if (!addsUp(last, sum)) {
            return false;
        } else if (label.text().isEmpty() || (!counts && values.get(last).equals(BigFraction.ONE))) {
            return true;
        } else if (label.isBlank() || Labels.fold(label.text()).equals("all")) {
            notes.accept("line " + label.line() + " is the sum of the others, and was left out as their total");
            return true;
        } else if (values.get(last).equals(sum)
                && label.text().length() > labels.get(0).text().length()) {
            notes.accept(label.cited()
                    + " is the sum of the others, but was kept as a symbol; if it is their total, remove it");
        }
        return false;
    }

    private boolean addsUp(int row, BigFraction sum) {
        BigFraction value = values.get(row);
        boolean wholeOfShares = value.equals(BigFraction.of(100)) || value.equals(BigFraction.ONE);
        return value.equals(sum)
                || (wholeOfShares && !counts && Math.abs(sum.doubleValue() / value.doubleValue() - 1) <= ROUNDING);
    }
}
