package entropio.cli.table;

import entropio.cli.report.ExactText;
import entropio.cli.report.Figures;
import entropio.cli.report.UserException;
import entropio.cli.typed.SymbolNames;
import entropio.cli.typed.TypedDistribution;
import entropio.cli.typed.TypedLengths;
import entropio.cli.typed.TypedList;
import entropio.cli.typed.TypedNumber;
import entropio.theory.Distribution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Reads a source from a table of symbols and weights. What can be read in only one way is read without a word; a
 * likely reading is taken with a note; anything else is refused with a {@link UserException} that names the doubt.
 */
public final class SourceTable {
    /** Room for the most symbols that a source may have, at 64 bytes each. */
    public static final int MOST_BYTES = 4 << 20;

    /** A spreadsheet writes a third with fifteen digits, so its shares may miss 1 by a little. */
    private static final double SAVED_ROUNDING = 1e-8;

    private final Grid grid;
    private final TableHints hints;
    private final Consumer<String> notes;

    private SourceTable(Grid grid, TableHints hints, Consumer<String> notes) {
        this.grid = grid;
        this.hints = hints;
        this.notes = notes;
    }

    /** {@return the source in a saved file, which may also hold a list as it would be typed} */
    public static Distribution<String> read(byte[] saved, TableHints hints, Consumer<String> notes) {
        if (saved.length > MOST_BYTES) {
            throw new UserException("a table may have at most " + Figures.size(MOST_BYTES));
        }
        String text = Grid.clean(SavedText.decode(saved, hints.encoding(), notes));
        String bare = text.strip();
        boolean oneLine = bare.lines().limit(2).count() == 1 && hints.separator() == null;
        if (!Grid.isTally(text) && (oneLine || bare.matches("(?s)\\{.*}|\\[.*]") || isNamedList(bare))) {
            try {
                return TypedDistribution.parse(List.of(bare), hints.normalize(), hints.known());
            } catch (UserException notList) {
                // One row of a table, or its headings alone, is no list.
                if (bare.matches("(?s)\\{.*}") || (oneLine && !bare.matches("[^0-9,;\\t]+[,;\\t ][0-9]+|[^0-9]+"))) {
                    throw notList;
                }
            }
        }
        return new SourceTable(Grid.of(text, hints.separator()), hints, notes).source();
    }

    /** {@return the source in arguments that are a list of values, or a table that was pasted} */
    public static Distribution<String> typed(List<String> arguments, TableHints hints, Consumer<String> notes) {
        String text = String.join(" ", arguments);
        if (text.strip().lines().limit(2).count() < 2 || text.strip().matches("(?s)\\{.*}|\\[.*]|\\(.*\\)")) {
            return TypedDistribution.parse(arguments, hints.normalize(), hints.known());
        }
        Grid grid = Grid.of(Grid.clean(text), hints.separator());
        if (Grid.isTally(text)) {
            return new SourceTable(grid, hints, notes).source();
        } else if (hasNumberedSymbols(grid)) {
            notes.accept("the numbers were read as symbols and their weights; for weights alone, put them on one line");
            return new SourceTable(grid, hints, notes).source();
        }
        try {
            return TypedDistribution.parse(arguments, hints.normalize(), hints.known());
        } catch (UserException notList) {
            if (isNamedList(text)
                    || grid.rows().stream()
                            .allMatch(row -> row.numbers() == row.filled().size())) {
                throw notList;
            }
            return new SourceTable(grid, hints, notes).source();
        }
    }

    /** {@return the lengths of codewords in arguments that are a list, or a table that was pasted} */
    public static TypedLengths lengths(List<String> arguments, List<String> known, Consumer<String> notes) {
        String text = Grid.clean(String.join(" ", arguments));
        Grid grid = Grid.of(text, null);
        if (grid.rows().size() < 2
                || isNamedList(text)
                || grid.rows().stream()
                        .allMatch(row -> row.numbers() == row.filled().size())) {
            return TypedLengths.parse(arguments, known);
        }
        TableHints hints = new TableHints(null, null, null, null, true, known);
        Map<String, BigFraction> lengths = new SourceTable(grid, hints, notes).weights();
        return TypedLengths.of(
                List.copyOf(lengths.keySet()),
                lengths.values().stream().map(ExactText::exact).toList());
    }

    /** {@return whether the start of a file looks like a table, even one that would be refused} */
    public static boolean mayStart(byte[] start) {
        try {
            List<String> lines = SavedText.decode(start, null, note -> {})
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
            long withDigits = lines.stream()
                    .filter(Pattern.compile("[0-9]").asPredicate())
                    .count();
            return withDigits * 2 > lines.size()
                    || read(start, TableHints.none(true), note -> {}).size() > 1;
        } catch (UserException notTable) {
            return false;
        }
    }

    /** Several values to a line, as in {@code a=4, b=3}, are no rows of a table. */
    private static boolean isNamedList(String text) {
        return Pattern.compile("[=:] *+[0-9.][0-9./%]*+[,; ]++[^\\s=:]++ *+[=:] *+[0-9.]")
                .matcher(text)
                .find();
    }

    /** {@return whether there are only numbers: two columns with whole ones first, or two rows with 1, 2, 3 first} */
    private static boolean hasNumberedSymbols(Grid grid) {
        List<Row> rows = grid.rows();
        int width = rows.isEmpty() ? 0 : rows.get(0).filled().size();
        if (rows.size() < 2 || !rows.stream().allMatch(row -> row.filled().size() == width && row.numbers() == width)) {
            return false;
        } else if (width == 2) {
            List<Cell> first = rows.stream().map(row -> row.filled().get(0)).toList();
            return first.stream()
                            .filter(Cell::isWholeNumber)
                            .map(Cell::text)
                            .distinct()
                            .count()
                    == rows.size();
        }
        List<String> top = rows.get(0).texts();
        int from = top.contains("0") ? 0 : 1;
        return rows.size() == 2
                && width > 2
                && IntStream.range(0, width).allMatch(i -> top.get(i).equals(String.valueOf(from + i)));
    }

    private Distribution<String> source() {
        Map<String, BigFraction> weights = weights();
        return TypedDistribution.inProportion(List.copyOf(weights.keySet()), List.copyOf(weights.values()));
    }

    private Map<String, BigFraction> weights() {
        TableBody body = TableBody.of(grid, hints, notes);
        ColumnChoice columns = new ColumnChoice(body, hints);
        boolean named = columns.symbols() != ColumnChoice.NONE;
        List<Cell> labels = new ArrayList<>();
        List<Cell> weights = new ArrayList<>();
        for (Row row : body.rows()) {
            Cell label = named ? labelOf(row, columns.symbols()) : new Cell("", row.line());
            Cell weight = row.cell(columns.weights());
            boolean totalToBeComputed = Labels.namesTotal(label) && !weight.isNumber();
            if (!totalToBeComputed) {
                refuseTornNumber(body, row, columns);
                if (weight.isBlank()) {
                    throw new UserException(
                            (label.isBlank() ? row.cited() : label.cited()) + " has no weight; write 0, or remove it");
                }
                labels.add(label);
                weights.add(weight);
            }
        }
        List<BigFraction> values =
                new WeightColumn(weights, grid.separator() == ',', hints.normalize(), notes).values();
        List<Integer> kept = named
                ? new TotalRows(labels, values).others(notes)
                : IntStream.range(0, values.size()).boxed().toList();
        if (kept.isEmpty() || kept.size() > TypedList.MAX_ENTRIES) {
            throw new UserException("the table has " + Figures.count(kept.size()) + " symbols, and may have 1 to "
                    + Figures.count(TypedList.MAX_ENTRIES));
        }
        List<String> names = named ? names(pick(labels, kept)) : SymbolNames.inOrder(kept.size(), hints.known());
        requireCountsOrShares(pick(weights, kept), pick(values, kept));
        Map<String, BigFraction> byName = new LinkedHashMap<>();
        for (int i = 0; i < kept.size(); i++) {
            byName.put(names.get(i), values.get(kept.get(i)));
        }
        return byName;
    }

    /** The word "Total" often stands in the first column, whichever holds the symbols. */
    private static Cell labelOf(Row row, int symbols) {
        Cell first = row.filled().get(0);
        return row.cell(symbols).isBlank() && Labels.namesTotal(first) ? first : row.cell(symbols);
    }

    /** Without quotes, 1,200 or 0,4 falls into two cells, and its first half would pass for the weight. */
    private void refuseTornNumber(TableBody body, Row row, ColumnChoice columns) {
        int next = columns.weights() + 1;
        boolean tears = grid.separator() == ',' || grid.separator() == ' ';
        if (!tears
                || body.turned()
                || hints.weights() != null
                || next == columns.symbols()
                || !row.cell(next).isNumber()) {
            return;
        }
        Row model = body.header() == null ? body.rows().get(0) : body.header();
        if (row.cells().size() > model.cells().size()
                || (body.header() != null && body.heading(next).isBlank())) {
            String whole = row.cell(columns.weights()).text()
                    + grid.separator()
                    + row.cell(next).text();
            throw new UserException(SymbolNames.quote(whole) + " in line " + row.line()
                    + " may be one number or two cells; put a number in quotes, or choose a column with --weights");
        }
    }

    private List<String> names(List<Cell> labels) {
        Map<String, Cell> seen = new LinkedHashMap<>();
        for (Cell label : labels) {
            if (label.text().isEmpty()) {
                throw new UserException(
                        "a weight in line " + label.line() + " has no symbol; name it, and put a space in quotes");
            }
            Cell earlier = seen.putIfAbsent(SymbolNames.name(label.text()), label);
            if (earlier != null) {
                throw new UserException("the symbol " + earlier.cited() + " comes again in line " + label.line()
                        + "; give each one weight, or if " + grid.separatorName()
                        + " misled, use --separator or --symbols");
            }
        }
        return List.copyOf(seen.keySet());
    }

    /** Percentages need no sign in a table, since that is often in the heading. */
    private void requireCountsOrShares(List<Cell> weights, List<BigFraction> values) {
        boolean percentages = weights.stream().anyMatch(cell -> cell.asNumber().endsWith("%"));
        if (hints.normalize() || (!percentages && values.stream().allMatch(TypedNumber::isWhole))) {
            return;
        }
        BigFraction sum = TypedDistribution.sum(values);
        if (!isAbout(sum, 1) && (percentages || !isAbout(sum, 100))) {
            throw new UserException(TypedDistribution.describeWrongSum(sum, percentages)
                    + "; correct them, or add --normalize if they are rounded or only in proportion");
        }
    }

    private static boolean isAbout(BigFraction sum, int whole) {
        return Math.abs(sum.doubleValue() / whole - 1) <= SAVED_ROUNDING;
    }

    private static <T> List<T> pick(List<T> all, List<Integer> indices) {
        return indices.stream().map(all::get).toList();
    }
}
