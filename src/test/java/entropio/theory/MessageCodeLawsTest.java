package entropio.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

/** The theorems about the codes that take several symbols at once: Tunstall's and arithmetic coding. */
class MessageCodeLawsTest extends RandomSources {
    @Property(seed = SEED, tries = TRIES)
    void tunstallWordsAreACompletePrefixSet(
            @ForAll("sources") Distribution<Integer> source, @ForAll @IntRange(min = 3, max = 7) int bits) {
        TunstallCode<Integer> code = TunstallCode.of(source, bits);
        int count = code.words().size();
        Code<Integer> words = Code.of(
                source.size(),
                IntStream.range(0, count).boxed().toList(),
                code.words().stream()
                        .map(word -> word.stream().map(String::valueOf).collect(Collectors.joining()))
                        .toList());
        assertThat(words.classify()).isEqualTo(CodeClass.PREFIX);
        assertThat(words.kraftSum()).isEqualTo(BigFraction.ONE);
        assertThat((count - source.size()) % (source.size() - 1)).isZero();
        assertThat(count).isBetween((1 << bits) - source.size() + 2, 1 << bits);
        assertThat(code.rate()).isGreaterThan(source.entropy() - SLACK);
        Distribution<Integer> odds = Distribution.ofFractions(
                words.symbols(), words.symbols().stream().map(code::probability).toList());
        assertThat(code.meanWordLength()).isEqualTo(words.measure(odds).meanLength());
    }

    @Property(seed = SEED, tries = TRIES)
    void tunstallRoundTripsMessagesThatEndAnywhere(
            @ForAll("sources") Distribution<Integer> source,
            @ForAll @IntRange(max = 40) int length,
            @ForAll long seed) {
        List<Integer> message = source.sample(length, seed);
        TunstallCode<Integer> spare = TunstallCode.of(source, 5, 31);
        TunstallCode<Integer> full = TunstallCode.of(source, 5);
        assertThat(spare.decode(spare.encode(message))).isEqualTo(message);
        assertThat(full.decode(full.encodePadded(message), length)).isEqualTo(message);
    }

    @Property(seed = SEED, tries = TRIES)
    void intervalsTileTheUnitIntervalAlphabetically(
            @ForAll("sources") Distribution<Integer> source, @ForAll @IntRange(min = 1, max = 3) int n) {
        ArithmeticCode<Integer> code = ArithmeticCode.of(source);
        Distribution<List<Integer>> messages = source.extension(n);
        BigFraction end = BigFraction.ZERO;
        for (List<Integer> message : messages.symbols()) {
            Interval interval = code.interval(message);
            assertThat(List.of(interval.low(), interval.width())).containsExactly(end, messages.probability(message));
            end = interval.high();
        }
        assertThat(end).isEqualTo(BigFraction.ONE);
    }

    @Property(seed = SEED, tries = TRIES)
    void arithmeticWordsCostUnderTwoExtraBitsAndDecodeWhateverFollows(
            @ForAll("sources") Distribution<Integer> source,
            @ForAll @IntRange(max = 40) int length,
            @ForAll long seed) {
        ArithmeticCode<Integer> code = ArithmeticCode.of(source);
        List<Integer> message = source.sample(length, seed);
        double information =
                message.stream().mapToDouble(source::selfInformation).sum();
        String midpoint = code.codeword(message);
        String flushed = code.trace(message).codeword();
        assertThat(midpoint.length() - information).isLessThan(2 - SLACK);
        assertThat(flushed.length() - information).isLessThan(2 + SLACK);
        for (String tail : List.of("", "1".repeat(99), randomBits(new Random(seed), 99))) {
            assertThat(code.decode(midpoint + tail, length)).isEqualTo(message);
            assertThat(code.decode(flushed + tail, length)).isEqualTo(message);
        }
    }

    /** Decoding with a fair coin spells out a number's bits. */
    @Property(seed = SEED, tries = TRIES)
    void numbersFarEnoughApartDifferEarly(
            @ForAll @IntRange(max = 499) int thousandths, @ForAll @IntRange(min = 1, max = 60) int bits) {
        ArithmeticCode<Integer> binary = ArithmeticCode.of(Distribution.ofCounts(1, 1));
        BigFraction number = BigFraction.of(thousandths, 1000);
        assertThat(binary.decode(number.add(BigFraction.of(1, 1L << bits)), bits))
                .isNotEqualTo(binary.decode(number, bits));
    }
}
