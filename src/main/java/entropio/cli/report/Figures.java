package entropio.cli.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for people to read, the same in every locale. */
public final class Figures {
    private static final String[] BINARY_UNITS = {"KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};

    private Figures() {}

    /** {@return a whole number with its thousands set apart, as {@code 1,234}} */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** {@return a number of things, as {@code 1 bit} or {@code 2 bits}} */
    public static String counted(long value, String thing) {
        return count(value) + " " + thing + (value == 1 ? "" : "s");
    }

    /** {@return a number rounded to so many decimals, and never a negative zero} */
    public static String decimal(double value, int decimals) {
        String text = String.format(Locale.ROOT, "%." + decimals + "f", value);
        return Double.parseDouble(text) == 0 ? text.replace("-", "") : text;
    }

    /** {@return a number rounded to so many decimals, for CSV and JSON} */
    public static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    /** {@return a part of a whole as {@code 12.3%}, or a dash if the whole is nothing} */
    public static String percent(double part, double whole) {
        return whole == 0 ? "-" : decimal(100 * part / whole, 1) + "%";
    }

    /** {@return an amount of memory, as {@code 512 bytes}, {@code 64 MiB} or {@code 1.5 GiB}} */
    public static String size(long bytes) {
        if (bytes < 1024) {
            return bytes + (bytes == 1 ? " byte" : " bytes");
        }
        // What would round to 1024.0 takes the next unit.
        int power = (63 - Long.numberOfLeadingZeros(bytes + bytes / 20_480)) / 10;
        long unit = 1L << (10 * power);
        return decimal((double) bytes / unit, bytes % unit == 0 ? 0 : 1) + " " + BINARY_UNITS[power - 1];
    }
}
