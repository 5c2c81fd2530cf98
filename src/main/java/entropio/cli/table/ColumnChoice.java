package entropio.cli.table;

import static java.util.stream.Collectors.joining;

import entropio.cli.report.UserException;
import entropio.cli.typed.SymbolNames;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Which columns hold the symbols and the weights. Where that is in doubt, it asks. */
final class ColumnChoice {
    /** Stands for the symbols' column in a table of weights alone. */
    static final int NONE = -1;

    /** How far a share that was rounded to a whole percentage may be from the true one. */
    private static final double ROUNDING = 0.00501;

    private final TableBody body;
    private final TableHints hints;
    private final List<Integer> filled;
    private final Set<Integer> numeric;
    private final int symbols;
    private final int weights;

    ColumnChoice(TableBody body, TableHints hints) {
        this.body = body;
        this.hints = hints;
        if ((long) body.width() * body.rows().size() > Grid.MOST_CELLS) {
            throw Grid.tooLarge();
        }
        filled = IntStream.range(0, body.width())
                .filter(column -> !body.column(column).stream().allMatch(Cell::isBlank))
                .boxed()
                .toList();
        numeric = Set.copyOf(only(filled, this::isMostlyNumbers));
        int chosen = hints.weights() == null ? NONE : find("--weights", hints.weights());
        symbols = hints.symbols() == null ? guessSymbols(chosen) : find("--symbols", hints.symbols());
        weights = chosen == NONE ? guessWeights() : chosen;
    }

    int symbols() {
        return symbols;
    }

    int weights() {
        return weights;
    }

    private int find(String option, String wanted) {
        for (int column : filled) {
            if (Labels.fold(body.heading(column).text()).equals(Labels.fold(wanted))) {
                return column;
            }
        }
        if (wanted.matches("[0-9]{1,7}") && filled.contains(Integer.parseInt(wanted) - 1)) {
            return Integer.parseInt(wanted) - 1;
        }
        throw new UserException(option + " " + SymbolNames.quote(wanted) + " is none of " + list(filled));
    }

    private int guessSymbols(int chosenWeights) {
        List<Integer> open =
                only(filled, column -> column != chosenWeights && !Labels.namesWeights(body.heading(column)));
        if (filled.size() == 1 || open.isEmpty()) {
            return NONE;
        }
        List<Integer> headed = only(open, column -> Labels.namesSymbols(body.heading(column)));
        List<Integer> words = only(open, column -> !numeric.contains(column));
        if (!headed.isEmpty() || !words.isEmpty()) {
            return prefer(headed.isEmpty() ? words : headed, this::isDistinct).get(0);
        }
        // Symbols that are numbers come first, unless that column can only be weights.
        return prefer(prefer(open, column -> !Labels.mayNameWeights(body.heading(column))), this::hasNoFractions)
                .get(0);
    }

    private int guessWeights() {
        List<Integer> others = only(filled, column -> column != symbols);
        List<Integer> headed = only(others, column -> Labels.mayNameWeights(body.heading(column)));
        List<Integer> candidates =
                headed.isEmpty() ? only(others, numeric::contains) : prefer(headed, numeric::contains);
        if (candidates.isEmpty() && others.size() == 1) {
            return others.get(0); // Reading it will name the first cell that is no number.
        } else if (candidates.isEmpty()) {
            throw new UserException("none of " + list(filled) + " holds weights beside the symbols");
        }
        List<Integer> rivals = prefer(candidates, column -> !numbersTheRows(column));
        // Counts are exact, where the shares beside them may be rounded.
        int best = prefer(rivals, this::hasNoFractions).get(0);
        if (rivals.size() > 1 && !rivals.stream().allMatch(column -> agree(best, column))) {
            throw new UserException("the weights could be " + list(rivals) + "; choose with --weights"
                    + (body.header() == null ? ", or if they are one number with a comma, put it in quotes" : ""));
        }
        return best;
    }

    private boolean isMostlyNumbers(int column) {
        List<Cell> cells = body.column(column);
        return cells.stream().filter(Cell::isNumber).count() * 2
                >= cells.stream().filter(cell -> !cell.isBlank()).count();
    }

    private boolean isDistinct(int column) {
        return body.column(column).stream().map(Cell::text).distinct().count()
                == body.rows().size();
    }

    private boolean hasNoFractions(int column) {
        return body.column(column).stream().allMatch(cell -> cell.isWholeNumber() || !cell.isNumber());
    }

    /** Counts may run 1, 2, 3 too, so this takes a column before the symbols, or one that is headed as such. */
    private boolean numbersTheRows(int column) {
        boolean headed = !body.heading(column).isBlank();
        if (headed ? !Labels.namesRowNumbers(body.heading(column)) : column > symbols) {
            return false;
        }
        List<String> numbers = body.column(column).stream()
                .filter(Cell::isNumber)
                .map(Cell::text)
                .toList();
        int from = numbers.contains("0") ? 0 : 1;
        return headed
                || IntStream.range(0, numbers.size())
                        .allMatch(i -> numbers.get(i).equals(String.valueOf(from + i)));
    }

    /** {@return whether two columns give the same shares, but for rounding} */
    private boolean agree(int exact, int other) {
        try {
            double[] first = shares(exact);
            double[] second = shares(other);
            // Two columns of counts have no rounding to excuse a difference, unless one is of percentages.
            boolean rounded = !hasNoFractions(other) || Math.abs(sum(other) - 100) <= first.length / 2.0;
            double slack = rounded && hasNoFractions(exact) ? 2 * ROUNDING : 1e-12;
            return IntStream.range(0, first.length).allMatch(i -> Math.abs(first[i] - second[i]) <= slack);
        } catch (UserException notNumbers) {
            return false;
        }
    }

    private double[] shares(int column) {
        double sum = sum(column);
        return values(column).map(value -> value / sum).toArray();
    }

    private double sum(int column) {
        return values(column).sum();
    }

    private DoubleStream values(int column) {
        return new WeightColumn(body.column(column), false, hints.normalize(), note -> {})
                .values().stream().mapToDouble(BigFraction::doubleValue);
    }

    private String list(List<Integer> columns) {
        String kind = body.turned() ? "row " : "column ";
        List<String> headings =
                columns.stream().map(column -> body.heading(column).text()).toList();
        return columns.stream()
                .limit(10)
                .map(column -> body.heading(column).isBlank()
                                || Collections.frequency(
                                                headings, body.heading(column).text())
                                        > 1
                        ? kind + (column + 1)
                        : SymbolNames.quote(body.heading(column).text()))
                .collect(joining(" or "));
    }

    private static List<Integer> only(List<Integer> columns, Predicate<Integer> test) {
        return columns.stream().filter(test).toList();
    }

    /** {@return the columns that pass a test, or all of them if none does} */
    private static List<Integer> prefer(List<Integer> columns, Predicate<Integer> test) {
        List<Integer> passing = only(columns, test);
        return passing.isEmpty() ? columns : passing;
    }
}
