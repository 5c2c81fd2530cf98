package entropio.cli.files;

import entropio.cli.report.UserException;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sizes and counts as people type them. As in xz and zstd, K, KB and KiB all mean 1,024. */
public final class TypedAmounts {
    private static final String UNITS = "KMGT";
    private static final Pattern SIZE = Pattern.compile("([0-9]+|[0-9]*\\.[0-9]+(?=\\h*[KMGT]))\\h*(?:([KMGT])I?)?B?");

    private TypedAmounts() {}

    /** {@return the bytes that a text names; otherwise a {@link UserException} says what is wrong with it} */
    public static long size(String text) {
        Matcher size = SIZE.matcher(text.replace("\uFEFF", "").strip().toUpperCase(Locale.ROOT));
        if (!size.matches()) {
            throw new UserException(
                    text.contains(",")
                            ? "a comma could mark decimals or thousands; write 1.5M or 1500K"
                            : "not a size, such as 65536, 512K, 64M or 1.5G");
        }
        int power = size.group(2) == null ? 0 : UNITS.indexOf(size.group(2)) + 1;
        BigDecimal bytes = new BigDecimal(size.group(1)).multiply(BigDecimal.valueOf(1L << (10 * power)));
        if (bytes.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
            throw new UserException("too large");
        }
        return bytes.longValue();
    }

    static int smallSize(String text) {
        long bytes = size(text);
        if (bytes > Integer.MAX_VALUE) {
            throw new UserException("too large");
        }
        return (int) bytes;
    }

    static int count(String text) {
        if (!text.strip().matches("[0-9]{1,9}")) {
            throw new UserException("not a whole number from 0 to 999999999");
        }
        return Integer.parseInt(text.strip());
    }
}
