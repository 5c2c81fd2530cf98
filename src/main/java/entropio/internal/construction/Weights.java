package entropio.internal.construction;

import java.math.BigInteger;

/**
 * The weights of an alphabet, and the exact arithmetic that the constructions do on them.
 *
 * <p>Numbers live in numbered slots, so that one algorithm runs on {@code long} and on {@link BigInteger} without
 * boxing. A construction first has the positive weights gathered into slots 0 to n - 1, then reserves more as scratch.
 */
public abstract sealed class Weights permits LongWeights, BigWeights {
    /** The symbol whose weight each of the first n slots holds. */
    int[] symbols = new int[0];

    /** The number of symbols, including those of weight zero. */
    public abstract int alphabetSize();

    /** Gathers the positive weights in symbol order, and returns their number. */
    abstract int gather();

    /** Gathers the positive weights, heaviest first and equal ones in symbol order, and returns their number. */
    abstract int gatherFalling();

    /** Makes sure that so many slots exist, keeping their contents. */
    abstract void reserve(int slots);

    abstract void set(int into, int value);

    abstract void copy(int into, int from);

    abstract void add(int into, int a, int b);

    /** Sets a slot to {@code slot[a] * factor + addend}. */
    abstract void scale(int into, int a, int factor, int addend);

    abstract int compare(int a, int b);

    /** 1 if {@code slot[a] > slot[b]}, else 0. A merge steps by this, where a branch would often be mispredicted. */
    int exceeds(int a, int b) {
        return compare(a, b) > 0 ? 1 : 0;
    }

    /** The least l with {@code slot[weight] * radix^l >= slot[total]}. */
    abstract int digitsNeeded(int weight, int total, int radix);

    /** Sets a slot to the first {@code digits} digits of the fraction {@code slot[numerator] / slot[denominator]}. */
    abstract void expand(int into, int numerator, int denominator, int radix, int digits);

    /** Records a slot's value as a symbol's codeword. */
    abstract void assignCodeword(int symbol, int slot);

    abstract BigInteger exact(int slot);

    /** The quotient {@code slot[a] / slot[b] <= 1}, off by at most 2^-52 of itself unless it underflows. */
    abstract double roughQuotient(int a, int b);

    /** Fills n + 1 slots from {@code first} with the sums of the first 0 to n weights. */
    final void accumulate(int n, int first) {
        set(first, 0);
        for (int i = 0; i < n; i++) {
            add(first + i + 1, first + i, i);
        }
    }
}
