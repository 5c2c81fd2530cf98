package entropio.cli.report;

import entropio.theory.Distribution;
import entropio.theory.Interval;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** How a source's probabilities and intervals are written, so that a column keeps to one form. */
public enum Notation {
    /** Six significant digits at most, or as many as tell the ends of an interval apart. */
    DECIMALS,
    /** Exact while they are short, and then decimals. */
    FRACTIONS;

    private static final int SIGNIFICANT = 6;
    private static final int SHORT_FRACTION_BITS = 10;
    private static final int SMALL_TOTAL = 1000;

    /** {@return fractions for a source with a small denominator whose decimals would not end} */
    public static Notation of(Distribution<?> source) {
        BigInteger total = source.weights().stream().reduce(BigInteger.ZERO, BigInteger::add);
        boolean small = total.compareTo(BigInteger.valueOf(SMALL_TOTAL)) <= 0;
        return small && 1_000_000 % total.intValue() != 0 ? FRACTIONS : DECIMALS;
    }

    public static String rounded(double value) {
        return ExactText.text(new BigDecimal(value, new MathContext(SIGNIFICANT)));
    }

    public String number(BigFraction value) {
        return fits(value) ? ExactText.fraction(value) : ExactText.decimal(value, SIGNIFICANT);
    }

    /** {@return an interval as {@code [0.2, 0.7)}} */
    public String interval(Interval interval) {
        return "[" + String.join(", ", ends(interval)) + ")";
    }

    public List<String> ends(Interval interval) {
        BigFraction low = interval.low();
        BigFraction high = interval.high();
        if (fits(low) && fits(high)) {
            return List.of(ExactText.fraction(low), ExactText.fraction(high));
        }
        double sharedBits = interval.information()
                + high.getNumerator().bitLength()
                - high.getDenominator().bitLength();
        int digits = Math.max(SIGNIFICANT, (int) (sharedBits * Math.log10(2)) + 4);
        return List.of(ExactText.decimal(low, digits), ExactText.decimal(high, digits));
    }

    private boolean fits(BigFraction value) {
        return this == FRACTIONS && value.getDenominator().bitLength() <= SHORT_FRACTION_BITS;
    }
}
