package entropio.coding;

import static entropio.internal.bits.Branchless.maskIfBelow;

import java.util.Arrays;

/**
 * A model that counts the symbols as they go by, and is exact after each one. Every count starts at 1 and grows by a
 * fixed increment. When the total passes a limit, all counts are halved, rounding up, so old symbols fade and none
 * becomes impossible.
 *
 * <p>For K symbols each call takes O(log K) time, on the tree of P. M. Fenwick, "A new data structure for cumulative
 * frequency tables", 1994. A halving takes O(K).
 */
public final class AdaptiveModel implements Model {
    private static final int DEFAULT_INCREMENT = 32;
    private static final int MAX_INCREMENT = 1 << 16;
    private static final int MAX_LIMIT = 1 << 30;

    private final int[] counts;

    /** Entry i is the sum of the {@code i & -i} counts before symbol i. The length is a power of two. */
    private final int[] sums;

    private final int increment;
    private final int limit;
    private int total;

    /**
     * Creates a model with an increment of 32, so that symbols not yet seen soon take little room. Its limit is
     * 2<sup>21</sup>, or 256 times the alphabet's size if that is more.
     *
     * @param alphabetSize 1 to 65,536
     * @throws IllegalArgumentException if the size is out of range
     */
    public AdaptiveModel(int alphabetSize) {
        this(alphabetSize, DEFAULT_INCREMENT, Math.max(1 << 21, 256 * alphabetSize));
    }

    /**
     * Creates a model that remembers about the last {@code limit / increment} symbols.
     *
     * @param alphabetSize 1 to 65,536
     * @param increment what a symbol adds to its count, 1 to 65,536; 1 gives Laplace's rule, and 2 that of Krichevsky
     *     and Trofimov
     * @param limit the largest total, from {@code 2 * (alphabetSize + increment)} to 2<sup>30</sup>
     * @throws IllegalArgumentException if any of them is out of range
     */
    public AdaptiveModel(int alphabetSize, int increment, int limit) {
        Arguments.checkAlphabetSize(alphabetSize);
        if (increment < 1 || increment > MAX_INCREMENT) {
            throw new IllegalArgumentException("the increment must be 1 to 65,536, not " + increment);
        }
        int leastLimit = 2 * (alphabetSize + increment);
        if (limit < leastLimit || limit > MAX_LIMIT) {
            throw new IllegalArgumentException("the limit must be " + leastLimit + " to 2^30, not " + limit);
        }
        this.increment = increment;
        this.limit = limit;
        counts = new int[alphabetSize];
        sums = new int[Integer.highestOneBit(2 * alphabetSize - 1)];
        Arrays.fill(counts, 1);
        addUp();
    }

    /** {@return the number of symbols} */
    public int alphabetSize() {
        return counts.length;
    }

    @Override
    public long total() {
        return total;
    }

    @Override
    public long frequency(int symbol) {
        return counts[Arguments.checkSymbol(symbol, counts.length)];
    }

    @Override
    public long cumulative(int symbol) {
        int sum = 0;
        for (int i = Arguments.checkSymbol(symbol, counts.length); i > 0; i &= i - 1) {
            sum += sums[i];
        }
        return sum;
    }

    @Override
    public int symbolAt(long target) {
        Arguments.checkTarget(target, total);
        // The counts before the symbol add up to the target less the rest, which is never negative.
        int symbol = 0;
        int rest = (int) target;
        for (int stride = sums.length / 2; stride > 0; stride /= 2) {
            int passed = sums[symbol + stride];
            int ifPassed = ~maskIfBelow(rest, passed);
            rest -= passed & ifPassed;
            symbol += stride & ifPassed;
        }
        return symbol;
    }

    @Override
    public void update(int symbol) {
        counts[Arguments.checkSymbol(symbol, counts.length)] += increment;
        total += increment;
        for (int i = symbol + 1; i < sums.length; i += i & -i) {
            sums[i] += increment;
        }
        if (total > limit) {
            Arrays.setAll(counts, each -> (counts[each] + 1) / 2);
            addUp();
        }
    }

    private void addUp() {
        total = Arrays.stream(counts).sum();
        Arrays.fill(sums, 0);
        for (int i = 1; i < sums.length; i++) {
            sums[i] += i <= counts.length ? counts[i - 1] : 0;
            int covering = i + (i & -i);
            if (covering < sums.length) {
                sums[covering] += sums[i];
            }
        }
    }
}
