package entropio.cli.table;

import entropio.cli.report.Figures;
import entropio.cli.report.UserException;
import entropio.cli.typed.SymbolNames;
import entropio.cli.typed.TypedList;
import entropio.cli.typed.TypedNumber;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell of a table, without the spaces and quotes around it.
 *
 * @param line where the cell is in the file, from 1
 * @param isNumber whether it has the form of one, which every guess asks
 */
record Cell(String text, long line, boolean isNumber) {
    /** More than any number or name needs. */
    private static final int MAX_LENGTH = 1000;

    private static final Pattern PADDING = Pattern.compile("^\\p{Z}++|(?<!\\p{Z})\\p{Z}++$");

    /** Digits with any marks between them. Which of the marks is the decimal one is for the column to say. */
    private static final Pattern GROUPED = Pattern.compile("[-+]?[0-9][0-9.,'_ ]{0,60}[0-9] ?%?");

    private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9]+(?:\\.0{0,2})?(?:[eE]\\+?[0-9]+)?");

    /** How a spreadsheet is told to keep a cell as text, and how a program writes a string. */
    private static final Pattern WRAPPED = Pattern.compile("=\"(.*)\"|'(.+)'|\u201C(.+)\u201D|\u2018(.+)\u2019");

    Cell(String text, long line) {
        this(text, line, text.length() <= MAX_LENGTH && hasFormOfNumber(asNumber(text)));
    }

    /** A lone space stays, since it is a symbol of many a source. */
    static Cell of(String raw, long line) {
        String text =
                raw.length() == 1 ? raw : PADDING.matcher(raw).replaceAll("").strip();
        Matcher wrapped = WRAPPED.matcher(text);
        return new Cell(wrapped.matches() ? wrapped.replaceFirst("$1$2$3$4") : text, line);
    }

    boolean isBlank() {
        return text.isBlank();
    }

    /** Refuses a cell that is too long to be part of a table. */
    void requireShort() {
        if (text.length() > MAX_LENGTH) {
            throw new UserException(cited() + " is longer than " + Figures.count(MAX_LENGTH) + " characters");
        }
    }

    private static boolean hasFormOfNumber(String number) {
        return GROUPED.matcher(number).matches() || TypedNumber.looksLikeOne(number);
    }

    /** A program may write a whole number as 3.0 or 3E+00. */
    boolean isWholeNumber() {
        return WHOLE.matcher(asNumber()).matches();
    }

    /** {@return the text with plain punctuation, and no spaces around the signs of a fraction or a percentage} */
    String asNumber() {
        return asNumber(text);
    }

    private static String asNumber(String text) {
        boolean plain = text.chars().allMatch(letter -> letter > ' ' && letter < 0x7F);
        return plain ? text : TypedList.plain(text).replaceAll(" ?([/%]) ?", "$1");
    }

    /** {@return the cell's text and place, to start a message with} */
    String cited() {
        return SymbolNames.quote(text) + " in line " + line;
    }
}
