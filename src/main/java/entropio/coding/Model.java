package entropio.coding;

/**
 * Tells an arithmetic coder how likely each symbol is. Symbols share the numbers from 0 to {@code total() - 1} in runs
 * that do not overlap; a symbol whose run has f of them costs log2(total / f) bits.
 *
 * <p>The answers may change only in {@link #update}. The encoder and the decoder each need a model of their own, in the
 * same state, unless it never changes. To code by context, keep a model for each context, and pass the one that applies.
 *
 * <p>The models of this package throw {@link IllegalArgumentException} for a symbol or target out of range.
 */
public interface Model {
    /** The largest total, 2<sup>40</sup>. Up to it, rounding costs a symbol less than two millionths of a bit. */
    long MAX_TOTAL = 1L << 40;

    /** {@return the sum of all frequencies, from 1 to {@link #MAX_TOTAL}} */
    long total();

    /**
     * {@return the length of a symbol's run} A symbol of frequency 0 cannot be coded.
     *
     * @param symbol a symbol of the alphabet
     */
    long frequency(int symbol);

    /**
     * {@return where a symbol's run starts} That is usually the sum of the frequencies of the symbols before it.
     *
     * @param symbol a symbol of the alphabet
     */
    long cumulative(int symbol);

    /**
     * {@return the symbol whose run holds a number}
     *
     * @param target from 0 to {@code total() - 1}
     */
    int symbolAt(long target);

    /**
     * Learns from a symbol. Coders call this once after each symbol that they code. By default it does nothing.
     *
     * @param symbol a symbol of the alphabet
     */
    default void update(int symbol) {}
}
