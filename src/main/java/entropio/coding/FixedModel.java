package entropio.coding;

import static entropio.internal.bits.Branchless.maskIfBelow;

import entropio.theory.Distribution;
import java.math.BigInteger;
import java.util.Arrays;

/** A model that never changes. It is immutable, so coders and threads may share one. */
public final class FixedModel implements Model {
    /** Where each symbol's run starts, and last the total. */
    private final long[] starts;

    private FixedModel(long[] frequencies) {
        starts = new long[frequencies.length + 1];
        for (int symbol = 0; symbol < frequencies.length; symbol++) {
            starts[symbol + 1] = starts[symbol] + frequencies[symbol];
        }
    }

    /**
     * Makes a model from counts. They are used as they are, unless their sum is above {@link #MAX_TOTAL}. Then they are
     * scaled down, and a positive count stays positive.
     *
     * @param counts one for each of 1 to 65,536 symbols; a symbol whose count is 0 cannot be coded
     * @return the model
     * @throws IllegalArgumentException if there are too few or too many counts, one is negative, or all are 0
     */
    public static FixedModel of(long... counts) {
        BigInteger[] weights = new BigInteger[Arguments.checkAlphabetSize(counts.length)];
        for (int symbol = 0; symbol < counts.length; symbol++) {
            if (counts[symbol] < 0) {
                throw new IllegalArgumentException("symbol " + symbol + " has a negative count, " + counts[symbol]);
            }
            weights[symbol] = BigInteger.valueOf(counts[symbol]);
        }
        return fit(weights);
    }

    /**
     * Makes a model from a distribution, whose weights are taken as {@link #of(long...)} takes counts.
     *
     * @param source a distribution of at most 65,536 symbols; the model knows each by its {@link
     *     Distribution#indexOf index}, even if the symbols are numbers
     * @return the model
     * @throws IllegalArgumentException if there are too many symbols
     */
    public static FixedModel of(Distribution<?> source) {
        Arguments.checkAlphabetSize(source.size());
        return fit(source.weights().toArray(BigInteger[]::new));
    }

    /**
     * Makes a model in which all symbols are equally likely.
     *
     * @param alphabetSize 1 to 65,536
     * @return the model
     * @throws IllegalArgumentException if the size is out of range
     */
    public static FixedModel uniform(int alphabetSize) {
        long[] ones = new long[Arguments.checkAlphabetSize(alphabetSize)];
        Arrays.fill(ones, 1);
        return new FixedModel(ones);
    }

    private static FixedModel fit(BigInteger[] weights) {
        BigInteger sum = Arrays.stream(weights).reduce(BigInteger.ZERO, BigInteger::add);
        if (sum.signum() == 0) {
            throw new IllegalArgumentException("all " + weights.length + " counts are 0");
        }
        boolean fits = sum.compareTo(BigInteger.valueOf(MAX_TOTAL)) <= 0;
        // The room held back lets every symbol round up.
        BigInteger room = BigInteger.valueOf(MAX_TOTAL - weights.length);
        long[] frequencies = new long[weights.length];
        for (int symbol = 0; symbol < weights.length; symbol++) {
            BigInteger weight = weights[symbol];
            frequencies[symbol] = fits
                    ? weight.longValue()
                    : Math.max(
                            weight.signum(), weight.multiply(room).divide(sum).longValue());
        }
        return new FixedModel(frequencies);
    }

    /** {@return the number of symbols} */
    public int alphabetSize() {
        return starts.length - 1;
    }

    @Override
    public long total() {
        return starts[alphabetSize()];
    }

    @Override
    public long frequency(int symbol) {
        long start = cumulative(symbol);
        return starts[symbol + 1] - start;
    }

    @Override
    public long cumulative(int symbol) {
        return starts[Arguments.checkSymbol(symbol, alphabetSize())];
    }

    @Override
    public int symbolAt(long target) {
        Arguments.checkTarget(target, total());
        // The last symbol that starts at or before the target is among the candidates from the first on.
        int first = 0;
        for (int candidates = alphabetSize(); candidates > 1; candidates -= candidates / 2) {
            first += candidates / 2 & (int) ~maskIfBelow(target, starts[first + candidates / 2]);
        }
        return first;
    }
}
