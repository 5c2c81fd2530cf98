package entropio.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

/** The theorems about entropy, and about codes in general. */
class CodeLawsTest extends RandomSources {
    @Property(seed = SEED, tries = TRIES)
    void onlyTheUniformSourceReachesTheGreatestEntropy(
            @ForAll("sources") Distribution<Integer> source, @ForAll @IntRange(min = 2, max = 5) int radix) {
        double greatest = Math.log(source.size()) / Math.log(radix);
        boolean uniform = source.weights().stream().allMatch(BigInteger.ONE::equals);
        assertThat(source.entropy(radix)).isBetween(0.0, greatest + SLACK);
        assertThat(source.entropy(radix) > greatest - SLACK).isEqualTo(uniform);
    }

    @Property(seed = SEED, tries = TRIES)
    void entropiesOfIndependentVariablesAdd(
            @ForAll("sources") Distribution<Integer> source, @ForAll("sources") Distribution<Integer> other) {
        JointDistribution<Integer, Integer> both = JointDistribution.independent(source, other);
        assertThat(both.jointEntropy()).isCloseTo(source.entropy() + other.entropy(), within(SLACK));
        assertThat(both.mutualInformation()).isCloseTo(0, within(SLACK));
    }

    @Property(seed = SEED, tries = TRIES)
    void uniqueDecodabilityBoundsTheKraftSumAndSurvivesReversal(@ForAll("codes") Code<Integer> code) {
        boolean decodable = code.classify().isUniquelyDecodable();
        assertThat(!decodable || code.kraftSum().compareTo(BigFraction.ONE) <= 0)
                .isTrue();
        assertThat(code.reversed().classify().isUniquelyDecodable()).isEqualTo(decodable);
        assertThat(code.extension(3).kraftSum()).isEqualTo(code.kraftSum().pow(3));
    }

    @Property(seed = SEED, tries = 5 * TRIES)
    void ambiguityIsAsShortAsTheFirstFoundByListingAllMessages(@ForAll("codes") Code<Integer> code) {
        int horizon = 10;
        Optional<Ambiguity<Integer>> found = code.ambiguity();
        found.ifPresent(ambiguity -> {
            assertThat(ambiguity.first()).isNotEqualTo(ambiguity.second());
            assertThat(List.of(ambiguity.first(), ambiguity.second()))
                    .map(code::encode)
                    .containsOnly(ambiguity.digits());
        });
        assertThat(found.map(ambiguity -> ambiguity.digits().length()).filter(length -> length <= horizon))
                .isEqualTo(shortestAmbiguousLength(code, horizon));
    }

    @Property(seed = SEED, tries = TRIES)
    void meanLengthExceedsEntropyByDivergenceAndWaste(@ForAll("codes") Code<Integer> code, @ForAll long seed) {
        Distribution<Integer> source = randomSource(code.symbols().size(), seed);
        Distribution<Integer> implied = Distribution.ofCounts(
                code.lengths().stream().mapToLong(length -> 16 >> length).toArray());
        double waste = -Math.log(code.kraftSum().doubleValue()) / Math.log(2);
        double excess = code.measure(source).absoluteRedundancy();
        assertThat(excess).isCloseTo(source.relativeEntropy(implied) + waste, within(SLACK));
        if (code.classify().isUniquelyDecodable()) {
            assertThat(excess).isGreaterThan(-SLACK);
            assertThat(excess < SLACK).isEqualTo(waste == 0 && source.equals(implied));
            assertThat(meanLength(PrefixCodes.huffman(source), source)).isLessThanOrEqualTo(meanLength(code, source));
        }
    }

    @Property(seed = SEED, tries = TRIES)
    void everyEncodingIsAmongItsParsings(@ForAll("codes") Code<Integer> code, @ForAll long seed) {
        List<Integer> message = randomSource(code.symbols().size(), seed).sample(4, seed);
        String digits = code.encode(message);
        List<List<Integer>> parsings = code.parsings(digits, code.classify().isUniquelyDecodable() ? 2 : 1 << 20);
        assertThat(parsings)
                .contains(message)
                .doesNotHaveDuplicates()
                .map(code::encode)
                .containsOnly(digits);
        if (code.classify().isUniquelyDecodable()) {
            assertThat(code.decode(digits)).isEqualTo(message);
        }
    }

    private static Optional<Integer> shortestAmbiguousLength(Code<Integer> code, int horizon) {
        List<Set<String>> byLength = new ArrayList<>(List.of(Set.of("")));
        for (int length = 1; length <= horizon; length++) {
            Set<String> strings = new HashSet<>();
            for (String word : code.codewords()) {
                for (String start : word.length() > length ? Set.<String>of() : byLength.get(length - word.length())) {
                    if (!strings.add(start + word)) {
                        return Optional.of(length);
                    }
                }
            }
            byLength.add(strings);
        }
        return Optional.empty();
    }
}
