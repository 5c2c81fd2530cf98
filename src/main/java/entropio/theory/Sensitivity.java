package entropio.theory;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How errors in the probabilities of K symbols change a code's mean length.
 *
 * <p>The variances here are unweighted. By the Cauchy-Schwarz inequality, (change / K)<sup>2</sup> is at most their
 * product, so a code whose lengths vary little is the safer choice.
 *
 * @param change the sum of each length times its error
 * @param lengthVariance the variance of the K lengths
 * @param errorVariance the variance of the K errors
 */
public record Sensitivity(BigFraction change, BigFraction lengthVariance, BigFraction errorVariance) {
    /**
     * {@return the effect of errors on a code}
     *
     * @param code any code
     * @param errors for each of its symbols, the true probability less the assumed one; they must sum to 0
     */
    public static Sensitivity of(Code<?> code, List<BigFraction> errors) {
        code.alphabet().requireOneEach(errors.size(), "errors");
        BigFraction total = sum(errors.stream());
        if (total.signum() != 0) {
            throw new IllegalArgumentException("the errors sum to " + ExactWeights.text(total) + ", not 0");
        }
        List<BigFraction> lengths = code.lengths().stream().map(BigFraction::of).toList();
        BigFraction change = sum(
                IntStream.range(0, errors.size()).mapToObj(i -> errors.get(i).multiply(lengths.get(i))));
        return new Sensitivity(change, variance(lengths), variance(errors));
    }

    /** {@return the product of the variances: the most that (change / K)<sup>2</sup> can be for errors of this size} */
    public BigFraction bound() {
        return lengthVariance.multiply(errorVariance);
    }

    private static BigFraction variance(List<BigFraction> values) {
        BigFraction mean = sum(values.stream()).divide(values.size());
        return sum(values.stream().map(value -> value.subtract(mean).pow(2))).divide(values.size());
    }

    private static BigFraction sum(Stream<BigFraction> values) {
        return values.reduce(BigFraction.ZERO, BigFraction::add);
    }
}
