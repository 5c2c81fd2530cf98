package entropio.theory;

import static entropio.theory.Examples.assertRefused;
import static entropio.theory.Examples.assertRoundsTo;
import static entropio.theory.Examples.fraction;
import static entropio.theory.Examples.fractions;
import static entropio.theory.Examples.items;
import static entropio.theory.Examples.letters;
import static entropio.theory.Examples.message;
import static entropio.theory.Examples.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionTest {
    @ParameterizedTest
    @CsvSource({
        "S1, 2, 1.75", "S2, 2, 1.846439", "S3, 2, 2.198719", "S4, 2, 2.247733", "S5, 2, 2.121928",
        "S6, 2, 2.143534", "S7, 2, 1.021928", "S8, 2, 1.760964", "S9, 2, 2.318316", "S10, 2, 1.685475",
        "S11, 2, 2.446617", "S11, 3, 1.543643", "S12, 2, 2.460964", "S12, 3, 1.552695", "S13, 2, 2.875",
        "S14, 2, 3.125", "S15, 2, 0.011174", "S16, 2, 0.881291", "S17, 2, 1.156780", "S18, 2, 0.543564"
    })
    void entropyMatchesTheWorkedValue(String name, int base, String entropy) {
        assertRoundsTo(source(name).entropy(base), entropy);
    }

    @ParameterizedTest
    @CsvSource({
        ".05, 4.3219",
        ".1, 3.3219",
        ".2, 2.3219",
        ".3, 1.7370",
        ".4, 1.3219",
        ".5, 1",
        ".6, .7370",
        ".7, .5146",
        ".8, .3219",
        ".9, .1520",
        "7/8, .192645",
        ".999, .001443",
        "1023/1024, .001410",
        ".43, 1.2176",
        ".17, 2.5564",
        ".15, 2.7370",
        ".11, 3.1844",
        ".09, 3.4739"
    })
    void selfInformationMatchesTheWorkedValue(String probability, String bits) {
        BigFraction p = fraction(probability);
        Distribution<Character> source = Distribution.ofFractions(letters(2), List.of(p, BigFraction.ONE.subtract(p)));
        assertRoundsTo(source.selfInformation('a'), bits);
        assertThat(source.selfInformation('a', Math.E)).isCloseTo(-Math.log(p.doubleValue()), within(1e-14));
    }

    @Test
    void everyFormGivesTheSameDistribution() {
        assertThat(List.of(
                        Distribution.ofProbabilities(letters(4), .4, .3, .2, .1),
                        Distribution.ofCounts(letters(4), 40, 30, 20, 10),
                        Distribution.ofFractions(letters(4), fractions("2/5 -3/-10 1/5 .1")),
                        Distribution.ofData(message("abcdabcaba"))))
                .containsOnly(source("S2"))
                .allMatch(
                        distribution -> distribution.hashCode() == source("S2").hashCode());
        assertThat(source("S2")).hasToString("{a=2/5, b=3/10, c=1/5, d=1/10}").isNotEqualTo(source("S1"));
    }

    @Test
    void bytesAreCountedByUnsignedValue() {
        Distribution<Integer> bytes = Distribution.ofBytes(new byte[] {-1, 7, -1});
        assertThat(bytes.size()).isEqualTo(256);
        assertThat(bytes.withoutZeros()).isEqualTo(Distribution.ofCounts(List.of(7, 255), 1, 2));
    }

    @Test
    void symbolsAreIndexedInTheirOrder() {
        assertThat(List.of(7, 3, 5))
                .map(Distribution.ofData(List.of(7, 3, 7))::indexOf)
                .containsExactly(0, 1, -1);
    }

    @Test
    void badWeightsAreRefusedWithTheOffendingValue() {
        assertRefused(() -> Distribution.ofCounts(3, -2), "symbol 1 has the negative weight -2");
        assertRefused(() -> Distribution.ofCounts(0, 0), "every weight is 0");
        assertRefused(Distribution::ofCounts, "there are none");
        assertRefused(() -> Distribution.ofData(List.of()), "there are none");
        assertRefused(() -> Distribution.ofProbabilities(.5, .4), "sum to 0.9, not 1");
        assertRefused(() -> Distribution.ofProbabilities(1 / 3., 1 / 3., 1 / 3.), "as fractions or counts");
        assertRefused(() -> Distribution.ofProbabilities(.5, -.5, 1), "-0.5");
        assertRefused(() -> Distribution.ofProbabilities(1.5, -.5), "-0.5");
        assertRefused(() -> Distribution.ofProbabilities(.5, Double.NaN), "NaN");
        assertRefused(() -> source("1/2 1/3"), "sum to 5/6, not 1");
        assertRefused(() -> source("3/2 -1/2"), "symbol b has the probability -1/2");
        assertRefused(() -> Distribution.ofCounts(List.of("x", "x"), 1, 2), "symbol x is listed twice");
        assertRefused(() -> Distribution.ofCounts(letters(3), 1, 2), "3 symbols but 2 weights");
        assertRefused(() -> source("S1").entropy(1), "the base is 1.0");
    }

    @Test
    void impossibleSymbolsAddNothing() {
        Distribution<Character> source = source("1/2 0 1/2");
        assertThat(source.entropy()).isEqualTo(1);
        assertThat(source.selfInformation('b')).isInfinite();
        assertThat(source.probability('z')).isEqualTo(BigFraction.ZERO);
        assertThat(source.relativeEntropy(source("1/4 1/2 1/4"))).isEqualTo(1);
        assertThat(source("1/4 1/2 1/4").crossEntropy(source)).isInfinite();
        assertThat(Double.valueOf(source("1").entropy())).isEqualTo(Double.valueOf(0));
    }

    @Test
    void measuresKeepTheirPrecisionBeyondTheRangeOfADouble() {
        Distribution<Character> rare = Distribution.ofWeights(
                letters(2), List.of(BigInteger.ONE, BigInteger.TWO.pow(5000).subtract(BigInteger.ONE)));
        assertThat(rare.selfInformation('a')).isEqualTo(5000);
        assertThat(Distribution.ofCounts(1, Long.MAX_VALUE).selfInformation(1) * 0x1p63)
                .isCloseTo(1 / Math.log(2), within(1e-12));
    }

    @Test
    void extensionListsBlocksAlphabeticallyAndMultipliesEntropy() {
        Distribution<List<Character>> blocks = source("S16").extension(3);
        assertThat(blocks.symbols()).map(Examples::text).isEqualTo(items("aaa aab aba abb baa bab bba bbb"));
        assertThat(blocks.symbols()).map(blocks::probability).isEqualTo(fractions(".343 .147x2 .063 .147 .063x2 .027"));
        assertThat(blocks.probability(message("bab"))).isEqualTo(fraction(".063"));
        assertThat(blocks.entropy()).isCloseTo(3 * source("S16").entropy(), within(1e-12));
    }

    @Test
    void hugeExtensionIsRefusedAtOnce() {
        assertRefused(() -> source("S16").extension(21), "2^21 symbols, and the limit is 1048576");
        assertRefused(() -> source("1").extension(Integer.MAX_VALUE), "from 1 to 1024");
        assertRefused(() -> source("S16").extension(0), "block length is 0");
        assertRefused(() -> Distribution.ofCounts(1, Long.MAX_VALUE).extension(20), "bits, and the limit");
    }

    @Test
    void samplesRepeatWithTheSeedAndFollowTheProbabilities() {
        Distribution<Character> source = source(".7 0 .2 .1");
        List<Character> sample = source.sample(20_000, 1);
        assertThat(sample.subList(0, 50)).isEqualTo(source.sample(50, 1)).isNotEqualTo(source.sample(50, 2));
        assertThat(Distribution.ofData(sample).relativeEntropy(source)).isLessThan(0.0005);
    }
}
