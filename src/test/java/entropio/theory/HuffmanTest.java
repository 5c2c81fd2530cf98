package entropio.theory;

import static entropio.theory.Examples.assertRefused;
import static entropio.theory.Examples.assertRoundsTo;
import static entropio.theory.Examples.fraction;
import static entropio.theory.Examples.integers;
import static entropio.theory.Examples.items;
import static entropio.theory.Examples.letters;
import static entropio.theory.Examples.message;
import static entropio.theory.Examples.source;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HuffmanTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            S1,  2,  0,  1 2 3 3,       1.75,   1
            S2,  2,  0,  1 2 3 3,       1.9,    .971810
            S3,  2,  0,  2 2 2 3 3,     2.25,   .977209
            S4,  2,  0,  1 3 3 3 4 4,   2.28,   .985848
            S5,  2,  0,  2 2 2 3 3,     2.2,    .964513
            S6,  2,  0,  1 2 4 4 4 4,   2.2,    .974334
            S7,  2,  0,  3 3 2 1,       1.3,    .786099
            S8,  2,  0,  3 3 2 1,       1.8,    .978313
            S9,  2,  0,  3 3 2 2 2,     2.37,   .978193
            S10, 2,  0,  1 2 3 3,       1.7,    .991456
            S15, 2,  0,  1 1,           1,      .011174
            S11, 3,  1,  1 2x5,         5/3,    .92619
            S12, 3,  1,  3 3 2 2 1 1,   1.7,    .91335
            S14, 2,  0,  2x2 4x7 6x4,   25/8,   1
            S14, 3,  0,  1x2 3x8 4x3,   131/64, .96325
            S14, 4,  0,  1x2 2x7 3x4,   25/16,  1
            S14, 5,  0,  1x3 2x10,      23/16,  .93625
            S14, 6,  3,  1x5 2x5 3x3,   87/64,  .88932
            S14, 7,  0,  1x6 2x7,       5/4,    .89052
            S14, 8,  2,  1x7 2x6,       19/16,  .87719
            S14, 9,  4,  1x8 2x5,       9/8,    .87629
            S14, 10, 6,  1x9 2x4,       17/16,  .88538
            S14, 11, 8,  1x10 2x3,      67/64,  .86288
            S14, 12, 10, 1x11 2x2,      33/32,  .84528
            S14, 13, 0,  1x13,          1,      .84449
            """)
    void codesMatchTheWorkedValues(
            String name, int radix, int dummies, String lengths, String mean, String efficiency) {
        Distribution<Character> source = source(name);
        PrefixCode<Character> code = PrefixCodes.minimumVarianceHuffman(source, radix);
        // Equally likely symbols may swap lengths: the mean ties the same lengths to the same probabilities.
        assertThat(code.lengths()).map(String::valueOf).containsExactlyInAnyOrderElementsOf(items(lengths));
        assertThat(code.measure(source).meanLength()).isEqualTo(fraction(mean));
        assertRoundsTo(code.measure(source).efficiency(), efficiency);
        assertThat(PrefixCodes.huffman(source, radix).measure(source).meanLength())
                .isEqualTo(fraction(mean));
        assertThat(PrefixCodes.huffmanDummies(source, radix)).isEqualTo(dummies);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            S5, 2 2 2 3 3,   .16
            S5, 1 3 3 3 3,   .96
            S5, 1 2 3 4 4,   1.36
            S6, 1 2 4 4 4 4, 1.56
            S6, 1 2 3 4 5 5, 1.76
            """)
    void equallyShortCodesDifferInVariance(String name, String lengths, String variance) {
        Distribution<Character> source = source(name);
        CodeMeasures measures =
                PrefixCode.fromLengths(2, source.symbols(), integers(lengths)).measure(source);
        assertThat(measures.meanLength()).isEqualTo(fraction("2.2"));
        assertThat(measures.lengthVariance()).isEqualTo(fraction(variance));
    }

    @Test
    void tieRuleDecidesTheShape() {
        assertThat(PrefixCodes.huffman(source("S5")).lengths()).containsExactly(1, 2, 3, 4, 4);
        assertThat(PrefixCodes.minimumVarianceHuffman(source("S5")).lengths()).containsExactly(2, 2, 2, 3, 3);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, .881291", "2, 1.81, .973802", "3, 2.726, .969873", "4, 3.5672, .988216"})
    void blockCodesMatchTheWorkedValues(int n, String meanLength, String efficiency) {
        CodeMeasures measures =
                PrefixCodes.blockHuffman(source("S16"), n).measure(source("S16").extension(n));
        assertThat(measures.meanLength()).isEqualTo(fraction(meanLength));
        assertRoundsTo(measures.efficiency(), efficiency);
    }

    @Test
    void blocksOfThreeGetTheWorkedLengths() {
        assertThat(PrefixCodes.blockHuffman(source("S16"), 3).lengths()).containsExactly(2, 2, 3, 4, 3, 4, 4, 4);
    }

    @Test
    void lengthLimitBindsOnlyWhenItMust() {
        Distribution<Integer> source = Distribution.ofCounts(16, 8, 4, 2, 1, 1);
        assertThat(PrefixCodes.lengthLimitedHuffman(source, Integer.MAX_VALUE).lengths())
                .containsExactly(1, 2, 3, 4, 5, 5);
        assertThat(PrefixCodes.lengthLimitedHuffman(source, 4).lengths()).containsExactly(1, 2, 4, 4, 4, 4);
        assertThat(PrefixCodes.lengthLimitedHuffman(source, 3).lengths()).containsExactly(2, 2, 3, 3, 3, 3);
        assertThat(PrefixCodes.lengthLimitedHuffman(source, 2, 3).lengths()).containsExactly(1, 2, 2, 2, 2, 2);
        assertRefused(() -> PrefixCodes.lengthLimitedHuffman(source, 2), "need at least 3");
    }

    @Test
    void fibonacciWeightsGiveWordsOfThousandsOfDigits() {
        List<BigInteger> weights = new ArrayList<>(List.of(BigInteger.ONE, BigInteger.ONE));
        while (weights.size() < 2000) {
            weights.add(weights.get(weights.size() - 1).add(weights.get(weights.size() - 2)));
        }
        PrefixCode<Character> code = PrefixCodes.huffman(Distribution.ofWeights(letters(2000), weights));
        assertThat(code.codeword('a')).hasSize(1999);
        assertThat(code.decode(code.encode(message("abc")))).isEqualTo(message("abc"));
    }

    @Test
    void millionSymbolsGetACompleteCode() {
        Distribution<Integer> source =
                Distribution.ofCounts(new Random(5).longs(1_000_000, 1, 1000).toArray());
        PrefixCode<Integer> code = PrefixCodes.huffman(source);
        assertThat(code.kraftSum()).isEqualTo(BigFraction.ONE);
        assertThat(code.measure(source).absoluteRedundancy()).isBetween(0.0, 0.087);
    }
}
