package entropio.cli.typed;

import entropio.cli.report.UserException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads one number exactly: a whole number, a decimal with a point or a comma, a fraction or a percentage. */
public final class TypedNumber {
    private static final int MAX_LENGTH = 400;
    private static final String DECIMAL = "(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?";
    private static final Pattern NUMBER = Pattern.compile("([-+]?" + DECIMAL + ")(?:/(" + DECIMAL + "))?(%?)");

    /** The characters that are a fraction on their own, such as one half. */
    private static final Pattern VULGAR = Pattern.compile("[\\u00BC-\\u00BE\\u2150-\\u215E]");

    private TypedNumber() {}

    /** {@return whether the text has the form of a number, which {@link #parse} may still refuse for its value} */
    public static boolean looksLikeOne(String text) {
        return VULGAR.matcher(text).matches()
                || (text.length() <= MAX_LENGTH
                        && NUMBER.matcher(text.replace(',', '.')).matches());
    }

    /** {@return whether a value has no fractional part} */
    public static boolean isWhole(BigFraction value) {
        return value.getDenominator().abs().equals(BigInteger.ONE);
    }

    /** {@return a number that is not negative} */
    public static BigFraction parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new UserException(SymbolNames.quote(text) + " is longer than " + MAX_LENGTH + " characters");
        }
        if (text.matches("[0-9]+_[0-9_]+|0[0-9]+")) {
            throw new UserException(SymbolNames.quote(text.replace('_', ' '))
                    + " may be part of a longer number; write numbers without leading zeros or thousands separators");
        }
        Matcher number = NUMBER.matcher(
                VULGAR.matcher(text).matches()
                        ? Normalizer.normalize(text, Normalizer.Form.NFKD).replace('\u2044', '/')
                        : text.replace(',', '.'));
        if (!number.matches()) {
            throw new UserException(
                    SymbolNames.quote(text) + " is not a number; write values such as .25, 1/4, 25%, 7 or a=.25");
        }
        BigFraction divisor = number.group(2) == null ? BigFraction.ONE : decimal(number.group(2));
        if (divisor.isZero()) {
            throw new UserException(SymbolNames.quote(text) + " divides by zero");
        }
        BigFraction value = decimal(number.group(1)).divide(divisor);
        if (value.signum() < 0) {
            throw new UserException(SymbolNames.quote(text) + " is negative");
        }
        return number.group(3).isEmpty() ? value : value.divide(100);
    }

    private static BigFraction decimal(String text) {
        BigDecimal value = new BigDecimal(text);
        int places = Math.max(0, value.scale());
        return BigFraction.of(value.setScale(places).unscaledValue(), BigInteger.TEN.pow(places));
    }
}
