package entropio.cli.table;

import static java.util.stream.Collectors.joining;

import entropio.cli.report.Figures;
import entropio.cli.report.UserException;
import entropio.cli.typed.TypedList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * A table's text, cut into cells.
 *
 * @param separator what stands between the cells; a space stands for any run of them
 */
record Grid(char separator, List<Row> rows) {
    /** Room for the most symbols that a source may have, in several columns. */
    static final int MOST_CELLS = 1 << 20;

    /** The most symbols, and room for titles and totals. */
    private static final int MOST_ROWS = TypedList.MAX_ENTRIES + 1000;

    /** The lines by which a separator is judged, and how much of each. */
    private static final int SAMPLE_LINES = 200;

    private static final int SAMPLE_WIDTH = 500;

    /** What may stand between a name and its number, or end a row of LaTeX, where spaces separate. */
    private static final Set<String> CONNECTORS =
            Set.of("-", "--", "->", "=>", "&", "\\\\", "\u2013", "\u2014", "\u2192");

    /** In order of trust. Those before the comma are never part of a number, and those after it are often in a name. */
    private static final String SEPARATORS = "\t;|,=: ";

    /** Excel's own note of the separator. */
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[,;\\t]*\n");

    /** A comment, a fence of Markdown or LaTeX, or a rule drawn across the table. A {@code #} alone, or as in {@code #tag}, may be a symbol. */
    private static final Pattern NO_DATA = Pattern.compile("(?m)^ *+(?:(?:#++|//) ++\\p{L}.*|```\\w*+ *+"
            + "|\\\\(?:hline|\\w+rule|(?:begin|end)\\{.*) *+|(?=.*[-=\u2500]{3})[-=+|:\u2500-\u257F \\t]++)$");

    /** A line whose only comma may be a decimal one, as in {@code a 0,4}. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("([^,]*[ =:])?[0-9]++,[0-9]++ ?%? *");

    /** A line from {@code uniq -c}: a count that ends in the seventh place, a space, and any text at all. */
    private static final Pattern TALLY = Pattern.compile("(?=[ 0-9]{7} ) ++([0-9]++) (.*)");

    /** {@return whether a text is laid out as {@code uniq -c} prints} */
    static boolean isTally(String text) {
        return !text.isBlank() && text.lines().filter(line -> !line.isBlank()).allMatch(TALLY.asMatchPredicate());
    }

    /** {@return a text with plain line ends, in which the lines that hold no data are blank} */
    static String clean(String saved) {
        String text = Normalizer.normalize(saved, Normalizer.Form.NFC)
                .replaceAll("[\\uFEFF\\u200B\\u200E\\u200F]|\\x1A$", "")
                .replaceAll("\r*+\n|\r|[\\u0085\\u2028]", "\n");
        return NO_DATA.matcher(text).replaceAll("").replace('\u2502', '|');
    }

    /** Cuts a text that is {@linkplain #clean clean}. */
    static Grid of(String text, @Nullable String chosen) {
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return of(text.substring(declared.end() - 1), chosen == null ? declared.group(1) : chosen);
        }
        if (text.lines()
                        .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
                        .count()
                > MOST_ROWS) {
            throw new UserException("a table may have at most " + Figures.count(TypedList.MAX_ENTRIES) + " symbols");
        }
        Grid grid =
                chosen != null ? split(text, named(chosen)) : isTally(text) ? tally(text) : split(text, guess(text));
        grid.rows.forEach(row -> row.cells().forEach(Cell::requireShort));
        return grid;
    }

    static UserException tooLarge() {
        return new UserException("a table may have at most " + Figures.count(MOST_CELLS) + " cells");
    }

    /** {@return the separator in words} */
    String separatorName() {
        return separator == ' ' ? "spaces" : separator == '\t' ? "tabs" : "'" + separator + "'";
    }

    private static char named(String separator) {
        return switch (separator.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            case "comma" -> ',';
            case "semicolon" -> ';';
            default -> {
                if (separator.length() != 1 || "\"\r\n".contains(separator)) {
                    throw new UserException("--separator is one character such as ';', or tab or space");
                }
                yield separator.charAt(0);
            }
        };
    }

    /** Takes the most trusted separator that cuts numbers out of about as many lines as any other does. */
    private static char guess(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .map(line -> line.substring(0, Math.min(line.length(), SAMPLE_WIDTH)))
                .toList();
        String candidates = hasDecimalCommas(lines) ? SEPARATORS.replace(",", "") : SEPARATORS;
        long[] scores = candidates
                .chars()
                .mapToLong(separator -> split(String.join("\n", lines), (char) separator).rows.stream()
                        .filter(row -> row.filled().size() > 1)
                        .mapToLong(Row::numbers)
                        .sum())
                .toArray();
        // Spaces cut numbers out of titles and names as well, so they set no standard for the others.
        long best = Arrays.stream(scores, 0, scores.length - 1).max().orElseThrow();
        long bySpaces = scores[scores.length - 1];
        for (int i = 0; i < scores.length - 1; i++) {
            if (scores[i] * 3 > best && scores[i] * 4 > Math.min(bySpaces, lines.size())) {
                return candidates.charAt(i);
            }
        }
        return ' ';
    }

    /** {@return whether most lines end as {@code 0,4} does, and nothing shows that comma to be a separator} */
    private static boolean hasDecimalCommas(List<String> lines) {
        List<String> doubtful =
                lines.stream().filter(DECIMAL_COMMA.asMatchPredicate()).toList();
        if (doubtful.size() * 2 < lines.size() || doubtful.isEmpty()) {
            return false;
        }
        int first = lines.indexOf(doubtful.get(0));
        boolean commaInHeader = first > 0 && lines.get(first - 1).matches("[^,]*,[^,0-9]+");
        boolean numberedSymbols = doubtful.stream().allMatch(line -> line.matches(" *[0-9]+,[0-9]+ *"))
                && !doubtful.stream().allMatch(line -> line.strip().startsWith("0,"));
        return !commaInHeader && !numberedSymbols;
    }

    /** Its symbols may be numbers too, so it gets headings that say which column is which. */
    private static Grid tally(String text) {
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(List.of(new Cell("count", 0), new Cell("symbol", 0)), false));
        List<String> lines = text.lines().toList();
        for (int line = 1; line <= lines.size(); line++) {
            Matcher cells = TALLY.matcher(lines.get(line - 1));
            if (cells.matches()) {
                rows.add(new Row(List.of(new Cell(cells.group(1), line), Cell.of(cells.group(2), line)), false));
            }
        }
        return new Grid(' ', rows);
    }

    private static Grid split(String text, char separator) {
        // The parser drops spaces around a cell, so a space that is a symbol gets quotes first.
        String marked = separator == ' '
                ? text.replace('\t', ' ')
                : text.replaceAll("(?m)^ (?=" + Pattern.quote(String.valueOf(separator)) + ")", "\" \"");
        CSVFormat.Builder format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != ' ');
        try {
            return new Grid(separator, rows(marked, format.get()));
        } catch (UncheckedIOException strayQuote) {
            // No spreadsheet wrote this, so a quote is a symbol like any other.
            return new Grid(separator, rows(marked, format.setQuote(null).get()));
        }
    }

    private static List<Row> rows(String text, CSVFormat format) {
        List<Row> rows = new ArrayList<>();
        boolean spaced = format.getDelimiterString().equals(" ");
        boolean afterGap = false;
        long line = 1;
        long total = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<Cell> cells = new ArrayList<>();
                for (String value : record) {
                    if (spaced && value.isEmpty()) {
                        continue;
                    } else if (++total > MOST_CELLS) {
                        throw tooLarge();
                    }
                    cells.add(Cell.of(value, line));
                }
                boolean blank = cells.stream().allMatch(Cell::isBlank);
                if (!blank) {
                    rows.add(new Row(spaced ? joinWords(cells) : cells, afterGap));
                }
                afterGap = blank;
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        return rows;
    }

    /** Beside a number, words in a row are one name, as in {@code light rain 30 %}. Without one, each is a heading. */
    private static List<Cell> joinWords(List<Cell> words) {
        if (words.stream().noneMatch(Cell::isNumber)) {
            return words;
        }
        List<Cell> cells = new ArrayList<>();
        for (int from = 0, to; from < words.size(); from = to) {
            boolean number = words.get(from).isNumber();
            to = from + 1;
            if (number && from > 0 && to < words.size() && words.get(to).text().equals("%")) {
                to++;
            }
            while (!number && to < words.size() && !words.get(to).isNumber()) {
                to++;
            }
            boolean connected = !number && CONNECTORS.contains(words.get(to - 1).text()) && (to - from > 1 || from > 0);
            String text = words.subList(from, connected ? to - 1 : to).stream()
                    .map(Cell::text)
                    .collect(joining(" "));
            cells.add(new Cell(text, words.get(from).line()));
        }
        return cells;
    }
}
