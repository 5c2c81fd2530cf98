package entropio.theory;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Turns each form in which a distribution may be given into integer weights, and refuses what is none. */
final class ExactWeights {
    private ExactWeights() {}

    /** Reads each double as the decimal that it prints as. */
    static List<BigInteger> ofDecimals(Alphabet<?> alphabet, double[] probabilities) {
        alphabet.requireOneEach(probabilities.length, "probabilities");
        List<BigDecimal> decimals = new ArrayList<>();
        for (double probability : probabilities) {
            if (probability < 0 || !Double.isFinite(probability)) {
                throw outOfRange(alphabet.symbol(decimals.size()), probability);
            }
            decimals.add(BigDecimal.valueOf(probability));
        }
        BigDecimal sum = decimals.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (sum.compareTo(BigDecimal.ONE) != 0) {
            throw new IllegalArgumentException("the probabilities sum to "
                    + sum.stripTrailingZeros().toPlainString()
                    + ", not 1; give proportions, or values with no exact decimal form, as fractions or counts");
        }
        return decimals.stream()
                .map(decimal -> decimal.setScale(sum.scale()).unscaledValue())
                .toList();
    }

    static List<BigInteger> ofFractions(Alphabet<?> alphabet, List<BigFraction> probabilities) {
        alphabet.requireOneEach(probabilities.size(), "probabilities");
        BigInteger common = BigInteger.ONE;
        int index = 0;
        for (BigFraction probability : probabilities) {
            if (probability.signum() < 0) {
                throw outOfRange(alphabet.symbol(index), text(probability));
            }
            common = leastCommonMultiple(common, probability.getDenominator().abs());
            index++;
        }
        BigInteger denominator = common;
        List<BigInteger> weights = probabilities.stream()
                .map(p -> denominator.divide(p.getDenominator()).multiply(p.getNumerator()))
                .toList();
        if (!sum(weights).equals(denominator)) {
            throw new IllegalArgumentException(
                    "the probabilities sum to " + text(BigFraction.of(sum(weights), denominator)) + ", not 1");
        }
        return weights;
    }

    /** Checks weights, and divides them by their common factor. */
    static List<BigInteger> inLowestTerms(Alphabet<?> alphabet, List<BigInteger> weights) {
        alphabet.requireOneEach(weights.size(), "weights");
        BigInteger common = BigInteger.ZERO;
        int index = 0;
        for (BigInteger weight : weights) {
            if (weight.signum() < 0) {
                throw new IllegalArgumentException(
                        "symbol " + alphabet.symbol(index) + " has the negative weight " + weight);
            }
            common = common.equals(BigInteger.ONE) ? common : common.gcd(weight);
            index++;
        }
        if (common.signum() == 0) {
            throw new IllegalArgumentException("every weight is 0, and at least one must be positive");
        }
        BigInteger factor = common;
        return factor.equals(BigInteger.ONE)
                ? List.copyOf(weights)
                : weights.stream().map(weight -> weight.divide(factor)).toList();
    }

    static BigInteger sum(List<BigInteger> values) {
        return values.stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    static BigInteger leastCommonMultiple(BigInteger a, BigInteger b) {
        return a.multiply(b.divide(a.gcd(b)));
    }

    static String text(BigFraction value) {
        return (value.signum() < 0 ? "-" : "")
                + value.getNumerator().abs()
                + (value.getDenominator().abs().equals(BigInteger.ONE)
                        ? ""
                        : "/" + value.getDenominator().abs());
    }

    private static IllegalArgumentException outOfRange(Object symbol, Object probability) {
        return new IllegalArgumentException(
                "symbol " + symbol + " has the probability " + probability + ", which is not from 0 to 1");
    }
}
