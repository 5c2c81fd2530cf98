package entropio.cli.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apache.commons.numbers.fraction.BigFraction;

/** Exact numbers for people to read. */
public final class ExactText {
    private static final int LONG_FRACTION_BITS = 80;
    private static final int LONG_DECIMAL_DIGITS = 30;

    /** A number with more zeros than this before its digits, or after them, gets an exponent. */
    private static final int MAX_ZEROS = 12;

    private ExactText() {}

    /** {@return the bits that it takes to number so many things} */
    public static int bitsFor(int count) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
    }

    /** {@return a measure, to four decimals} */
    public static String measure(double value) {
        return Figures.decimal(value, 4);
    }

    /** {@return a number that is not negative in lowest terms, as {@code 15/16} or {@code 2}} */
    public static String fraction(BigFraction value) {
        BigInteger denominator = value.getDenominator().abs();
        return value.getNumerator().abs() + (denominator.equals(BigInteger.ONE) ? "" : "/" + denominator);
    }

    /** {@return any number in lowest terms} */
    public static String signedFraction(BigFraction value) {
        return (value.signum() < 0 ? "-" : "") + fraction(value);
    }

    /** {@return a fraction, or if that is too long to read, a decimal that is marked as rounded} */
    public static String readableFraction(BigFraction value) {
        if (Math.max(value.getNumerator().bitLength(), value.getDenominator().bitLength()) <= LONG_FRACTION_BITS) {
            return fraction(value);
        }
        String rounded = decimal(value, 6);
        if (rounded.equals("1")) {
            return value.compareTo(BigFraction.ONE) < 0 ? "just under 1" : "just over 1";
        }
        return "about " + rounded;
    }

    /** {@return a decimal if it ends soon enough, or else a fraction} */
    public static String exact(BigFraction value) {
        BigDecimal decimal = quotient(value, LONG_DECIMAL_DIGITS);
        BigDecimal back = decimal.multiply(new BigDecimal(value.getDenominator()));
        return back.compareTo(new BigDecimal(value.getNumerator())) == 0 ? text(decimal) : readableFraction(value);
    }

    /** {@return a number rounded to so many significant digits} */
    public static String decimal(BigFraction value, int digits) {
        return text(quotient(value, digits));
    }

    public static String text(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        return Math.abs(bare.scale() - bare.precision()) > MAX_ZEROS ? bare.toString() : bare.toPlainString();
    }

    private static BigDecimal quotient(BigFraction value, int digits) {
        return new BigDecimal(value.getNumerator())
                .divide(new BigDecimal(value.getDenominator()), new MathContext(digits));
    }
}
