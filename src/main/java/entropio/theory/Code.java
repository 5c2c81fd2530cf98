package entropio.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A codeword for each symbol, whether or not the result can be decoded.
 *
 * <p>A codeword is a non-empty string of digits, which are 0 to 9 and then a to z, so the radix is from 2 to 36. All
 * the codewords of a code together have at most 2<sup>28</sup> digits.
 *
 * @param <S> the type of the symbols
 */
public sealed class Code<S> permits PrefixCode {
    private final int radix;
    private final Alphabet<S> alphabet;
    private final List<String> words;

    /** Made on first use. Threads that race each make an equal one, whose fields are final. */
    private @Nullable SortedWords sorted;

    Code(int radix, Alphabet<S> alphabet, List<String> words) {
        this.radix = radix;
        this.alphabet = alphabet;
        this.words = List.copyOf(words);
    }

    /**
     * {@return the binary code that gives the symbols 0, 1, 2... these words}
     *
     * @param codewords such as {@code "0", "01", "11"}
     */
    public static Code<Integer> of(String... codewords) {
        return of(2, Alphabet.numbers(codewords.length), List.of(codewords));
    }

    /**
     * {@return the code that gives symbols these words}
     *
     * @param <S> the type of the symbols
     * @param radix the number of different digits, from 2 to 36
     * @param symbols distinct symbols
     * @param codewords one for each symbol
     */
    public static <S> Code<S> of(int radix, List<S> symbols, List<String> codewords) {
        Digits.requireRadix(radix);
        Code<S> code = new Code<>(radix, new Alphabet<>(symbols), codewords);
        code.alphabet.requireOneEach(code.words.size(), "codewords");
        Kraft.requireRoom(code.lengthArray());
        for (S symbol : code.symbols()) {
            if (code.codeword(symbol).isEmpty()) {
                throw new IllegalArgumentException("symbol " + symbol + " has an empty codeword");
            }
            Digits.requireDigits(code.codeword(symbol), radix);
        }
        return code;
    }

    /** {@return the number of different digits} */
    public final int radix() {
        return radix;
    }

    /** {@return the symbols that have a codeword, in order} */
    public final List<S> symbols() {
        return alphabet.symbols();
    }

    /** {@return the codewords, in the order of the symbols} */
    public final List<String> codewords() {
        return words;
    }

    /** {@return the lengths of the codewords, in the order of the symbols} */
    public final List<Integer> lengths() {
        return words.stream().map(String::length).toList();
    }

    /**
     * {@return a symbol's codeword}
     *
     * @param symbol one of {@link #symbols}
     */
    public final String codeword(S symbol) {
        int index = alphabet.indexOf(symbol);
        if (index < 0) {
            throw new IllegalArgumentException("symbol " + symbol + " has no codeword");
        }
        return words.get(index);
    }

    /** {@return the sum of radix<sup>-length</sup>, which is at most 1 for every uniquely decodable code} */
    public final BigFraction kraftSum() {
        return Kraft.sum(radix, lengthArray());
    }

    /** {@return the narrowest class that this code belongs to} */
    public final CodeClass classify() {
        if (sorted().hasRepeats()) {
            return CodeClass.SINGULAR;
        }
        if (sorted().firstPrefix() < 0) {
            return CodeClass.PREFIX;
        }
        return ambiguity().isPresent() ? CodeClass.NON_SINGULAR : CodeClass.UNIQUELY_DECODABLE;
    }

    /** {@return a shortest string with two parsings, by the Sardinas-Patterson test, unless there is none} */
    public final Optional<Ambiguity<S>> ambiguity() {
        if (sorted().firstPrefix() < 0 || reversed().sorted().firstPrefix() < 0) {
            return Optional.empty();
        }
        return new SardinasPatterson(sorted()).shortestAmbiguity(alphabet::symbol);
    }

    /**
     * {@return this code as a prefix code}
     *
     * @throws IllegalArgumentException if a codeword starts another; the message names both
     */
    public final PrefixCode<S> toPrefixCode() {
        int rank = sorted().firstPrefix();
        if (rank >= 0) {
            throw new IllegalArgumentException("this is not a prefix code: " + Digits.quote(sorted().word(rank))
                    + " starts " + Digits.quote(sorted().word(rank + 1)));
        }
        return new PrefixCode<>(radix, alphabet, words);
    }

    /** {@return the code with each word written backwards} */
    public final Code<S> reversed() {
        return new Code<>(
                radix,
                alphabet,
                words.stream()
                        .map(word -> new StringBuilder(word).reverse().toString())
                        .toList());
    }

    /**
     * {@return the code for blocks of n symbols, in alphabetical order, that joins their words}
     *
     * @param n from 1 to 1,024
     * @throws IllegalArgumentException past 2<sup>20</sup> blocks, or 2<sup>28</sup> digits
     */
    public Code<List<S>> extension(int n) {
        long usesOfEachWord = (long) n * alphabet.countBlocks(n) / alphabet.size();
        Limits.requireCodeDigits(
                usesOfEachWord * words.stream().mapToLong(String::length).sum());
        List<String> joined = words;
        for (int length = 1; length < n; length++) {
            List<String> longer = new ArrayList<>(joined.size() * words.size());
            joined.forEach(start -> words.forEach(word -> longer.add(start + word)));
            joined = longer;
        }
        return new Code<>(radix, alphabet.extension(n), joined);
    }

    /**
     * {@return the mean length, efficiency and other measures of this code on a source}
     *
     * @param source each of its symbols that can occur must have a codeword
     */
    public final CodeMeasures measure(Distribution<S> source) {
        return new CodeMeasures(this, source);
    }

    /**
     * {@return a message's codewords, joined}
     *
     * @param message symbols that have a codeword
     */
    public final String encode(Iterable<? extends S> message) {
        StringBuilder digits = new StringBuilder();
        message.forEach(symbol -> digits.append(codeword(symbol)));
        return digits.toString();
    }

    /**
     * {@return the one message that encodes to these digits} The code need not be a prefix code.
     *
     * @param digits whole codewords, joined
     * @throws IllegalArgumentException if there is no such message, or more than one
     */
    public final List<S> decode(String digits) {
        WordSplitter parser = parser(digits);
        if (parser.reach() < digits.length()) {
            throw new IllegalArgumentException(Digits.quote(digits) + " has no parsing: no codeword fits "
                    + Digits.quote(digits.substring(parser.reach())) + " at index " + parser.reach());
        }
        List<List<S>> parsings = parser.parsings(2, alphabet::symbol);
        if (parsings.size() > 1) {
            throw new IllegalArgumentException(Digits.quote(digits) + " has more than one parsing");
        }
        return parsings.get(0);
    }

    /**
     * {@return the messages that encode to these digits, those that start with shorter words first}
     *
     * @param digits any digits of the radix
     * @param limit the most to return, at least 1, because their number can grow exponentially
     */
    public final List<List<S>> parsings(String digits, int limit) {
        Limits.requireRange("limit", limit, 1, Integer.MAX_VALUE);
        WordSplitter parser = parser(digits);
        return parser.reach() < digits.length() ? List.of() : parser.parsings(limit, alphabet::symbol);
    }

    final Alphabet<S> alphabet() {
        return alphabet;
    }

    final WordSplitter parser(String digits) {
        Digits.requireDigits(digits, radix);
        return new WordSplitter(sorted(), digits);
    }

    final SortedWords sorted() {
        SortedWords known = sorted;
        if (known == null) {
            known = new SortedWords(words);
            sorted = known;
        }
        return known;
    }

    private int[] lengthArray() {
        return words.stream().mapToInt(String::length).toArray();
    }

    /** Codes are equal if they have the same radix, and the same symbols and codewords in the same order. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Code<?> that
                && radix == that.radix
                && symbols().equals(that.symbols())
                && words.equals(that.words);
    }

    @Override
    public final int hashCode() {
        return Objects.hash(radix, symbols(), words);
    }

    @Override
    public final String toString() {
        return alphabet.describe(words::get);
    }
}
