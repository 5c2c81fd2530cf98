package entropio.theory;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic coding of a memoryless source, in exact fractions. Each symbol narrows the interval to its own share, and
 * the shares lie in the order of the source's symbols.
 *
 * <p>The numbers grow by the bit length of the source's common denominator with each symbol, and time by the square of
 * that. They may reach 2<sup>20</sup> bits, or 2<sup>14</sup> in a trace. For longer messages, use the coders of {@code
 * entropio.coding}.
 *
 * @param <S> the type of the symbols
 */
public final class ArithmeticCode<S> {
    private final Distribution<S> source;
    private final Partition partition;

    private ArithmeticCode(Distribution<S> source) {
        this.source = source;
        this.partition = new Partition(source);
    }

    /**
     * {@return the code for a source}
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     */
    public static <S> ArithmeticCode<S> of(Distribution<S> source) {
        return new ArithmeticCode<>(source);
    }

    /**
     * {@return a message's interval, whose width is its probability}
     *
     * @param message symbols that can occur
     */
    public Interval interval(List<? extends S> message) {
        requireShort(message.size(), Limits.INTERVAL_BITS);
        return join(List.copyOf(message));
    }

    /**
     * {@return the first ceil(-log width) + 1 bits of the midpoint of a message's interval} They decode to the message
     * whatever bits follow.
     *
     * @param message symbols that can occur
     */
    public String codeword(List<? extends S> message) {
        return interval(message).midpointWord();
    }

    /**
     * {@return the steps of a coder that emits bits as it goes, by zooming}
     *
     * @param message symbols that can occur
     */
    public ZoomTrace<S> trace(List<? extends S> message) {
        requireShort(message.size(), Limits.TRACE_BITS);
        return new ZoomTrace<>(message, this::share);
    }

    /**
     * {@return the message of a given length whose interval holds a number}
     *
     * @param number at least 0 and less than 1
     * @param length the number of symbols
     */
    public List<S> decode(BigFraction number, int length) {
        return decode(Point.of(number), length);
    }

    /**
     * {@return the message of a given length whose interval holds a binary fraction}
     *
     * @param bits those after the binary point; zeros are taken to follow
     * @param length the number of symbols
     */
    public List<S> decode(String bits, int length) {
        Digits.requireDigits(bits, 2);
        return decode(new Point(new BigInteger("0" + bits, 2), BigInteger.ONE.shiftLeft(bits.length())), length);
    }

    /**
     * {@return what a number becomes after each symbol decoded from it: its place within that symbol's share}
     *
     * @param number at least 0 and less than 1
     * @param length the number of symbols
     */
    public List<BigFraction> traceDecoding(BigFraction number, int length) {
        requireShort(length, Limits.TRACE_BITS);
        List<BigFraction> places = new ArrayList<>();
        walk(
                Point.of(number),
                length,
                (symbol, point) -> places.add(BigFraction.of(point.numerator, point.denominator)));
        return List.copyOf(places);
    }

    /** A fraction that is not brought to lowest terms. */
    private record Point(BigInteger numerator, BigInteger denominator) {
        static Point of(BigFraction number) {
            Point point = new Point(
                    number.getNumerator().abs(), number.getDenominator().abs());
            if (number.signum() < 0 || point.numerator.compareTo(point.denominator) >= 0) {
                throw new IllegalArgumentException(
                        "the number is " + ExactWeights.text(number) + ", and must be at least 0 and less than 1");
            }
            return point;
        }
    }

    private List<S> decode(Point start, int length) {
        requireShort(length, Limits.INTERVAL_BITS);
        List<S> message = new ArrayList<>();
        walk(start, length, (symbol, point) -> message.add(symbol));
        return List.copyOf(message);
    }

    private void walk(Point start, int length, BiConsumer<S, Point> steps) {
        Point point = start;
        for (int i = 0; i < length; i++) {
            BigInteger scaled = point.numerator.multiply(source.total());
            int index = partition.locate(scaled.divide(point.denominator));
            point = new Point(
                    scaled.subtract(partition.start(index).multiply(point.denominator)),
                    point.denominator.multiply(source.weights().get(index)));
            steps.accept(source.symbols().get(index), point);
        }
    }

    /** By halves, so that large numbers meet in a few fast multiplications. */
    private Interval join(List<S> message) {
        if (message.size() <= 1) {
            return message.isEmpty() ? Interval.UNIT : share(message.get(0));
        }
        int half = message.size() / 2;
        return join(message.subList(0, half)).narrow(join(message.subList(half, message.size())));
    }

    private Interval share(S symbol) {
        int index = source.requirePossible(symbol);
        return new Interval(partition.start(index), source.weights().get(index), source.total());
    }

    private void requireShort(int length, int maxBits) {
        Limits.requireRange("message length", length, 0, Integer.MAX_VALUE);
        long bits = (long) length * source.total().bitLength();
        Limits.requireAtMost("exact numbers for " + length + " symbols", bits, "bits", maxBits);
    }

    /** Codes are equal if their sources are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ArithmeticCode<?> that && source.equals(that.source);
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }

    @Override
    public String toString() {
        return "arithmetic code for " + source;
    }
}
