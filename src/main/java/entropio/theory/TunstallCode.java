package entropio.theory;

import entropio.internal.construction.BigWeights;
import entropio.internal.construction.TunstallTree;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Tunstall's variable-to-fixed code: a message is cut into words of about equal probability, and each is sent as its
 * number, in a fixed number of bits.
 *
 * <p>Starting from the single symbols, the likeliest word is replaced by its continuations while they fit. Of equally
 * likely words, the alphabetically first is taken. Symbols of probability 0 are left out, and a lone symbol is the only
 * word.
 *
 * <p>A message may end in the middle of a word. If a codeword is to spare, {@link #encode} then sends all ones and the
 * number of the unfinished word, counted by length and then alphabetically. If none is, use {@link #encodePadded} and
 * send the message's length yourself.
 *
 * @param <S> the type of the symbols
 */
public final class TunstallCode<S> {
    private final Distribution<S> source;
    private final int bits;
    private final TunstallTree tree = new TunstallTree();

    /** The inner nodes but the root, which are the unfinished words, by length and then alphabetically. */
    private final List<Integer> unfinished;

    private TunstallCode(Distribution<S> source, int bits, int maxWords) {
        this.source = source.withoutZeros();
        this.bits = bits;
        tree.build(new BigWeights(this.source.weights()), maxWords);
        unfinished = IntStream.range(1, tree.nodes())
                .boxed()
                .sorted(Comparator.comparingInt(tree::nodeDepth))
                .toList();
    }

    /**
     * {@return the code with as many words as fit}
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     * @param bits the length of a codeword, from 1 to 20, and enough to number the symbols
     */
    public static <S> TunstallCode<S> of(Distribution<S> source, int bits) {
        return of(source, bits, 1 << bits);
    }

    /**
     * {@return the code with no more than so many words}
     *
     * @param <S> the type of the symbols
     * @param source the symbols and their probabilities
     * @param bits the length of a codeword, from 1 to 20
     * @param maxWords from the number of symbols to 2<sup>bits</sup>; one less than that keeps a codeword to spare
     */
    public static <S> TunstallCode<S> of(Distribution<S> source, int bits, int maxWords) {
        Limits.requireRange("number of bits in a Tunstall codeword", bits, 1, Limits.TUNSTALL_BITS);
        Limits.requireRange("number of words for " + bits + " bits", maxWords, 1, 1 << bits);
        return new TunstallCode<>(source, bits, maxWords);
    }

    /** {@return the length of every codeword} */
    public int bits() {
        return bits;
    }

    /** {@return the words in alphabetical order, which is that of their codewords} Each is made when it is asked for. */
    public List<List<S>> words() {
        return new AbstractList<>() {
            @Override
            public List<S> get(int index) {
                return word(Objects.checkIndex(index, size()));
            }

            @Override
            public int size() {
                return tree.leaves();
            }
        };
    }

    /**
     * {@return a word's codeword, which is its index in binary}
     *
     * @param index into {@link #words}
     */
    public String codeword(int index) {
        return binary(Objects.checkIndex(index, tree.leaves()));
    }

    /**
     * {@return the probability that a message starts with a word}
     *
     * @param index into {@link #words}
     */
    public BigFraction probability(int index) {
        List<S> word = words().get(index);
        BigInteger weight = word.stream().map(source::weight).reduce(BigInteger.ONE, BigInteger::multiply);
        return BigFraction.of(weight, source.total().pow(word.size()));
    }

    /** {@return whether the codeword of all ones is free to announce an unfinished word} */
    public boolean hasSpareCodeword() {
        return tree.leaves() < 1 << bits;
    }

    /**
     * {@return the expected number of symbols in a word}
     *
     * @throws IllegalArgumentException if the exact fraction would pass 2<sup>17</sup> bits; {@link #rate} has no limit
     */
    public BigFraction meanWordLength() {
        int deepest = unfinished.isEmpty() ? 0 : tree.nodeDepth(unfinished.get(unfinished.size() - 1));
        long size = (long) deepest * source.total().bitLength();
        Limits.requireAtMost("the exact mean word length", size, "bits", Limits.MEAN_WORD_BITS);
        // The mean is the sum of the inner nodes' probabilities. Walking in alphabetical order, a node's weight is its
        // parent's times one more, and the parent is the last node seen one level up.
        BigInteger[] path = new BigInteger[deepest + 1];
        List<BigInteger> levels = new ArrayList<>(Collections.nCopies(deepest + 1, BigInteger.ZERO));
        path[0] = BigInteger.ONE;
        for (int node = 1; node < tree.nodes(); node++) {
            int depth = tree.nodeDepth(node);
            path[depth] = path[depth - 1].multiply(source.weights().get(tree.nodeLetter(node)));
            levels.set(depth, levels.get(depth).add(path[depth]));
        }
        BigInteger sum = BigInteger.ONE;
        for (int depth = 1; depth <= deepest; depth++) {
            sum = sum.multiply(source.total()).add(levels.get(depth));
        }
        return BigFraction.of(sum, source.total().pow(deepest));
    }

    /** {@return the bits sent for each symbol, in the long run} */
    public double rate() {
        double[] odds = new double[tree.nodes()];
        odds[0] = 1;
        for (int node = 1; node < odds.length; node++) {
            BigInteger weight = source.weights().get(tree.nodeLetter(node));
            odds[node] = odds[tree.nodeParent(node)] * Logarithms.quotient(weight, source.total());
        }
        return bits / DoubleStream.of(odds).sum();
    }

    /** {@return the source's entropy in bits, over the rate} */
    public double efficiency() {
        return source.entropy() / rate();
    }

    /**
     * {@return a message's bits, which {@link #decode(String)} reads}
     *
     * @param message symbols that can occur
     * @throws IllegalArgumentException if it ends in the middle of a word, and no codeword is to spare
     */
    public String encode(Iterable<? extends S> message) {
        StringBuilder out = new StringBuilder();
        int node = encodeWholeWords(message, out);
        if (node != 0) {
            if (!hasSpareCodeword()) {
                throw new IllegalArgumentException("the message ends in the unfinished word " + spell(node)
                        + ", and no codeword is to spare; allow one word less, or use encodePadded");
            }
            out.append("1".repeat(bits)).append(binary(unfinished.indexOf(node)));
        }
        return out.toString();
    }

    /**
     * {@return a message's bits with its last word completed, which {@link #decode(String, int)} reads}
     *
     * @param message symbols that can occur
     */
    public String encodePadded(Iterable<? extends S> message) {
        StringBuilder out = new StringBuilder();
        int node = encodeWholeWords(message, out);
        while (node > 0) {
            node = tree.child(node, 0);
        }
        return node == 0 ? out.toString() : out.append(binary(~node)).toString();
    }

    /**
     * {@return the message that these bits encode}
     *
     * @param digits whole codewords, joined
     * @throws IllegalArgumentException if one of them stands for nothing
     */
    public List<S> decode(String digits) {
        return decode(digits, false);
    }

    /**
     * {@return the first symbols that these bits encode}
     *
     * @param digits whole codewords, joined
     * @param length the number of symbols in the message
     * @throws IllegalArgumentException if a codeword stands for nothing, or the bits hold fewer symbols
     */
    public List<S> decode(String digits, int length) {
        List<S> padded = decode(digits);
        Limits.requireRange("message length", length, 0, padded.size());
        return padded.subList(0, length);
    }

    List<S> decode(String digits, boolean skipUnused) {
        Digits.requireDigits(digits, 2);
        if (digits.length() % bits != 0) {
            throw new IllegalArgumentException(digits.length() + " bits are not whole codewords of " + bits);
        }
        List<S> message = new ArrayList<>();
        for (int at = 0; at < digits.length(); at += bits) {
            int number = Integer.parseInt(digits, at, at + bits, 2);
            if (number < tree.leaves()) {
                message.addAll(word(number));
                continue;
            }
            if (number == (1 << bits) - 1 && at + 2 * bits == digits.length()) {
                at += bits;
                number = Integer.parseInt(digits, at, at + bits, 2);
                if (number < unfinished.size()) {
                    message.addAll(spell(unfinished.get(number)));
                    continue;
                }
            }
            if (!skipUnused) {
                throw new IllegalArgumentException(binary(number) + " at index " + at + " stands for no word");
            }
        }
        return Collections.unmodifiableList(message);
    }

    /** Returns the node at which the message ends. */
    private int encodeWholeWords(Iterable<? extends S> message, StringBuilder out) {
        int node = 0;
        for (S symbol : message) {
            node = tree.child(node, source.requirePossible(symbol));
            if (node < 0) {
                out.append(binary(~node));
                node = 0;
            }
        }
        return node;
    }

    private List<S> word(int leaf) {
        List<S> word = spell(tree.leafParent(leaf));
        word.add(source.symbols().get(tree.leafLetter(leaf)));
        return Collections.unmodifiableList(word);
    }

    private List<S> spell(int node) {
        List<S> word = new ArrayList<>();
        for (int at = node; at != 0; at = tree.nodeParent(at)) {
            word.add(source.symbols().get(tree.nodeLetter(at)));
        }
        Collections.reverse(word);
        return word;
    }

    private String binary(int number) {
        return Digits.of(BigInteger.valueOf(number), 2, bits);
    }

    /** Codes are equal if they have equal sources, zeros aside, and as many words and bits. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TunstallCode<?> that
                && bits == that.bits
                && tree.leaves() == that.tree.leaves()
                && source.equals(that.source);
    }

    @Override
    public int hashCode() {
        return Objects.hash(source, bits, tree.leaves());
    }

    @Override
    public String toString() {
        return "Tunstall code of " + tree.leaves() + " words in " + bits + " bits for " + source;
    }
}
