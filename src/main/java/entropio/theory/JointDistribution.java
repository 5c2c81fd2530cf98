package entropio.theory;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Two random variables, X and Y, that are drawn together.
 *
 * @param <X> the type of the first
 * @param <Y> the type of the second
 * @param pairs the distribution of both; any distribution of pairs will do
 */
public record JointDistribution<X, Y>(Distribution<Pair<X, Y>> pairs) {
    /**
     * One outcome.
     *
     * @param <X> the type of the first variable
     * @param <Y> the type of the second
     * @param first the value of X
     * @param second the value of Y
     */
    public record Pair<X, Y>(X first, Y second) {
        @Override
        public String toString() {
            return "(" + first + ", " + second + ")";
        }
    }

    /**
     * {@return the variables with this table of probabilities}
     *
     * @param <X> the type of the first variable
     * @param <Y> the type of the second
     * @param rows the values of X
     * @param columns the values of Y
     * @param probabilities by row and then column, each read as the decimal that it prints as
     */
    public static <X, Y> JointDistribution<X, Y> ofProbabilities(
            List<X> rows, List<Y> columns, double[][] probabilities) {
        requireShape(rows, columns, Arrays.stream(probabilities).mapToInt(row -> row.length));
        double[] cells =
                Arrays.stream(probabilities).flatMapToDouble(Arrays::stream).toArray();
        return new JointDistribution<>(Distribution.ofProbabilities(allPairs(rows, columns), cells));
    }

    /**
     * {@return the variables with this table of counts}
     *
     * @param <X> the type of the first variable
     * @param <Y> the type of the second
     * @param rows the values of X
     * @param columns the values of Y
     * @param counts by row and then column
     */
    public static <X, Y> JointDistribution<X, Y> ofCounts(List<X> rows, List<Y> columns, long[][] counts) {
        requireShape(rows, columns, Arrays.stream(counts).mapToInt(row -> row.length));
        long[] cells = Arrays.stream(counts).flatMapToLong(Arrays::stream).toArray();
        return new JointDistribution<>(Distribution.ofCounts(allPairs(rows, columns), cells));
    }

    /**
     * {@return two independent variables}
     *
     * @param <X> the type of the first variable
     * @param <Y> the type of the second
     * @param first the distribution of X
     * @param second the distribution of Y
     * @throws IllegalArgumentException past 2<sup>20</sup> pairs
     */
    public static <X, Y> JointDistribution<X, Y> independent(Distribution<X> first, Distribution<Y> second) {
        Limits.requireAtMost("these two variables", (long) first.size() * second.size(), "pairs", Limits.BLOCKS);
        List<BigInteger> products = first.weights().stream()
                .flatMap(weight -> second.weights().stream().map(weight::multiply))
                .toList();
        return new JointDistribution<>(Distribution.ofWeights(allPairs(first.symbols(), second.symbols()), products));
    }

    /**
     * {@return the probability that both have these values}
     *
     * @param first a value of X
     * @param second a value of Y
     */
    public BigFraction probability(X first, Y second) {
        return pairs.probability(new Pair<>(first, second));
    }

    /** {@return the distribution of X alone} */
    public Distribution<X> first() {
        return pairs.map(Pair::first);
    }

    /** {@return the distribution of Y alone} */
    public Distribution<Y> second() {
        return pairs.map(Pair::second);
    }

    /**
     * {@return the distribution of Y when X is known}
     *
     * @param first a value of X
     * @throws IllegalArgumentException if it has probability 0
     */
    public Distribution<Y> secondGiven(X first) {
        Map<Y, BigInteger> row = new LinkedHashMap<>();
        for (Pair<X, Y> pair : pairs.symbols()) {
            if (pair.first.equals(first)) {
                row.put(pair.second, pairs.weight(pair));
            }
        }
        if (row.values().stream().allMatch(BigInteger.ZERO::equals)) {
            throw new IllegalArgumentException("the condition " + first + " has probability 0");
        }
        return Distribution.of(row);
    }

    /** {@return the same variables with Y first} */
    public JointDistribution<Y, X> swapped() {
        return new JointDistribution<>(pairs.map(pair -> new Pair<>(pair.second, pair.first)));
    }

    /** {@return H(X, Y) in bits} */
    public double jointEntropy() {
        return pairs.entropy();
    }

    /**
     * {@return H(X, Y)}
     *
     * @param base of the logarithm, above 1
     */
    public double jointEntropy(double base) {
        return pairs.entropy(base);
    }

    /** {@return H(Y | X) in bits: what is left to learn of the second when the first is known} */
    public double conditionalEntropy() {
        Distribution<X> first = first();
        BigInteger scale = pairs.total().divide(first.total());
        return pairs.mean(i -> Logarithms.log2(
                first.weight(pairs.symbols().get(i).first).multiply(scale),
                pairs.weights().get(i)));
    }

    /**
     * {@return H(Y | X): what is left to learn of the second when the first is known}
     *
     * @param base of the logarithm, above 1
     */
    public double conditionalEntropy(double base) {
        return Logarithms.inBase(conditionalEntropy(), base);
    }

    /** {@return I(X; Y) in bits: what each tells of the other} */
    public double mutualInformation() {
        return Math.max(0, second().entropy() - conditionalEntropy());
    }

    /**
     * {@return I(X; Y): what each tells of the other}
     *
     * @param base of the logarithm, above 1
     */
    public double mutualInformation(double base) {
        return Logarithms.inBase(mutualInformation(), base);
    }

    private static <X, Y> List<Pair<X, Y>> allPairs(List<X> rows, List<Y> columns) {
        List<Pair<X, Y>> pairs = new ArrayList<>();
        rows.forEach(row -> columns.forEach(column -> pairs.add(new Pair<>(row, column))));
        return pairs;
    }

    private static void requireShape(List<?> rows, List<?> columns, IntStream rowLengths) {
        int[] lengths = rowLengths.toArray();
        new Alphabet<>(rows).requireOneEach(lengths.length, "rows");
        Alphabet<?> heading = new Alphabet<>(columns);
        for (int row = 0; row < lengths.length; row++) {
            heading.requireOneEach(lengths[row], "values in the row of " + rows.get(row));
        }
    }
}
