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
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkovSourceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .9 .1; .5 .5                    | 5/6 1/6 | .557496 | .650022 1.207519 1.765015  | 1 17/12 15/8  | 4/3 7/4 13/6
            .5 .25x2; .25 .5 .25; .25x2 .5  | 1/3x3   | 1.5     | 1.584963 3.084963 4.584963 | 5/3 19/6 14/3 | 2 7/2 5
            """)
    void firstOrderChainsMatchTheWorkedValues(
            String rows, String law, String rate, String entropies, String huffman, String shannon) {
        MarkovSource<Character> chain = chain(rows);
        assertThat(chain.adjoint()).isEqualTo(source(law));
        assertThat(chain.stationary()).isEqualTo(source(law).extension(1));
        assertRoundsTo(chain.entropyRate(), rate);
        assertThat(chain.entropyRate(4)).isEqualTo(chain.entropyRate() / 2);
        for (int n = 1; n <= 3; n++) {
            Distribution<List<Character>> blocks = chain.extension(n);
            assertRoundsTo(blocks.entropy(), items(entropies).get(n - 1));
            assertThat(PrefixCodes.huffman(blocks).measure(blocks).meanLength())
                    .isEqualTo(fractions(huffman).get(n - 1));
            assertThat(PrefixCodes.shannon(blocks).measure(blocks).meanLength())
                    .isEqualTo(fractions(shannon).get(n - 1));
        }
    }

    @Test
    void secondOrderSourceHasALawOverPairs() {
        MarkovSource<Character> chain = MarkovSource.of(
                letters(2),
                Map.of(
                        message("aa"), source(".8 .2"),
                        message("ab"), source(".5 .5"),
                        message("ba"), source(".5 .5"),
                        message("bb"), source(".2 .8")));
        assertThat(chain.order()).isEqualTo(2);
        assertThat(chain.contexts()).map(chain.stationary()::probability).isEqualTo(fractions("5/14 1/7x2 5/14"));
        assertRoundsTo(chain.entropyRate(), ".801377");
        assertThat(chain.adjoint()).isEqualTo(source(".5 .5"));
        assertThat(chain.extension(4).probability(message("aabb"))).isEqualTo(fraction("1/28"));
    }

    @Test
    void solvedLawEqualsTheContextFrequenciesOfAnEstimate() {
        for (int order = 0; order <= 3; order++) {
            List<Character> data = source("S17").sample(200, order);
            MarkovSource<Character> estimate = MarkovSource.estimate(data, order);
            MarkovSource<Character> given = MarkovSource.of(
                    estimate.symbols(), estimate.contexts().stream().collect(Collectors.toMap(c -> c, estimate::next)));
            assertThat(given).isEqualTo(estimate).hasSameHashCodeAs(estimate);
            assertThat(given.stationary()).isEqualTo(estimate.stationary());
            assertThat(estimate.adjoint()).isEqualTo(Distribution.ofData(data));
        }
    }

    @Test
    void estimateReadsTheDataAsARing() {
        assertThat(MarkovSource.estimate(message("aab"), 1)).hasToString("{[a]={a=1/2, b=1/2}, [b]={a=1}}");
        assertThat(MarkovSource.estimate(message("ab"), 5).entropyRate()).isZero();
    }

    @Test
    void estimateFromASampleRecoversTheChain() {
        MarkovSource<Character> chain = chain(".9 .1; .5 .5");
        List<Character> sample = chain.sample(40_000, 7);
        assertThat(sample.subList(0, 99)).isEqualTo(chain.sample(99, 7)).isNotEqualTo(chain.sample(99, 8));
        MarkovSource<Character> estimate = MarkovSource.estimate(sample, 1);
        assertThat(estimate.next(message("b")).probability('b').doubleValue()).isCloseTo(.5, within(.02));
        assertThat(estimate.entropyRate()).isCloseTo(chain.entropyRate(), within(.02));
    }

    @Test
    void periodicAndTransientContextsHaveALaw() {
        assertThat(chain(".5 .5 0; 0 0 1; 0 1 0").adjoint()).isEqualTo(source("0 .5 .5"));
    }

    @Test
    void sourceThatNeverMixesHasNoLawButCanBeSampled() {
        MarkovSource<Character> split = chain("1 0; 0 1");
        assertThatIllegalStateException().isThrownBy(split::entropyRate).withMessageContainingAll("[a]", "[b]");
        assertThat(split.sample(message("b"), 3, 1)).isEqualTo(message("bbb"));
    }

    @Test
    void tooManyGivenContextsAreRefusedAtOnce() {
        Distribution<Character> coin = source(".5 .5");
        MarkovSource<Character> large = MarkovSource.of(
                letters(2), coin.extension(9).symbols().stream().collect(Collectors.toMap(c -> c, c -> coin)));
        assertThatIllegalStateException().isThrownBy(large::stationary).withMessageContaining("512 contexts");
        assertRefused(() -> large.extension(30), "2^30 symbols");
    }

    @Test
    void weightLimitCountsOnlyTheBlocksThatCanOccur() {
        String rare = "1/" + Long.MAX_VALUE + " " + (Long.MAX_VALUE - 1) + "/" + Long.MAX_VALUE;
        assertRefused(() -> chain(rare + ";" + rare).extension(20), "would take " + ((20 * 63L) << 20) + " bits");
        assertThat(chain(rare + "; 0 1").extension(20).withoutZeros().size()).isEqualTo(1);
    }

    @Test
    void inconsistentTablesAreRefused() {
        Distribution<Character> coin = source(".5 .5");
        assertRefused(() -> MarkovSource.of(letters(2), Map.of(message("a"), coin)), "[b] can follow [a]");
        assertRefused(
                () -> MarkovSource.of(letters(2), Map.of(message(""), coin, message("a"), coin)), "differ in length");
        assertRefused(() -> MarkovSource.of(letters(1), Map.of(message(""), coin)), "b is not in the alphabet");
        assertRefused(() -> MarkovSource.of(letters(1), Map.of()), "at least one context");
        assertRefused(() -> MarkovSource.estimate(message("ab"), -1), "order is -1");
        assertRefused(() -> chain("1").next(message("z")), "[z] is not a context");
    }

    private static MarkovSource<Character> chain(String rows) {
        List<Distribution<Character>> sources =
                Arrays.stream(rows.split(";")).map(Examples::source).toList();
        return MarkovSource.firstOrder(letters(sources.size()), sources);
    }
}
