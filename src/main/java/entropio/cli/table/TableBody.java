package entropio.cli.table;

import entropio.cli.report.UserException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a table that holds the source, with a row for each symbol, whichever way round it was written.
 *
 * @param header the headings, if there are any
 * @param turned whether the table has a column for each symbol, so that these rows were its columns
 */
record TableBody(@Nullable Row header, List<Row> rows, boolean turned) {
    /** Leaves out titles above and remarks below. Whatever might have been data is noted. */
    static TableBody of(Grid grid, TableHints hints, Consumer<String> notes) {
        List<Row> all = grid.rows();
        int start = firstDataRow(all);
        int end = endOfData(all, start);
        boolean numberedHeading = !hasHeadingAbove(all, start)
                && !new TableBody(null, all.subList(start, end), false).runsAcross(hints)
                && FalseSymbols.startWithHeading(all.subList(start, end), notes);
        if (numberedHeading) {
            start++;
        }
        Row above = start > 0 ? all.get(start - 1) : null;
        boolean title = numberedHeading
                && !Labels.namesSymbols(all.get(start - 1).filled().get(0));
        Row header = above != null && !title && isHeader(above, all.get(start)) ? above : null;
        List<Row> rows = all.subList(start, end).stream()
                .filter(row -> header == null || !row.texts().equals(header.texts()))
                .dropWhile(TableBody::givesUnits)
                .toList();
        TableBody body = new TableBody(header, rows, false);
        boolean turning = body.runsAcross(hints);
        if (above != null && !turning && (numberedHeading || mayBeData(above, all.get(start)))) {
            notes.accept(above.cited() + " was taken as a heading");
        }
        if (end < all.size()) {
            notes.accept(all.get(end).cited() + " and all below it was left out as a remark");
        }
        TableBody upright = turning ? body.turn() : body;
        return new TableBody(upright.header, FalseSymbols.withoutStatistics(upright.rows, notes), turning);
    }

    private static boolean hasHeadingAbove(List<Row> rows, int start) {
        return start > 0 && rows.get(start - 1).cells().stream().anyMatch(Labels::isHeading);
    }

    int width() {
        return rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    /** {@return a column's heading, which is empty if it has none} */
    Cell heading(int column) {
        return header == null ? new Cell("", 0) : header.cell(column);
    }

    List<Cell> column(int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    /** A title may hold a number, and so may a heading. Known headings settle where the data starts. */
    private static int firstDataRow(List<Row> rows) {
        int first = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).numbers() > 0)
                .findFirst()
                .orElseThrow(() -> new UserException(
                        rows.isEmpty() ? "the table is empty" : "there are no numbers to take as weights"));
        for (int i = 0; i + 1 < rows.size(); i++) {
            Row row = rows.get(i);
            long known = row.cells().stream().filter(Labels::isHeading).count();
            if (row.numbers() == 0
                    && known >= (i < first ? 1 : 2)
                    && rows.get(i + 1).numbers() > 0) {
                return i + 1;
            }
        }
        return withBadRowsAbove(rows, first);
    }

    /** The first symbols may lack their weights, and must then be refused rather than pass for headings. */
    private static int withBadRowsAbove(List<Row> rows, int firstNumber) {
        for (int i = firstNumber - 1; i >= 0; i--) {
            List<Cell> cells = rows.get(i).filled();
            if (cells.size() > 1
                    && cells.stream().anyMatch(Labels::isHeading)
                    && cells.stream().anyMatch(Labels::mayNameWeights)) {
                return i + 1;
            } else if (rows.get(i).afterGap() || cells.stream().anyMatch(Labels::isHeading)) {
                break;
            }
        }
        int start = firstNumber;
        while (start > 0 && lacksItsWeight(rows.get(start - 1), rows.get(start))) {
            start--;
        }
        return start;
    }

    /** No title is one letter, and no heading is "n/a". */
    private static boolean lacksItsWeight(Row row, Row next) {
        boolean letters =
                row.cell(0).text().matches("\\p{L}") && next.cell(0).text().matches("\\p{L}");
        return (letters && row.cells().size() > 1 && row.cell(1).text().matches("|\\p{L}+ [0-9.,%]+"))
                || row.cells().stream().skip(1).anyMatch(Labels::marksMissingNumber);
    }

    /** {@return whether a row below the headings holds no symbol, but only such things as "(%)"} */
    private static boolean givesUnits(Row row) {
        return row.numbers() == 0
                && row.cells().size() > 1
                && row.cell(0).text().matches("|-+|\\(.+\\)|\\[.+]");
    }

    private static int endOfData(List<Row> rows, int start) {
        int end = rows.size();
        while (rows.get(end - 1).numbers() == 0) {
            end--;
        }
        // Below a gap, a row of another shape is a remark even if it has a number, such as a year.
        for (int i = start + 1; i < end; i++) {
            if (rows.get(i).afterGap()
                    && rows.subList(i, end).size() <= 2
                    && isRemark(rows.get(i))
                    && isRemark(rows.get(end - 1))) {
                return i;
            }
        }
        // A symbol whose weight is missing is kept, to be refused.
        while (end < rows.size() && !rows.get(end).afterGap() && !isRemark(rows.get(end))) {
            end++;
        }
        return end;
    }

    private static boolean isRemark(Row row) {
        Cell first = row.filled().get(0);
        boolean sentence = String.join(" ", row.texts()).split(" ", -1).length > 2;
        return !Labels.namesTotal(first)
                && (first.text().matches("(?s)\\p{L}{2,}:.*|\\([0-9]+ \\p{L}+\\)") || (sentence && row.numbers() == 0));
    }

    private static boolean isHeader(Row row, Row firstData) {
        return row.filled().size() > 1
                || row.filled().size() >= firstData.filled().size()
                || Labels.isHeading(row.filled().get(0));
    }

    /** {@return whether a row above the data could be a symbol whose weight is missing or mistyped} */
    private static boolean mayBeData(Row row, Row firstData) {
        return !firstData.afterGap()
                && row.cells().stream().noneMatch(cell -> Labels.namesSymbols(cell) || Labels.mayNameWeights(cell));
    }

    private boolean runsAcross(TableHints hints) {
        if (rows.stream().noneMatch(row -> row.numbers() > 1)) {
            return false;
        }
        List<Cell> top = header == null ? List.of() : header.filled();
        List<Cell> side = rows.stream().map(row -> row.filled().get(0)).toList();
        String chosen = hints.weights();
        if (chosen != null && !chosen.matches("[0-9]+") && !has(top, chosen) && has(side, chosen)) {
            return true;
        } else if (top.stream().anyMatch(Labels::namesWeights)) {
            return false;
        } else if (rows.size() == 1 || side.stream().anyMatch(Labels::namesWeights)) {
            return true;
        }
        // Two long rows of numbers are numbered symbols above their weights.
        return header == null
                && rows.size() == 2
                && rows.get(0).numbers() > 2
                && (side.get(0).isNumber() || Labels.namesSymbols(side.get(0)) || Labels.mayNameWeights(side.get(1)));
    }

    private static boolean has(List<Cell> cells, String label) {
        return cells.stream().anyMatch(cell -> Labels.fold(cell.text()).equals(Labels.fold(label)));
    }

    private TableBody turn() {
        List<Row> lines = new ArrayList<>(rows);
        if (header != null) {
            lines.add(0, header);
        }
        int width = lines.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        if ((long) width * lines.size() > Grid.MOST_CELLS) {
            throw Grid.tooLarge();
        }
        List<Row> columns = IntStream.range(0, width)
                .mapToObj(column ->
                        new Row(lines.stream().map(row -> row.cell(column)).toList(), false))
                .filter(column -> !column.filled().isEmpty())
                .toList();
        Cell firstWeight = columns.get(0).cell(lines.size() - 1);
        boolean labelled = !firstWeight.isNumber() && !firstWeight.isBlank();
        return new TableBody(labelled ? columns.get(0) : null, columns.subList(labelled ? 1 : 0, columns.size()), true);
    }
}
