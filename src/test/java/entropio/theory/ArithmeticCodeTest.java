package entropio.theory;

import static entropio.theory.Examples.assertRefused;
import static entropio.theory.Examples.assertRoundsTo;
import static entropio.theory.Examples.fraction;
import static entropio.theory.Examples.fractions;
import static entropio.theory.Examples.items;
import static entropio.theory.Examples.message;
import static entropio.theory.Examples.source;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticCodeTest {
    private final ArithmeticCode<Character> code = ArithmeticCode.of(source(".2 .5 .3"));

    @ParameterizedTest
    @CsvSource(textBlock = """
            .2 .5 .3,    b,    .2 .7,      01,      -,        '',    0, 01
            .2 .5 .3,    ba,   .2 .3,      01000,   - LMM,    0,     2, 00111
            .2 .5 .3,    bac,  .27 .3,     0100100, - LMM U,  0100,  0, 010010
            .2 .5 .3,    bbc,  .475 .55,   10000,   - M MM,   '',    3, 10000
            3/6 1/6 2/6, ab,   1/4 1/3,    01001,   L UL,     010,   0, 01001
            3/6 1/6 2/6, abc,  11/36 1/3,  0101000, L UL M,   010,   1, 010100
            3/6 1/6 2/6, cba,  5/6 31/36,  1101100, U UM L,   1101,  0, 110110
            1/4 2/4 1/4, bbb,  7/16 9/16,  1000,    M M M,    '',    3, 01111
            1/4 2/4 1/4, bbba, 7/16 15/32, 011101,  M M M LL, 01110, 0, 0111001
            """)
    void messagesMatchTheWorkedValues(
            String name,
            String text,
            String ends,
            String word,
            String zooms,
            String emitted,
            int pending,
            String flushed) {
        ArithmeticCode<Character> coder = ArithmeticCode.of(source(name));
        Interval interval = coder.interval(message(text));
        assertThat(List.of(interval.low(), interval.high())).isEqualTo(fractions(ends));
        assertThat(coder.codeword(message(text))).isEqualTo(word);
        ZoomTrace<Character> trace = coder.trace(message(text));
        assertThat(trace.steps()).map(ArithmeticCodeTest::initials).isEqualTo(items(zooms));
        assertThat(trace.steps().get(text.length() - 1).interval())
                .isEqualTo(interval)
                .hasSameHashCodeAs(interval);
        assertThat(trace.emitted()).isEqualTo(emitted);
        assertThat(trace.pending()).isEqualTo(pending);
        assertThat(trace.codeword()).isEqualTo(flushed);
    }

    @Test
    void eachZoomDoublesTheInterval() {
        ZoomTrace.Step<Character> step = code.trace(message("ba")).steps().get(1);
        assertThat(step.narrowed()).hasToString("[1/5, 3/10)");
        assertThat(step.zooms())
                .map(zoom -> zoom.interval() + " " + zoom.emitted() + " " + zoom.pending())
                .containsExactly("[2/5, 3/5) 0 0", "[3/10, 7/10)  1", "[1/10, 9/10)  2");
    }

    @ParameterizedTest
    @CsvSource({".49, bbc", ".2, baa", ".27, bac", "0, aaa"})
    void numbersDecodeWithBoundariesGoingUp(String number, String text) {
        assertThat(code.decode(fraction(number), 3)).isEqualTo(message(text));
    }

    @Test
    void decodingRescalesTheNumber() {
        assertThat(code.traceDecoding(fraction(".49"), 3)).isEqualTo(fractions(".58 .76 .2"));
    }

    @Test
    void thousandLikelySymbolsTakeThreeBits() {
        ArithmeticCode<Character> skewed = ArithmeticCode.of(source(".999 .001"));
        List<Character> message = message("a".repeat(1000));
        assertRoundsTo(skewed.interval(message).information(), "1.443417");
        assertThat(skewed.codeword(message)).isEqualTo("001");
        assertThat(skewed.decode("001", 1000)).isEqualTo(message);
        assertThat(PrefixCodes.huffman(source(".999 .001")).encode(message)).hasSize(1000);
    }

    @Test
    void impossibleSymbolsAreNeverDecoded() {
        ArithmeticCode<Character> gaps = ArithmeticCode.of(source("0 .5 0 .5 0"));
        assertThat(gaps.decode("011", 4)).isEqualTo(message("bddb"));
        assertRefused(() -> gaps.codeword(message("bc")), "c has probability 0");
    }

    @Test
    void emptyMessageHasTheWholeInterval() {
        assertThat(code.interval(List.of())).hasToString("[0, 1)");
        assertThat(code.trace(List.of()).codeword()).isEqualTo("01");
    }

    @Test
    void badNumbersAndHugeMessagesAreRefused() {
        assertRefused(() -> code.decode(BigFraction.ONE, 1), "the number is 1,");
        assertRefused(() -> code.decode(fraction("-1/2"), 1), "the number is -1/2");
        assertRefused(() -> code.decode("0.1", 1), "'.' at index 1");
        assertRefused(() -> code.decode("1", -1), "length is -1");
        assertRefused(() -> code.decode("1", Integer.MAX_VALUE), "the limit is");
        assertRefused(() -> code.trace(Collections.nCopies(5000, 'a')), "the limit is");
    }

    private static String initials(ZoomTrace.Step<Character> step) {
        return step.zooms().isEmpty()
                ? "-"
                : step.zooms().stream()
                        .map(zoom -> zoom.rule().name().substring(0, 1))
                        .collect(Collectors.joining());
    }
}
