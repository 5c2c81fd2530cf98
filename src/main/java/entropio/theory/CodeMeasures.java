package entropio.theory;

import java.math.BigInteger;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** How well a code suits a source, from {@link Code#measure}. Lengths and entropy are in the code's digits. */
public final class CodeMeasures {
    private final BigFraction meanLength;
    private final BigFraction lengthVariance;
    private final double entropy;

    <S> CodeMeasures(Code<S> code, Distribution<S> source) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger sumOfSquares = BigInteger.ZERO;
        for (int index : source.support().toArray()) {
            BigInteger length = BigInteger.valueOf(
                    code.codeword(source.symbols().get(index)).length());
            BigInteger weighted = source.weights().get(index).multiply(length);
            sum = sum.add(weighted);
            sumOfSquares = sumOfSquares.add(weighted.multiply(length));
        }
        meanLength = BigFraction.of(sum, source.total());
        lengthVariance = BigFraction.of(sumOfSquares, source.total()).subtract(meanLength.pow(2));
        entropy = source.entropy(code.radix());
    }

    /** {@return L, the expected length of a codeword} */
    public BigFraction meanLength() {
        return meanLength;
    }

    /** {@return the expected square of a length's distance from L} */
    public BigFraction lengthVariance() {
        return lengthVariance;
    }

    /** {@return H, the entropy of the source to the base of the code's radix} */
    public double entropy() {
        return entropy;
    }

    /** {@return H / L, which is at most 1 for a uniquely decodable code} */
    public double efficiency() {
        return entropy / meanLength.doubleValue();
    }

    /** {@return 1 - H / L} */
    public double redundancy() {
        return 1 - efficiency();
    }

    /** {@return L - H, in digits a symbol} */
    public double absoluteRedundancy() {
        return meanLength.doubleValue() - entropy;
    }

    /** Measures are equal if all their values are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CodeMeasures that
                && meanLength.equals(that.meanLength)
                && lengthVariance.equals(that.lengthVariance)
                && Double.compare(entropy, that.entropy) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(meanLength, lengthVariance, entropy);
    }

    @Override
    public String toString() {
        return "mean length " + ExactWeights.text(meanLength) + ", variance " + ExactWeights.text(lengthVariance)
                + ", entropy " + entropy;
    }
}
