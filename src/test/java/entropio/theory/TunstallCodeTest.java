package entropio.theory;

import static entropio.theory.Examples.assertRefused;
import static entropio.theory.Examples.assertRoundsTo;
import static entropio.theory.Examples.fraction;
import static entropio.theory.Examples.fractions;
import static entropio.theory.Examples.items;
import static entropio.theory.Examples.message;
import static entropio.theory.Examples.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TunstallCodeTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            S17,      8, aaa aab aac ab ac b c,              2.19,   1.369863, .844449
            S16,      7, aaaaa aaaab aaab aab ab ba bb,      3.0731, .976213,  .902765
            S16,      8, aaaaa aaaab aaab aab aba abb ba bb, 3.2831, .913771,  .964455
            .1 .2 .7, 8, a b ca cb cca ccb ccc,              2.19,   1.369863, .844449
            """)
    void codesMatchTheWorkedValues(String name, int cap, String words, String mean, String rate, String efficiency) {
        TunstallCode<Character> code = TunstallCode.of(source(name), 3, cap);
        assertThat(code.words()).map(Examples::text).isEqualTo(items(words));
        assertThat(code.meanWordLength()).isEqualTo(fraction(mean));
        assertRoundsTo(code.rate(), rate);
        assertRoundsTo(code.efficiency(), efficiency);
    }

    @Test
    void wordsAreNumberedAlphabetically() {
        TunstallCode<Character> code = TunstallCode.of(source("S17"), 3);
        assertThat(IntStream.range(0, 7).mapToObj(code::codeword)).isEqualTo(items("000 001 010 011 100 101 110"));
        assertThat(IntStream.range(0, 7).mapToObj(code::probability))
                .isEqualTo(fractions(".343 .098 .049 .14 .07 .2 .1"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            S17, a,    111000
            S17, aa,   111001
            S17, cba,  110101111000
            S16, a,    111000
            S16, b,    111001
            S16, aa,   111010
            S16, aaa,  111011
            S16, aaaa, 111100
            """)
    void unfinishedWordFollowsTheSpareCodeword(String name, String text, String bits) {
        TunstallCode<Character> code = TunstallCode.of(source(name), 3, 7);
        assertThat(code.encode(message(text))).isEqualTo(bits);
        assertThat(code.decode(bits)).isEqualTo(message(text));
    }

    @Test
    void fullCodeNeedsTheMessageLength() {
        TunstallCode<Character> code = TunstallCode.of(source("S16"), 3);
        assertThat(code.hasSpareCodeword()).isFalse();
        assertRefused(() -> code.encode(message("bbab")), "unfinished word [a, b]");
        assertThat(code.encodePadded(message("bbab"))).isEqualTo("111100");
        assertThat(code.decode("111100", 4)).isEqualTo(message("bbab"));
        assertRefused(() -> code.decode("111100", 6), "from 0 to 5");
    }

    @Test
    void loneSymbolIsTheOnlyWord() {
        TunstallCode<Character> code = TunstallCode.of(source("0 1"), 2);
        assertThat(code.encode(message("bb"))).isEqualTo("0000");
        assertThat(code.meanWordLength()).isEqualTo(BigFraction.ONE);
        assertRefused(() -> code.encode(message("a")), "a has probability 0");
    }

    @Test
    void veryLongWordsStillHaveARate() {
        TunstallCode<Integer> code = TunstallCode.of(Distribution.ofCounts(999_999_999, 1), 16);
        assertThat(code.words().get(0)).hasSize(65_535);
        assertThat(code.rate()).isCloseTo(16 / 65_535.0, within(1e-8));
        assertRefused(code::meanWordLength, "the limit is");
    }

    @Test
    void badSizesAndBitsAreRefused() {
        TunstallCode<Character> code = TunstallCode.of(source("S17"), 3);
        assertRefused(() -> TunstallCode.of(source("S17"), 21), "is 21");
        assertRefused(() -> TunstallCode.of(source("S17"), 1), "cannot cover 3 symbols");
        assertRefused(() -> TunstallCode.of(source("S17"), 3, 9), "is 9");
        assertRefused(() -> code.decode("0000"), "4 bits are not whole codewords of 3");
        assertRefused(() -> code.decode("000111"), "111 at index 3");
        assertRefused(() -> code.decode("111010"), "010 at index 3");
    }
}
