package entropio.theory;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A source whose next symbol depends on the last few, which are its context. Their number is its order.
 *
 * <p>Whatever speaks of the long run needs the {@link #stationary stationary law}, and fails where that does.
 *
 * @param <S> the type of the symbols
 */
public final class MarkovSource<S> {
    private final Alphabet<S> alphabet;
    private final Alphabet<List<S>> contexts;
    private final List<Distribution<S>> rows;

    /** By context and by index in its row: the context that follows, or -1 where none is listed. */
    private final int[][] successors;

    /** Solved on first use. Threads that race each make an equal one, whose fields are final. */
    private @Nullable Distribution<List<S>> stationary;

    private MarkovSource(Alphabet<S> alphabet, Map<List<S>, Distribution<S>> table) {
        this.alphabet = alphabet;
        contexts = new Alphabet<>(table.keySet().stream()
                .<List<S>>map(List::copyOf)
                .sorted(alphabet.dictionaryOrder())
                .toList());
        rows = contexts.symbols().stream().map(table::get).toList();
        successors = IntStream.range(0, rows.size()).mapToObj(this::link).toArray(int[][]::new);
    }

    /**
     * {@return the source of any order with these transitions}
     *
     * @param <S> the type of the symbols
     * @param symbols the alphabet in order
     * @param rows the distribution of the next symbol after each context, oldest symbol first. All contexts have one
     *     length, and only those that no listed one leads to may be left out.
     */
    public static <S> MarkovSource<S> of(List<S> symbols, Map<List<S>, Distribution<S>> rows) {
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("at least one context is needed, and there are none");
        }
        return new MarkovSource<>(new Alphabet<>(symbols), rows);
    }

    /**
     * {@return the first-order source with these transitions}
     *
     * @param <S> the type of the symbols
     * @param symbols the alphabet in order
     * @param rows for each symbol, the distribution of the next
     */
    public static <S> MarkovSource<S> firstOrder(List<S> symbols, List<Distribution<S>> rows) {
        Alphabet<S> alphabet = new Alphabet<>(symbols);
        alphabet.requireOneEach(rows.size(), "rows");
        Map<List<S>, Distribution<S>> table = new HashMap<>();
        for (int i = 0; i < alphabet.size(); i++) {
            table.put(List.of(alphabet.symbol(i)), rows.get(i));
        }
        return new MarkovSource<>(alphabet, table);
    }

    /**
     * {@return the source with the transition frequencies of some data} The data is read as a ring, its end leading on
     * to its start. So no context is a dead end, and the stationary law is the frequency of the contexts, however many
     * there are. Symbols are in order of first appearance.
     *
     * @param <S> the type of the symbols
     * @param data at least one symbol
     * @param order from 0 to 1,024
     */
    public static <S> MarkovSource<S> estimate(List<S> data, int order) {
        Limits.requireRange("order", order, 0, Limits.BLOCK_LENGTH);
        Alphabet<S> alphabet = new Alphabet<>(data.stream().distinct().toList());
        List<S> ring = new ArrayList<>(data);
        for (int i = 0; i < order; i++) {
            ring.add(ring.get(i));
        }
        Map<List<S>, List<S>> followers = new LinkedHashMap<>();
        for (int i = order; i < ring.size(); i++) {
            followers
                    .computeIfAbsent(ring.subList(i - order, i), context -> new ArrayList<>(1))
                    .add(ring.get(i));
        }
        Map<List<S>, Distribution<S>> table = new HashMap<>();
        followers.forEach((context, next) -> table.put(context, Distribution.ofData(next)));
        MarkovSource<S> source = new MarkovSource<>(alphabet, table);
        List<BigInteger> frequencies = source.contexts().stream()
                .map(context -> BigInteger.valueOf(
                        followers.getOrDefault(context, List.of()).size()))
                .toList();
        source.stationary = new Distribution<>(source.contexts, frequencies);
        return source;
    }

    /** {@return the number of symbols in a context} */
    public int order() {
        return contexts.symbol(0).size();
    }

    /** {@return the alphabet in order} */
    public List<S> symbols() {
        return alphabet.symbols();
    }

    /** {@return the contexts in alphabetical order, each with its oldest symbol first} */
    public List<List<S>> contexts() {
        return contexts.symbols();
    }

    /**
     * {@return the distribution of the symbol after a context}
     *
     * @param context one of {@link #contexts}
     */
    public Distribution<S> next(List<S> context) {
        return rows.get(indexOf(context));
    }

    /**
     * {@return the share of time spent in each context in the long run} For given transitions, it is solved exactly, in
     * a time that grows faster than the cube of the number of contexts.
     *
     * @throws IllegalStateException if the shares depend on where the source starts, or if transitions were given for
     *     more than 256 contexts
     */
    public Distribution<List<S>> stationary() {
        Distribution<List<S>> law = stationary;
        if (law == null) {
            if (rows.size() > Limits.SOLVED_CONTEXTS) {
                throw new IllegalStateException("the stationary law of " + rows.size()
                        + " contexts cannot be solved for: the limit is " + Limits.SOLVED_CONTEXTS);
            }
            law = StationaryLaw.of(
                    contexts,
                    IntStream.range(0, rows.size()).mapToObj(this::step).toList());
            stationary = law;
        }
        return law;
    }

    /** {@return the long-run entropy of a symbol whose context is known, in bits} */
    public double entropyRate() {
        return stationary().mean(context -> rows.get(context).entropy());
    }

    /**
     * {@return the long-run entropy of a symbol whose context is known}
     *
     * @param base of the logarithm, above 1
     */
    public double entropyRate(double base) {
        return Logarithms.inBase(entropyRate(), base);
    }

    /** {@return the memoryless source with the same long-run frequencies of symbols} */
    public Distribution<S> adjoint() {
        return new Distribution<>(alphabet, blockWeights(1, alphabet.size()));
    }

    /**
     * {@return the long-run distribution of blocks of n symbols, in alphabetical order}
     *
     * @param n from 1 to 1,024
     * @throws IllegalArgumentException past 2<sup>20</sup> blocks, or 2<sup>30</sup> bits of exact weights
     */
    public Distribution<List<S>> extension(int n) {
        List<BigInteger> weights = blockWeights(n, alphabet.countBlocks(n));
        return new Distribution<>(alphabet.extension(n), weights);
    }

    /**
     * {@return the symbols that follow a context drawn from the stationary law}
     *
     * @param length how many to draw
     * @param seed the same seed gives the same symbols
     */
    public List<S> sample(int length, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return sample(new Partition(stationary()).draw(random), length, random);
    }

    /**
     * {@return the symbols that follow a given context} This needs no stationary law.
     *
     * @param start one of {@link #contexts}
     * @param length how many to draw
     * @param seed the same seed gives the same symbols
     */
    public List<S> sample(List<S> start, int length, long seed) {
        return sample(indexOf(start), length, new SplittableRandom(seed));
    }

    private List<S> sample(int start, int length, SplittableRandom random) {
        Limits.requireRange("sample length", length, 0, Integer.MAX_VALUE);
        Map<Integer, Partition> partitions = new HashMap<>();
        List<S> sample = new ArrayList<>(length);
        int context = start;
        while (sample.size() < length) {
            int drawn = partitions
                    .computeIfAbsent(context, index -> new Partition(rows.get(index)))
                    .draw(random);
            sample.add(rows.get(context).symbols().get(drawn));
            context = successors[context][drawn];
        }
        return Collections.unmodifiableList(sample);
    }

    /** The start of a block, as a number whose digits are its symbols, and the context at its end. */
    private record Path(int block, int context, BigInteger weight) {}

    private List<BigInteger> blockWeights(int n, int blocks) {
        Distribution<List<S>> law = stationary();
        int known = Math.min(n, order());
        List<Path> paths = law.support()
                .mapToObj(i -> new Path(
                        alphabet.number(contexts.symbol(i).subList(0, known)),
                        i,
                        law.weights().get(i)))
                .toList();
        if (known < n) {
            BigInteger common =
                    rows.stream().map(Distribution::total).reduce(BigInteger.ONE, ExactWeights::leastCommonMultiple);
            long bits = law.total().bitLength() + (long) (n - known) * common.bitLength();
            Limits.requireWeightBits(countPaths(paths, n - known) * bits);
            for (int length = known; length < n; length++) {
                paths = extend(paths, common);
            }
        }
        List<BigInteger> weights = new ArrayList<>(Collections.nCopies(blocks, BigInteger.ZERO));
        paths.forEach(path -> weights.set(path.block, weights.get(path.block).add(path.weight)));
        return weights;
    }

    /** How many paths these become after so many more symbols, found without making them. */
    private long countPaths(List<Path> paths, int steps) {
        long[] ending = new long[rows.size()];
        paths.forEach(path -> ending[path.context]++);
        for (int step = 0; step < steps; step++) {
            long[] before = ending.clone();
            Arrays.fill(ending, 0);
            for (int context = 0; context < before.length; context++) {
                for (int i : rows.get(context).support().toArray()) {
                    ending[successors[context][i]] += before[context];
                }
            }
        }
        return Arrays.stream(ending).sum();
    }

    /** Adds a symbol to every path, with the rows brought to a common total. */
    private List<Path> extend(List<Path> paths, BigInteger common) {
        List<Path> longer = new ArrayList<>();
        for (Path path : paths) {
            Distribution<S> row = rows.get(path.context);
            BigInteger unit = path.weight.multiply(common.divide(row.total()));
            row.support()
                    .forEach(i -> longer.add(new Path(
                            path.block * alphabet.size()
                                    + alphabet.indexOf(row.symbols().get(i)),
                            successors[path.context][i],
                            unit.multiply(row.weights().get(i)))));
        }
        return longer;
    }

    private Distribution<Integer> step(int context) {
        Distribution<S> row = rows.get(context);
        return row.withoutZeros().map(symbol -> successors[context][row.indexOf(symbol)]);
    }

    private int[] link(int index) {
        List<S> context = contexts.symbol(index);
        if (context.size() != order()) {
            throw new IllegalArgumentException(
                    "the contexts " + contexts.symbol(0) + " and " + context + " differ in length");
        }
        context.forEach(alphabet::require);
        Distribution<S> row = rows.get(index);
        int[] next = new int[row.size()];
        for (int i = 0; i < next.length; i++) {
            alphabet.require(row.symbols().get(i));
            List<S> following = new ArrayList<>(context);
            following.add(row.symbols().get(i));
            following.remove(0);
            next[i] = contexts.indexOf(following);
            if (next[i] < 0 && row.weights().get(i).signum() > 0) {
                throw new IllegalArgumentException(
                        "the context " + following + " can follow " + context + ", but has no row");
            }
        }
        return next;
    }

    private int indexOf(List<S> context) {
        int index = contexts.indexOf(context);
        if (index < 0) {
            throw new IllegalArgumentException(context + " is not a context of this source");
        }
        return index;
    }

    /** Sources are equal if they have the same symbols in the same order, and equal rows for the same contexts. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MarkovSource<?> that
                && symbols().equals(that.symbols())
                && contexts().equals(that.contexts())
                && rows.equals(that.rows);
    }

    @Override
    public int hashCode() {
        return 31 * contexts().hashCode() + rows.hashCode();
    }

    @Override
    public String toString() {
        return contexts.describe(i -> rows.get(i).toString());
    }
}
