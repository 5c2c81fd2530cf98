package entropio.cli.report;

import java.util.Locale;
import java.util.regex.Pattern;

/** Keeps the user's text from being obeyed by a terminal, a spreadsheet or a browser. */
public final class SafeText {
    private SafeText() {}

    /** {@return the text on one line, with escapes for what would steer a terminal or reorder the line} */
    public static String terminal(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            i += Character.charCount(point);
            if (steers(point)) {
                safe.append(escape(point));
            } else {
                safe.appendCodePoint(point);
            }
        }
        return safe.toString();
    }

    /** {@return a visible name for a byte value, such as {@code e}, {@code space} or {@code 0xFF}} */
    public static String byteName(int value) {
        return switch (value) {
            case ' ' -> "space";
            case '\n', '\r', '\t' -> escape(value);
            default ->
                value > ' ' && value < 0x7F ? Character.toString(value) : String.format(Locale.ROOT, "0x%02X", value);
        };
    }

    /** {@return the text as a CSV cell, behind an apostrophe if a spreadsheet would run it as a formula} */
    public static String spreadsheet(String text) {
        String safe = terminal(text);
        return Formula.START.matcher(safe).lookingAt()
                        && !Formula.NUMBER.matcher(safe).matches()
                ? "'" + safe
                : safe;
    }

    /** {@return the text as the content of an HTML element or a quoted attribute} */
    public static String html(String text) {
        return terminal(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** Control characters, line breaks, halves of surrogate pairs, and the overrides of writing direction. */
    static boolean steers(int point) {
        int type = Character.getType(point);
        return type == Character.CONTROL
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR
                || type == Character.SURROGATE
                || (point >= 0x202A && point <= 0x202E)
                || (point >= 0x2066 && point <= 0x2069);
    }

    private static String escape(int point) {
        return switch (point) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> String.format(Locale.ROOT, point <= 0xFF ? "\\x%02X" : "\\u%04X", point);
        };
    }

    /** Apart, so that printing an error compiles no pattern. */
    private static final class Formula {
        static final Pattern START = Pattern.compile(" *[-=+@]");
        static final Pattern NUMBER = Pattern.compile("-[0-9]+(\\.[0-9]+)?");
    }
}
