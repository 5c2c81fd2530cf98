package entropio.theory;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Symbols in a fixed order, each with an exact probability: a memoryless source. The order breaks ties in the
 * constructions, and lays out the intervals of arithmetic coding.
 *
 * <p>A symbol may have probability 0. It keeps its place here, adds nothing to a measure, and gets no codeword. The
 * factories refuse an empty list, a repeated symbol, a negative value, weights that are all 0, and probabilities whose
 * sum is not exactly 1.
 *
 * @param <S> the type of the symbols
 */
public final class Distribution<S> {
    private final Alphabet<S> alphabet;
    private final List<BigInteger> weights;
    private final BigInteger total;

    Distribution(Alphabet<S> alphabet, List<BigInteger> weights) {
        this.alphabet = alphabet;
        this.weights = ExactWeights.inLowestTerms(alphabet, weights);
        this.total = ExactWeights.sum(this.weights);
    }

    /**
     * {@return the symbols 0, 1, 2... with these probabilities}
     *
     * @param probabilities each is read as the decimal that it prints as, so {@code 0.35} is exactly 35/100
     */
    public static Distribution<Integer> ofProbabilities(double... probabilities) {
        return ofProbabilities(Alphabet.numbers(probabilities.length), probabilities);
    }

    /**
     * {@return symbols with these probabilities}
     *
     * @param <S> the type of the symbols
     * @param symbols the symbols in order
     * @param probabilities each is read as the decimal that it prints as, so {@code 0.35} is exactly 35/100
     */
    public static <S> Distribution<S> ofProbabilities(List<S> symbols, double... probabilities) {
        Alphabet<S> alphabet = new Alphabet<>(symbols);
        return new Distribution<>(alphabet, ExactWeights.ofDecimals(alphabet, probabilities));
    }

    /**
     * {@return symbols with these probabilities}
     *
     * @param <S> the type of the symbols
     * @param symbols the symbols in order
     * @param probabilities one for each symbol
     */
    public static <S> Distribution<S> ofFractions(List<S> symbols, List<BigFraction> probabilities) {
        Alphabet<S> alphabet = new Alphabet<>(symbols);
        return new Distribution<>(alphabet, ExactWeights.ofFractions(alphabet, probabilities));
    }

    /**
     * {@return the symbols 0, 1, 2... with probabilities in proportion to their counts}
     *
     * @param counts one for each symbol
     */
    public static Distribution<Integer> ofCounts(long... counts) {
        return ofCounts(Alphabet.numbers(counts.length), counts);
    }

    /**
     * {@return symbols with probabilities in proportion to their counts}
     *
     * @param <S> the type of the symbols
     * @param symbols the symbols in order
     * @param counts one for each symbol
     */
    public static <S> Distribution<S> ofCounts(List<S> symbols, long... counts) {
        return ofWeights(
                symbols, Arrays.stream(counts).mapToObj(BigInteger::valueOf).toList());
    }

    /**
     * {@return symbols with probabilities in proportion to weights of any size}
     *
     * @param <S> the type of the symbols
     * @param symbols the symbols in order
     * @param weights one for each symbol
     */
    public static <S> Distribution<S> ofWeights(List<S> symbols, List<BigInteger> weights) {
        return new Distribution<>(new Alphabet<>(symbols), weights);
    }

    /**
     * {@return the relative frequencies in some data, with the symbols in order of first appearance}
     *
     * @param <S> the type of the symbols
     * @param data at least one symbol
     */
    public static <S> Distribution<S> ofData(Iterable<? extends S> data) {
        Map<S, BigInteger> counts = new LinkedHashMap<>();
        data.forEach(symbol -> counts.merge(symbol, BigInteger.ONE, BigInteger::add));
        return of(counts);
    }

    /**
     * {@return the relative frequencies of the byte values 0 to 255, in that order}
     *
     * @param data at least one byte
     */
    public static Distribution<Integer> ofBytes(byte[] data) {
        long[] counts = new long[256];
        for (byte value : data) {
            counts[value & 0xFF]++;
        }
        return ofCounts(counts);
    }

    static <S> Distribution<S> of(Map<S, BigInteger> weights) {
        return ofWeights(List.copyOf(weights.keySet()), List.copyOf(weights.values()));
    }

    /** {@return the symbols in order, with those of probability 0} */
    public List<S> symbols() {
        return alphabet.symbols();
    }

    /** {@return the number of symbols, with those of probability 0} */
    public int size() {
        return alphabet.size();
    }

    /**
     * {@return a symbol's index in {@link #symbols}, or -1 if it is not listed} This takes constant time.
     *
     * @param symbol any symbol
     */
    public int indexOf(S symbol) {
        return alphabet.indexOf(symbol);
    }

    /** {@return the smallest whole numbers in proportion to the probabilities, in the order of the symbols} */
    public List<BigInteger> weights() {
        return weights;
    }

    /**
     * {@return a symbol's probability}
     *
     * @param symbol any symbol; one that is not listed has probability 0
     */
    public BigFraction probability(S symbol) {
        return BigFraction.of(weight(symbol), total);
    }

    /** {@return this distribution without its symbols of probability 0} */
    public Distribution<S> withoutZeros() {
        if (!weights.contains(BigInteger.ZERO)) {
            return this;
        }
        return ofWeights(
                support().mapToObj(alphabet::symbol).toList(),
                support().mapToObj(weights::get).toList());
    }

    /**
     * {@return the distribution of a function of the symbol} Symbols with the same image are merged.
     *
     * @param <T> the type of the images
     * @param function gives each symbol's image
     */
    public <T> Distribution<T> map(Function<? super S, ? extends T> function) {
        Map<T, BigInteger> merged = new LinkedHashMap<>();
        for (int i = 0; i < size(); i++) {
            merged.merge(function.apply(alphabet.symbol(i)), weights.get(i), BigInteger::add);
        }
        return of(merged);
    }

    /**
     * {@return the source whose symbols are blocks of n independent symbols, in alphabetical order}
     *
     * @param n from 1 to 1,024
     * @throws IllegalArgumentException past 2<sup>20</sup> blocks, or 2<sup>30</sup> bits of exact weights
     */
    public Distribution<List<S>> extension(int n) {
        Limits.requireWeightBits((long) alphabet.countBlocks(n) * n * total.bitLength());
        List<BigInteger> products = weights;
        for (int length = 1; length < n; length++) {
            List<BigInteger> longer = new ArrayList<>(products.size() * size());
            products.forEach(product -> weights.forEach(weight -> longer.add(product.multiply(weight))));
            products = longer;
        }
        return new Distribution<>(alphabet.extension(n), products);
    }

    /**
     * {@return independent symbols, drawn with exactly these probabilities}
     *
     * @param length how many to draw
     * @param seed the same seed gives the same symbols
     */
    public List<S> sample(int length, long seed) {
        Limits.requireRange("sample length", length, 0, Integer.MAX_VALUE);
        Partition partition = new Partition(this);
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() -> alphabet.symbol(partition.draw(random)))
                .limit(length)
                .toList();
    }

    /**
     * {@return -log p in bits, which is infinite for probability 0}
     *
     * @param symbol any symbol
     */
    public double selfInformation(S symbol) {
        BigInteger weight = weight(symbol);
        return weight.signum() == 0 ? Double.POSITIVE_INFINITY : Logarithms.log2(total, weight);
    }

    /**
     * {@return -log p, which is infinite for probability 0}
     *
     * @param symbol any symbol
     * @param base of the logarithm, above 1
     */
    public double selfInformation(S symbol, double base) {
        return Logarithms.inBase(selfInformation(symbol), base);
    }

    /** {@return the mean self-information, in bits} */
    public double entropy() {
        return mean(i -> Logarithms.log2(total, weights.get(i)));
    }

    /**
     * {@return the mean self-information}
     *
     * @param base of the logarithm, above 1
     */
    public double entropy(double base) {
        return Logarithms.inBase(entropy(), base);
    }

    /**
     * {@return the mean of -log q under this distribution, in bits}
     *
     * @param assumed q; the result is infinite if it rules out a symbol that can occur
     */
    public double crossEntropy(Distribution<S> assumed) {
        return entropy() + relativeEntropy(assumed);
    }

    /**
     * {@return the mean of -log q under this distribution}
     *
     * @param assumed q; the result is infinite if it rules out a symbol that can occur
     * @param base of the logarithm, above 1
     */
    public double crossEntropy(Distribution<S> assumed, double base) {
        return Logarithms.inBase(crossEntropy(assumed), base);
    }

    /**
     * {@return the Kullback-Leibler divergence, the mean of log(p/q) under this distribution p, in bits}
     *
     * @param assumed q; the result is infinite if it rules out a symbol that can occur
     */
    public double relativeEntropy(Distribution<S> assumed) {
        if (support().anyMatch(i -> assumed.weight(alphabet.symbol(i)).signum() == 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double divergence = mean(i -> Logarithms.log2(
                weights.get(i).multiply(assumed.total),
                assumed.weight(alphabet.symbol(i)).multiply(total)));
        return Math.max(0, divergence);
    }

    /**
     * {@return the Kullback-Leibler divergence, the mean of log(p/q) under this distribution p}
     *
     * @param assumed q; the result is infinite if it rules out a symbol that can occur
     * @param base of the logarithm, above 1
     */
    public double relativeEntropy(Distribution<S> assumed, double base) {
        return Logarithms.inBase(relativeEntropy(assumed), base);
    }

    Alphabet<S> alphabet() {
        return alphabet;
    }

    BigInteger total() {
        return total;
    }

    BigInteger weight(S symbol) {
        int index = alphabet.indexOf(symbol);
        return index < 0 ? BigInteger.ZERO : weights.get(index);
    }

    /** The index of a symbol that is to be coded. */
    int requirePossible(S symbol) {
        if (weight(symbol).signum() == 0) {
            throw new IllegalArgumentException("symbol " + symbol + " has probability 0, so it cannot be coded");
        }
        return alphabet.indexOf(symbol);
    }

    /** The indexes of the symbols that can occur. */
    IntStream support() {
        return IntStream.range(0, size()).filter(i -> weights.get(i).signum() > 0);
    }

    /** The mean of a value given by symbol index, which is asked only of symbols that can occur. */
    double mean(IntToDoubleFunction value) {
        return support()
                .mapToDouble(i -> Logarithms.quotient(weights.get(i), total) * value.applyAsDouble(i))
                .sum();
    }

    /** Distributions are equal if they have the same symbols in the same order, with the same probabilities. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Distribution<?> that
                && symbols().equals(that.symbols())
                && weights.equals(that.weights);
    }

    @Override
    public int hashCode() {
        return 31 * symbols().hashCode() + weights.hashCode();
    }

    @Override
    public String toString() {
        return alphabet.describe(i -> ExactWeights.text(BigFraction.of(weights.get(i), total)));
    }
}
