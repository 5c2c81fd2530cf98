package entropio.cli.table;

import java.util.List;
import java.util.function.Consumer;

/**
 * Finds the rows at either end of a table that have a name and a number, and yet are no symbols: "Exercise 3" above,
 * or "Mean 2.5" below. A list of words may hold such words, so it takes a second sign to leave a row out.
 */
final class FalseSymbols {
    /** In a shorter table, the first row may be numbered symbols above their weights. */
    private static final int LEAST_ROWS = 3;

    private FalseSymbols() {}

    /** {@return whether the first row is a title or heading} If it only might be, that is noted. */
    static boolean startWithHeading(List<Row> rows, Consumer<String> notes) {
        if (rows.size() < LEAST_ROWS || label(rows.get(0)).isNumber() || isCharacter(label(rows.get(0)))) {
            return false;
        }
        Row first = rows.get(0);
        List<Row> others = rows.subList(1, rows.size());
        boolean known = Labels.isHeading(label(first)) || Labels.startsTitle(label(first));
        boolean setApart = others.get(0).afterGap() && others.stream().skip(1).noneMatch(Row::afterGap);
        boolean aboveLetters = areCharacters(others);
        if (known && (setApart || aboveLetters)) {
            return true;
        }
        if (known || setApart || (aboveLetters && label(first).text().contains(" "))) {
            notes.accept(first.cited() + " was kept as a symbol; if it is a heading, remove it");
        }
        return false;
    }

    /** {@return the rows without the statistics at their end} Those are noted, and so are any that were kept. */
    static List<Row> withoutStatistics(List<Row> rows, Consumer<String> notes) {
        int summary = rows.size();
        int firstStatistic = rows.size();
        while (summary > 0 && isSummary(label(rows.get(summary - 1)))) {
            summary--;
            if (Labels.namesStatistic(label(rows.get(summary)))) {
                firstStatistic = summary;
            }
        }
        if (firstStatistic == rows.size() || summary == 0) {
            return rows;
        }
        Row first = rows.get(firstStatistic);
        if (firstStatistic > summary || first.afterGap() || areCharacters(rows.subList(0, summary))) {
            notes.accept(first.cited() + " and all after it was left out as a summary");
            return rows.subList(0, firstStatistic);
        }
        notes.accept(first.cited() + " was kept as a symbol; if it sums up the others, remove it");
        return rows;
    }

    private static boolean isSummary(Cell label) {
        return Labels.namesStatistic(label) || Labels.namesTotal(label);
    }

    private static boolean areCharacters(List<Row> rows) {
        return rows.stream().map(FalseSymbols::label).allMatch(label -> isCharacter(label) || isSummary(label));
    }

    private static boolean isCharacter(Cell cell) {
        return cell.text().codePoints().count() == 1;
    }

    private static Cell label(Row row) {
        return row.filled().get(0);
    }
}
