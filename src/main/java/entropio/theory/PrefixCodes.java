package entropio.theory;

import entropio.internal.construction.BigWeights;
import entropio.internal.construction.FanoWords;
import entropio.internal.construction.HuffmanLengths;
import entropio.internal.construction.ShannonWords;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The classic constructions of a prefix code for a source. Each takes time n log n for n symbols, plus that to write
 * its words; a length limit that binds adds n times the limit.
 *
 * <p>A symbol of probability 0 gets no codeword. A lone symbol gets a word of one digit, so that its messages can be
 * decoded. Sorting is stable, so of equally likely symbols the earlier comes first. A Huffman construction fixes only
 * lengths, and its words are those of {@link PrefixCode#fromLengths}.
 *
 * <p>"Shannon-Fano" means two things in the literature: any code with the lengths of {@link #shannon}, or the splitting
 * method of {@link #fano}. {@link #shannonFanoElias} is a third code.
 */
public final class PrefixCodes {
    /** Which of two equally good cuts Fano's method takes. */
    public enum Cut {
        /** The one that leaves the first group smaller. */
        EARLIEST,
        /** The one that makes the first group larger. */
        LATEST
    }

    private PrefixCodes() {}

    /**
     * {@return a binary Huffman code, whose mean length no uniquely decodable code beats}
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     */
    public static <S> PrefixCode<S> huffman(Distribution<S> source) {
        return huffman(source, 2);
    }

    /**
     * {@return a Huffman code in any radix} On equal weights, a merged node is taken before a symbol.
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     * @param radix the number of different digits, from 2 to 36
     */
    public static <S> PrefixCode<S> huffman(Distribution<S> source, int radix) {
        return fromLengths(source, radix, (weights, lengths) -> new HuffmanLengths().plain(weights, radix, lengths));
    }

    /**
     * {@return the binary Huffman code whose lengths vary least}
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     */
    public static <S> PrefixCode<S> minimumVarianceHuffman(Distribution<S> source) {
        return minimumVarianceHuffman(source, 2);
    }

    /**
     * {@return the Huffman code whose lengths vary least} On equal weights, a symbol is taken before a merged node.
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     * @param radix the number of different digits, from 2 to 36
     */
    public static <S> PrefixCode<S> minimumVarianceHuffman(Distribution<S> source, int radix) {
        return fromLengths(
                source, radix, (weights, lengths) -> new HuffmanLengths().minimumVariance(weights, radix, lengths));
    }

    /**
     * {@return the binary code of least mean length among those with no word longer than a limit}
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     * @param maxLength the most digits that a word may have
     * @throws IllegalArgumentException if there are more symbols than words of that length
     */
    public static <S> PrefixCode<S> lengthLimitedHuffman(Distribution<S> source, int maxLength) {
        return lengthLimitedHuffman(source, maxLength, 2);
    }

    /**
     * {@return the code of least mean length among those with no word longer than a limit}
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     * @param maxLength the most digits that a word may have
     * @param radix the number of different digits, from 2 to 36
     * @throws IllegalArgumentException if there are more symbols than words of that length
     */
    public static <S> PrefixCode<S> lengthLimitedHuffman(Distribution<S> source, int maxLength, int radix) {
        return fromLengths(
                source, radix, (weights, lengths) -> new HuffmanLengths().limited(weights, radix, maxLength, lengths));
    }

    /**
     * {@return the binary Huffman code of a source's {@link Distribution#extension extension}} Every other construction
     * takes an extension as well.
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     * @param n the number of symbols in a block
     */
    public static <S> PrefixCode<List<S>> blockHuffman(Distribution<S> source, int n) {
        return huffman(source.extension(n));
    }

    /**
     * {@return how many symbols of weight 0 a Huffman construction adds, so that each merge takes {@code radix} nodes}
     *
     * @param source the symbols and their probabilities
     * @param radix the number of different digits, from 2 to 36
     */
    public static int huffmanDummies(Distribution<?> source, int radix) {
        Digits.requireRadix(radix);
        return HuffmanLengths.dummies((int) source.support().count(), radix);
    }

    /**
     * {@return Shannon's binary code}
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     */
    public static <S> PrefixCode<S> shannon(Distribution<S> source) {
        return shannon(source, 2);
    }

    /**
     * {@return Shannon's code} In order of falling probability, a symbol's word is the first ceil(-log p) digits of the
     * total probability of the symbols before it.
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     * @param radix the number of different digits, from 2 to 36
     */
    public static <S> PrefixCode<S> shannon(Distribution<S> source, int radix) {
        return fromWords(source, radix, (weights, lengths) -> ShannonWords.shannon(weights, radix, lengths));
    }

    /**
     * {@return Fano's binary code, with the earliest of equally good cuts}
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     */
    public static <S> PrefixCode<S> fano(Distribution<S> source) {
        return fano(source, 2);
    }

    /**
     * {@return Fano's code, with the earliest of equally good cuts}
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     * @param radix the number of different digits, from 2 to 36
     */
    public static <S> PrefixCode<S> fano(Distribution<S> source, int radix) {
        return fano(source, radix, Cut.EARLIEST);
    }

    /**
     * {@return Fano's code} In order of falling probability, the symbols are cut into {@code radix} groups, and each
     * group is cut again. Each group in turn takes the run whose probability is nearest to an equal share of what is
     * left, but at least one symbol, and leaves one for each later group.
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     * @param radix the number of different digits, from 2 to 36
     * @param cut the rule for ties
     */
    public static <S> PrefixCode<S> fano(Distribution<S> source, int radix, Cut cut) {
        boolean latest = cut.equals(Cut.LATEST);
        return fromWords(source, radix, (weights, lengths) -> new FanoWords().build(weights, radix, latest, lengths));
    }

    /**
     * {@return the binary Shannon-Fano-Elias code}
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     */
    public static <S> PrefixCode<S> shannonFanoElias(Distribution<S> source) {
        return shannonFanoElias(source, 2);
    }

    /**
     * {@return the Shannon-Fano-Elias code} With no sorting, a symbol's word is the first ceil(-log p) + 1 digits of p / 2
     * plus the total probability of the symbols before it.
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     * @param radix the number of different digits, from 2 to 36
     */
    public static <S> PrefixCode<S> shannonFanoElias(Distribution<S> source, int radix) {
        return fromWords(source, radix, (weights, lengths) -> ShannonWords.shannonFanoElias(weights, radix, lengths));
    }

    private static <S> PrefixCode<S> fromLengths(
            Distribution<S> source, int radix, BiConsumer<BigWeights, int[]> construction) {
        Digits.requireRadix(radix);
        Distribution<S> used = source.withoutZeros();
        int[] lengths = new int[used.size()];
        construction.accept(new BigWeights(used.weights()), lengths);
        return new PrefixCode<>(radix, used.alphabet(), Kraft.canonicalWords(radix, lengths));
    }

    private static <S> PrefixCode<S> fromWords(
            Distribution<S> source, int radix, BiConsumer<BigWeights, int[]> construction) {
        Digits.requireRadix(radix);
        Distribution<S> used = source.withoutZeros();
        BigWeights weights = new BigWeights(used.weights());
        int[] lengths = new int[used.size()];
        construction.accept(weights, lengths);
        Kraft.requireRoom(lengths);
        List<String> words = used.support()
                .mapToObj(i -> Digits.of(weights.codeword(i), radix, lengths[i]))
                .toList();
        return new PrefixCode<>(radix, used.alphabet(), words);
    }
}
