package entropio.theory;

import java.util.List;

/**
 * A code in which no word starts another, so that each symbol is known as soon as its last digit arrives.
 *
 * <p>{@link PrefixCodes} builds one for a source, and {@link #of} checks words of your own.
 *
 * @param <S> the type of the symbols
 */
public final class PrefixCode<S> extends Code<S> {
    PrefixCode(int radix, Alphabet<S> alphabet, List<String> words) {
        super(radix, alphabet, words);
    }

    /**
     * {@return the binary prefix code that gives the symbols 0, 1, 2... these words}
     *
     * @param codewords such as {@code "0", "10", "11"}
     * @throws IllegalArgumentException if a codeword starts another; the message names both
     */
    public static PrefixCode<Integer> of(String... codewords) {
        return Code.of(codewords).toPrefixCode();
    }

    /**
     * {@return the prefix code that gives symbols these words}
     *
     * @param <S> the type of the symbols
     * @param radix the number of different digits, from 2 to 36
     * @param symbols distinct symbols
     * @param codewords one for each symbol
     * @throws IllegalArgumentException if a codeword starts another; the message names both
     */
    public static <S> PrefixCode<S> of(int radix, List<S> symbols, List<String> codewords) {
        return Code.of(radix, symbols, codewords).toPrefixCode();
    }

    /**
     * {@return the canonical code with these lengths} From the shortest length to the longest, and in order among
     * equals, each symbol takes the smallest free word.
     *
     * @param <S> the type of the symbols
     * @param radix the number of different digits, from 2 to 36
     * @param symbols distinct symbols
     * @param lengths one for each symbol, each at least 1
     * @throws IllegalArgumentException if the Kraft sum of the lengths is more than 1
     */
    public static <S> PrefixCode<S> fromLengths(int radix, List<S> symbols, int... lengths) {
        Digits.requireRadix(radix);
        Alphabet<S> alphabet = new Alphabet<>(symbols);
        alphabet.requireOneEach(lengths.length, "lengths");
        for (int length : lengths) {
            Limits.requireRange("length of a codeword", length, 1, Integer.MAX_VALUE);
        }
        return new PrefixCode<>(radix, alphabet, Kraft.canonicalWords(radix, lengths));
    }

    @Override
    public PrefixCode<List<S>> extension(int n) {
        Code<List<S>> extension = super.extension(n);
        return new PrefixCode<>(radix(), extension.alphabet(), extension.codewords());
    }

    /**
     * {@return the root of the code tree, with the probability that a source passes through each node} Nodes are made
     * as they are visited, so a tree of any code is cheap.
     *
     * @param source each of its symbols that can occur must have a codeword
     */
    public CodeTree<S> tree(Distribution<S> source) {
        return CodeTree.of(this, source);
    }
}
