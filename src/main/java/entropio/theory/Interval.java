package entropio.theory;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A part [low, high) of the unit interval, with exact ends. */
public final class Interval {
    static final Interval UNIT = new Interval(BigInteger.ZERO, BigInteger.ONE, BigInteger.ONE);

    // Not in lowest terms, because reducing costs far more than all else that coding does.
    private final BigInteger start;
    private final BigInteger size;
    private final BigInteger denominator;

    Interval(BigInteger start, BigInteger size, BigInteger denominator) {
        this.start = start;
        this.size = size;
        this.denominator = denominator;
    }

    /** {@return the lower end, which belongs to the interval} */
    public BigFraction low() {
        return BigFraction.of(start, denominator);
    }

    /** {@return the upper end, which does not} */
    public BigFraction high() {
        return BigFraction.of(start.add(size), denominator);
    }

    /** {@return high - low} */
    public BigFraction width() {
        return BigFraction.of(size, denominator);
    }

    /** {@return (low + high) / 2} */
    public BigFraction midpoint() {
        return BigFraction.of(start.shiftLeft(1).add(size), denominator.shiftLeft(1));
    }

    /** {@return -log width in bits, which is the self-information of the message that has this interval} */
    public double information() {
        return Logarithms.log2(denominator, size);
    }

    /** The part of this interval that another is of the unit interval. */
    Interval narrow(Interval part) {
        return new Interval(
                start.multiply(part.denominator).add(size.multiply(part.start)),
                size.multiply(part.size),
                denominator.multiply(part.denominator));
    }

    /** The first ceil(-log width) + 1 bits of the midpoint. */
    String midpointWord() {
        int bits = denominator.bitLength() - size.bitLength();
        bits += size.shiftLeft(bits).compareTo(denominator) < 0 ? 1 : 0;
        return Digits.of(start.shiftLeft(1).add(size).shiftLeft(bits).divide(denominator), 2, bits + 1);
    }

    /** Whether this lies within the half that starts at so many quarters. */
    boolean liesInHalf(int quarters) {
        return !startsBelow(quarters) && start.add(size).shiftLeft(2).compareTo(times(quarters + 2)) <= 0;
    }

    boolean startsBelow(int quarters) {
        return start.shiftLeft(2).compareTo(times(quarters)) < 0;
    }

    /** Stretches the half that starts at so many quarters over the unit interval. */
    Interval zoomIntoHalf(int quarters) {
        if (denominator.testBit(0)) {
            return new Interval(start.shiftLeft(2).subtract(times(quarters)), size.shiftLeft(2), times(2));
        }
        return new Interval(start.shiftLeft(1).subtract(times(quarters).shiftRight(1)), size.shiftLeft(1), denominator);
    }

    private BigInteger times(int factor) {
        return denominator.multiply(BigInteger.valueOf(factor));
    }

    /** Intervals are equal if their ends are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Interval that && low().equals(that.low()) && width().equals(that.width());
    }

    @Override
    public int hashCode() {
        return 31 * low().hashCode() + width().hashCode();
    }

    @Override
    public String toString() {
        return "[" + ExactWeights.text(low()) + ", " + ExactWeights.text(high()) + ")";
    }
}
