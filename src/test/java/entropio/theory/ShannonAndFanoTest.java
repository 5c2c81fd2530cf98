package entropio.theory;

import static entropio.theory.Examples.assertRoundsTo;
import static entropio.theory.Examples.fraction;
import static entropio.theory.Examples.fractions;
import static entropio.theory.Examples.items;
import static entropio.theory.Examples.letters;
import static entropio.theory.Examples.source;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShannonAndFanoTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            S2,  2, 00 01 101 1110,                                  2.4,       .769350
            S3,  2, 00 010 100 110 1110,                             2.75,      .799534
            S4,  2, 00 011 100 1100 1101 11110,                      2.87,      .783182
            S7,  2, 11100 11110 1100 0,                              1.7,       .601134
            S13, 2, 00 01 100 101 1100 1101 11100 11101 11110 11111, 2.875,     1
            S15, 2, 1111111111 0,                                    1033/1024, .011076
            S11, 3, 0 10 11 20 21 22,                                5/3,       .926186
            """)
    void shannonCodesMatchTheWorkedValues(String name, int radix, String words, String mean, String efficiency) {
        PrefixCode<Character> code = PrefixCodes.shannon(source(name), radix);
        assertThat(code.codewords()).isEqualTo(items(words));
        assertThat(code.measure(source(name)).meanLength()).isEqualTo(fraction(mean));
        assertRoundsTo(code.measure(source(name)).efficiency(), efficiency);
    }

    @Test
    void shannonLengthIsExactWhereDoublesRoundUp() {
        assertThat(PrefixCodes.shannon(source("1/125 124/125"), 5).codeword('a'))
                .isEqualTo("444");
    }

    /** After a symbol of probability x come rare ones, and the word of the first of them is the start of x in binary. */
    @ParameterizedTest
    @CsvSource({".25, 01", ".125, 001", ".625, 101", ".43, 0110111000", ".71, 1011010111", ".70710678, 1011010100"})
    void wordsAreTruncatedBinaryFractions(String x, String bits) {
        BigFraction rare = fraction("1/1000000000000");
        BigFraction rest = BigFraction.ONE.subtract(fraction(x)).subtract(rare);
        Distribution<Character> source = Distribution.ofFractions(letters(3), List.of(fraction(x), rare, rest));
        assertThat(PrefixCodes.shannonFanoElias(source).codeword('b'))
                .startsWith((bits + "0".repeat(10)).substring(0, 10));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            S2,                  2, EARLIEST, 0 10 110 111,                                    1.9
            S3,                  2, EARLIEST, 00 01 10 110 111,                                2.25
            S4,                  2, EARLIEST, 0 100 101 110 1110 1111,                         2.28
            S13,                 2, EARLIEST, 00 01 100 101 1100 1101 11100 11101 11110 11111, 2.875
            S5,                  2, EARLIEST, 0 10 110 1110 1111,                              2.2
            S5,                  2, LATEST,   00 01 10 110 111,                                2.2
            .35 .17 .17 .16 .15, 2, EARLIEST, 00 01 10 110 111,                                2.31
            S11,                 3, EARLIEST, 0 10 11 20 21 22,                                5/3
            """)
    void fanoCodesMatchTheWorkedValues(String name, int radix, PrefixCodes.Cut cut, String words, String mean) {
        PrefixCode<Character> code = PrefixCodes.fano(source(name), radix, cut);
        assertThat(code.codewords()).isEqualTo(items(words));
        assertThat(code.measure(source(name)).meanLength()).isEqualTo(fraction(mean));
    }

    @Test
    void huffmanCanBeatFano() {
        Distribution<Character> source = source(".35 .17 .17 .16 .15");
        assertThat(PrefixCodes.huffman(source).measure(source).meanLength()).isEqualTo(fraction("2.3"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            S4,              .215 .515 .675 .805 .905 .975, 001 1000 1010 11001 11100 111110, 3.87
            1/4 1/2 1/8 1/8, 1/8 1/2 13/16 15/16,           001 10 1101 1111,                 2.75
            S1,              1/4 5/8 13/16 15/16,           01 101 1101 1111,                 2.75
            """)
    void eliasCodesMatchTheWorkedValues(String name, String midpoints, String words, String mean) {
        Distribution<Character> source = source(name);
        PrefixCode<Character> code = PrefixCodes.shannonFanoElias(source);
        assertThat(source.symbols())
                .map(symbol ->
                        ArithmeticCode.of(source).interval(List.of(symbol)).midpoint())
                .isEqualTo(fractions(midpoints));
        assertThat(code.codewords()).isEqualTo(items(words));
        assertThat(code.measure(source).meanLength()).isEqualTo(fraction(mean));
    }

    @ParameterizedTest
    @CsvSource({"1/4 1/2 1/8 1/8, false", "S1, true"})
    void eliasWordsMayNeedTheirLastBit(String name, boolean stillPrefix) {
        String[] shortened = PrefixCodes.shannonFanoElias(source(name)).codewords().stream()
                .map(word -> word.substring(0, word.length() - 1))
                .toArray(String[]::new);
        assertThat(Code.of(shortened).classify() == CodeClass.PREFIX).isEqualTo(stillPrefix);
    }

    @Test
    void loneSymbolGetsOneDigitAndImpossibleOnesNone() {
        Distribution<Character> source = source("0 1 0");
        assertThat(List.of(
                        PrefixCodes.huffman(source),
                        PrefixCodes.huffman(source, 5),
                        PrefixCodes.lengthLimitedHuffman(source, 1),
                        PrefixCodes.shannon(source),
                        PrefixCodes.fano(source)))
                .map(Code::toString)
                .containsOnly("{b=0}");
        assertThat(PrefixCodes.shannonFanoElias(source)).hasToString("{b=1}");
        assertThat(PrefixCodes.fano(source).measure(source).efficiency()).isZero();
    }
}
