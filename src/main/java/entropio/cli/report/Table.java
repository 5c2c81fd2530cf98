package entropio.cli.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/**
 * Rows under headings, as aligned text, CSV or HTML. Cells are given raw, and escaped for each medium here.
 *
 * <pre>{@code new Table().left("Symbol").right("Count").row("a", 3).text()}</pre>
 */
public final class Table {
    private record Column(String heading, boolean right) {}

    /** With more columns than this, a page turns the headings on end. */
    private static final int WIDE = 12;

    private final List<Column> columns = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** Adds columns of words. */
    public Table left(String... headings) {
        return addColumns(headings, false);
    }

    /** Adds columns of numbers. */
    public Table right(String... headings) {
        return addColumns(headings, true);
    }

    /** Adds a row, with a cell for each column. */
    public Table row(Object... cells) {
        return row(List.of(cells));
    }

    /** Adds a row, with a cell for each column. */
    public Table row(List<?> cells) {
        if (cells.size() != columns.size()) {
            throw new IllegalArgumentException(cells.size() + " cells for " + columns.size() + " columns");
        }
        rows.add(cells.stream().map(Object::toString).toList());
        return this;
    }

    /** {@return the table for a terminal, each line ended} */
    public String text() {
        List<List<String>> lines = headingsAndRows().stream()
                .map(cells -> cells.stream().map(SafeText::terminal).toList())
                .toList();
        int[] widths = new int[columns.size()];
        for (List<String> cells : lines) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], width(cells.get(i)));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> cells : lines) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String cell = cells.get(i);
                String padding = " ".repeat(widths[i] - width(cell));
                line.append(columns.get(i).right() ? padding + cell : cell + padding)
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append(System.lineSeparator());
        }
        return text.toString();
    }

    /** {@return the table as CSV, headings first} */
    public String csv() throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
        StringBuilder csv = new StringBuilder();
        for (List<String> cells : headingsAndRows()) {
            format.printRecord(csv, cells.stream().map(SafeText::spreadsheet).toArray());
        }
        return csv.toString();
    }

    String html() {
        StringBuilder html = new StringBuilder(columns.size() > WIDE ? "<table class=\"wide\">\n" : "<table>\n");
        String tag = "th";
        for (List<String> cells : headingsAndRows()) {
            html.append("<tr>");
            for (int i = 0; i < cells.size(); i++) {
                html.append('<').append(tag).append(columns.get(i).right() ? " class=\"number\">" : ">");
                String text = SafeText.html(cells.get(i));
                html.append(tag.equals("th") ? "<span>" + text + "</span>" : text)
                        .append("</")
                        .append(tag)
                        .append('>');
            }
            html.append("</tr>\n");
            tag = "td";
        }
        return html.append("</table>").toString();
    }

    private Table addColumns(String[] headings, boolean right) {
        for (String heading : headings) {
            columns.add(new Column(heading, right));
        }
        return this;
    }

    private List<List<String>> headingsAndRows() {
        List<List<String>> all = new ArrayList<>(rows);
        all.add(0, columns.stream().map(Column::heading).toList());
        return all;
    }

    /** Terminal cells taken: none for a combining mark, two for an ideograph. */
    private static int width(String text) {
        return text.codePoints().map(Table::width).sum();
    }

    private static int width(int point) {
        if (point < 0x300) {
            return 1;
        }
        int type = Character.getType(point);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        return switch (Character.UnicodeScript.of(point)) {
            case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
            default -> 1;
        };
    }
}
