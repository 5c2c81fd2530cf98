package entropio.theory;

import static entropio.theory.Examples.assertRefused;
import static entropio.theory.Examples.assertRoundsTo;
import static entropio.theory.Examples.code;
import static entropio.theory.Examples.fraction;
import static entropio.theory.Examples.fractions;
import static entropio.theory.Examples.integers;
import static entropio.theory.Examples.items;
import static entropio.theory.Examples.letters;
import static entropio.theory.Examples.message;
import static entropio.theory.Examples.source;
import static entropio.theory.Examples.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What wrong probabilities and flipped bits do to a code. */
class RobustnessTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            S1,              1/4x4,           .25,      2,        2,    2
            S10,             S1,              .014525,  1.7,      1.7,  1.7
            .5 .5,           S15,             4.000705, 5.000705, 5.5,  1
            .01 .01 .97 .01, .34 .33 .32 .01, 1.450597, 1.692538, 2.05, 2.97
            """)
    void mismatchMatchesTheWorkedValues(
            String p, String q, String divergence, String cross, String shannon, String huffman) {
        Mismatch mismatch = Mismatch.of(source(p), source(q), PrefixCodes::shannon);
        assertRoundsTo(mismatch.relativeEntropy(), divergence);
        assertRoundsTo(mismatch.crossEntropy(), cross);
        assertThat(mismatch.meanLength()).isEqualTo(fraction(shannon));
        assertThat(Mismatch.of(source(p), source(q), PrefixCodes::huffman).meanLength())
                .isEqualTo(fraction(huffman));
    }

    @Test
    void designThatIsNotOptimalCanGainFromAMismatch() {
        Function<Distribution<Character>, PrefixCode<Character>> design = PrefixCodes::shannon;
        assertThat(Mismatch.of(source("S2"), source("S1"), design).cost()).isEqualTo(fraction("-1/2"));
    }

    @Test
    void costIsMeasuredAgainstTheMatchedDesignInItsRadix() {
        assertThat(Mismatch.of(source("S1"), source("1/4x4"), PrefixCodes::huffman)
                        .cost())
                .isEqualTo(fraction(".25"));
        assertRoundsTo(
                Mismatch.of(source("S1"), source("1/4x4"), q -> PrefixCodes.huffman(q, 4))
                        .relativeEntropy(),
                ".125");
        assertRefused(() -> Mismatch.of(source("S16"), source("1 0"), PrefixCodes::huffman), "b has no codeword");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            1 2 3 4 4, 1.36, -.02 -.01 0 .01 .02, .08,  .000256,   .000272
            2 2 2 3 3, .24,  -.02 -.01 0 .01 .02, .03,  .000036,   .000048
            2 2 2 3 3, .24,  -.004x3 .006x2,      .012, .00000576, .00000576
            """)
    void sensitivityMatchesTheWorkedValues(
            String lengths, String variance, String errors, String change, String square, String bound) {
        Sensitivity sensitivity =
                Sensitivity.of(PrefixCode.fromLengths(2, letters(5), integers(lengths)), fractions(errors));
        assertThat(sensitivity.lengthVariance()).isEqualTo(fraction(variance));
        assertThat(sensitivity.change()).isEqualTo(fraction(change));
        assertThat(sensitivity.change().divide(5).pow(2)).isEqualTo(fraction(square));
        assertThat(sensitivity.bound()).isEqualTo(fraction(bound));
    }

    @Test
    void errorsMustCancel() {
        assertRefused(() -> Sensitivity.of(code("0 1"), fractions(".1 -.2")), "sum to -1/10");
    }

    @Test
    void flipPutsAPrefixCodeOutOfStep() {
        PrefixCode<String> code = Code.of(
                        2, items("aaa aab aba baa bba bab abb bbb"), items("00 11 010 011 1000 1001 1010 1011"))
                .toPrefixCode();
        List<String> message = items("aaa aab aaa aab aaa aab");
        assertThat(code.encode(message)).isEqualTo("001100110011");
        ErrorSpread<String> spread = ErrorSpread.of(code, message, 1);
        assertThat(spread.decoded()).isEqualTo(items("baa bab bab"));
        assertThat(spread.leftover()).isEqualTo("1");
        assertThat(spread.lost()).isEqualTo(6);
    }

    @Test
    void prefixCodeCanFallBackIntoStep() {
        ErrorSpread<Character> spread = ErrorSpread.of(code("0 10 11").toPrefixCode(), message("cabacb"), 2);
        assertThat(spread.decoded()).isEqualTo(message("ccaacb"));
        assertThat(List.of(spread.intactBefore(), spread.lost(), spread.intactAfter()))
                .containsExactly(1, 2, 3);
        assertRefused(() -> ErrorSpread.of(code("0 1").toPrefixCode(), message("ab"), 2), "is 2");
        assertRefused(() -> ErrorSpread.of(code("0 1").toPrefixCode(), message(""), 0), "the message is empty");
    }

    @Test
    void codeThatLooksAheadIsDamagedBeforeTheFlip() {
        ErrorSpread<Character> spread = ErrorSpread.of(code("0 01 11"), message("acc"), 4);
        assertThat(spread.decoded()).isEqualTo(message("bca"));
        assertThat(spread.lost()).isEqualTo(3);
    }

    @Test
    void flipChangesOneTunstallWord() {
        TunstallCode<Character> code = TunstallCode.of(source("S16"), 3);
        List<Character> message = message("aaaaabaaaaab".repeat(2));
        assertThat(code.encode(message)).isEqualTo("000110001000110001");
        ErrorSpread<Character> spread = ErrorSpread.of(code, message, 1);
        assertThat(text(spread.decoded())).isEqualTo("aaab" + text(message).substring(5));
        assertThat(spread).hasToString("3 intact, 2 lost, 19 intact");
    }

    @Test
    void unusedTunstallCodewordIsSkipped() {
        assertThat(ErrorSpread.of(TunstallCode.of(source("S17"), 3), message("cbb"), 2)
                        .decoded())
                .isEqualTo(message("bb"));
    }
}
