package entropio.coding;

/**
 * A model that learns how often a bit is 1, in constant time and a few bytes, so that a program can keep one for each
 * of many contexts. Its symbols are 0 and 1.
 *
 * <p>The estimate starts at a half. The n-th bit moves it 1/(n + 1) of the way towards that bit, which is the rule of
 * Krichevsky and Trofimov, until that share has fallen to 1/window. There it stays, so old bits fade.
 */
public final class BinaryModel implements Model {
    private static final int MAX_WINDOW = 1 << 20;

    private final int window;

    /** The frequency of 0. A step is at most half the way and rounds towards no change, so neither end is reached. */
    private long zeros = MAX_TOTAL / 2;

    private int divisor = 2;

    /** Creates a model with a window of 4,096 bits. */
    public BinaryModel() {
        this(4096);
    }

    /**
     * Creates a model. A short window follows change sooner; a long one codes a steady source more tightly.
     *
     * @param window about how many bits it remembers, 2 to 2<sup>20</sup>
     * @throws IllegalArgumentException if the window is out of range
     */
    public BinaryModel(int window) {
        if (window < 2 || window > MAX_WINDOW) {
            throw new IllegalArgumentException("the window must be 2 to 1,048,576, not " + window);
        }
        this.window = window;
    }

    @Override
    public long total() {
        return MAX_TOTAL;
    }

    @Override
    public long frequency(int symbol) {
        return isZero(symbol) ? zeros : MAX_TOTAL - zeros;
    }

    @Override
    public long cumulative(int symbol) {
        return isZero(symbol) ? 0 : zeros;
    }

    @Override
    public int symbolAt(long target) {
        Arguments.checkTarget(target, MAX_TOTAL);
        return target < zeros ? 0 : 1;
    }

    @Override
    public void update(int symbol) {
        zeros += ((isZero(symbol) ? MAX_TOTAL : 0) - zeros) / divisor;
        divisor = Math.min(divisor + 1, window);
    }

    private static boolean isZero(int symbol) {
        return Arguments.checkSymbol(symbol, 2) == 0;
    }
}
