package entropio.theory;

import static entropio.theory.Examples.assertRefused;
import static entropio.theory.Examples.code;
import static entropio.theory.Examples.fraction;
import static entropio.theory.Examples.integers;
import static entropio.theory.Examples.items;
import static entropio.theory.Examples.letters;
import static entropio.theory.Examples.message;
import static entropio.theory.Examples.source;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            0 10 110 111,  PREFIX,             1
            0 110 111 10,  PREFIX,             1
            00 01 10 11,   PREFIX,             1
            0 100 110 111, PREFIX,             7/8
            0 10 110 1110, PREFIX,             15/16
            0 01 011 0111, UNIQUELY_DECODABLE, 15/16
            0 01 11,       UNIQUELY_DECODABLE, 1
            0 1 00 11,     NON_SINGULAR,       3/2
            1 01 101 011,  NON_SINGULAR,       1
            0 01 10 11,    NON_SINGULAR,       5/4
            0 100 110 11,  NON_SINGULAR,       1
            0 10 110 11,   NON_SINGULAR,       9/8
            01 0101,       NON_SINGULAR,       5/16
            0 10 11 10,    SINGULAR,           5/4
            """)
    void classAndKraftSumMatchTheWorkedValues(String words, CodeClass expected, String kraftSum) {
        Code<Character> code = code(words);
        assertThat(code.classify()).isEqualTo(expected);
        assertThat(code.kraftSum()).isEqualTo(fraction(kraftSum));
        assertThat(code.ambiguity().isEmpty()).isEqualTo(expected.isUniquelyDecodable());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            0 10 110 111,  001110100110,  aadabac
            0 10 110 1110, 10111010110,   bdbc
            0 10 110 1110, 1001101100010, baccaab
            0 01 011 0111, 001110100110,  adbaca
            0 01 11,       01111,         acc
            0 01 11,       011111,        bcc
            0 01 11,       '',            ''
            """)
    void uniquelyDecodableCodesDecode(String words, String digits, String expected) {
        assertThat(code(words).decode(digits)).isEqualTo(message(expected));
        assertThat(code(words).encode(message(expected))).isEqualTo(digits);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            0 1 00 11,    00,       aa c
            1 01 101 011, 1011,     aba ad ca
            0 01 10 11,   0110,     ada bc
            0 01 10 11,   0100,     aca baa
            0 01 10 11,   10010011, cacad cbaad
            0 100 110 11, 110,      c da
            0 10 110 11,  110,      c da
            01 0101,      0101,     aa b
            """)
    void ambiguousStringsHaveTheWorkedParsings(String words, String digits, String parsings) {
        assertThat(code(words).parsings(digits, 9))
                .map(Examples::text)
                .containsExactlyInAnyOrderElementsOf(items(parsings));
        assertRefused(() -> code(words).decode(digits), "more than one parsing");
    }

    @Test
    void parsingsAreCountedUpToTheLimit() {
        assertThat(code("0 1 00 11").parsings("001110100110", 99)).hasSize(24).doesNotHaveDuplicates();
        assertThat(code("0 10 11 10").parsings("001110100110", 99)).hasSize(4);
        assertThat(code("0 00").parsings("0".repeat(5000), 3)).hasSize(3);
    }

    @Test
    void digitsWithNoParsingAreRefusedWithThePlace() {
        assertThat(code("0 10 110 1110").parsings("1111", 9)).isEmpty();
        assertRefused(() -> code("0 10 110 1110").decode("101111"), "\"1111\" at index 2");
        assertRefused(() -> code("0 1").decode("012"), "'2' at index 2");
    }

    @Test
    void decodingWaitsAsLongAsTheCodeNeeds() {
        List<Character> message = message("b" + "c".repeat(50_000));
        assertThat(code("0 01 11").decode(code("0 01 11").encode(message))).isEqualTo(message);
    }

    @Test
    void ambiguityIsAShortestString() {
        assertThat(code("0 01 10").ambiguity()).hasValue(new Ambiguity<>("010", message("ac"), message("ba")));
        assertThat(code("0 10 11 10").ambiguity().orElseThrow().digits()).isEqualTo("10");
        assertThat(code("1111 0 00 1111").ambiguity().orElseThrow().digits()).isEqualTo("00");
        assertThat(Code.of("0".repeat(101), "0".repeat(103))
                        .ambiguity()
                        .orElseThrow()
                        .digits())
                .hasSize(204);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            S1,  00 01 10 11,   2
            S10, 0 10 110 111,  1.7
            S10, 0111 011 01 0, 3.2
            S7,  0 10 110 1110, 3.65
            S7,  0 10 110 1111, 3.65
            S7,  0 01 011 0111, 3.65
            S7,  1110 110 10 0, 1.35
            """)
    void meanLengthMatchesTheWorkedValue(String name, String words, String meanLength) {
        assertThat(code(words).measure(source(name)).meanLength()).isEqualTo(fraction(meanLength));
    }

    @Test
    void redundancyIsRelativeOrAbsolute() {
        CodeMeasures measures = code("00 01 10 11").measure(source("S1"));
        assertThat(measures.efficiency()).isEqualTo(.875);
        assertThat(measures.redundancy()).isEqualTo(.125);
        assertThat(measures.absoluteRedundancy()).isEqualTo(.25);
        assertRefused(() -> code("0 1").measure(source("S17")), "symbol c has no codeword");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            2, 1 2 3 4,       15/16, 0 10 110 1110
            2, 1 2 3 4 4,     1,     0 10 110 1110 1111
            2, 2 2 2 3 3,     1,     00 01 10 110 111
            2, 5 5 4 1,       5/8,   10010 10011 1000 0
            2, 1 2 2 2,       5/4,   none
            3, 1 2x4 3x4,     25/27, 0 10 11 12 20 210 211 212 220
            3, 1 2x4 3x3,     8/9,   0 10 11 12 20 210 211 212
            3, 1 2x4 3x2 4x2, 71/81, 0 10 11 12 20 210 211 2120 2121
            3, 1 2x5 3x4,     28/27, none
            3, 1 2x5 3x3,     1,     0 10 11 12 20 21 220 221 222
            3, 1 2x5 3x2 4x2, 80/81, 0 10 11 12 20 21 220 221 2220 2221
            """)
    void lengthsGiveACodeJustIfKraftAllows(int radix, String lengthList, String sum, String words) {
        int[] lengths = integers(lengthList);
        if (words.equals("none")) {
            assertRefused(() -> PrefixCode.fromLengths(radix, letters(lengths.length), lengths), "Kraft sum is " + sum);
        } else {
            PrefixCode<Character> code = PrefixCode.fromLengths(radix, letters(lengths.length), lengths);
            assertThat(code.codewords()).isEqualTo(items(words));
            assertThat(code.kraftSum()).isEqualTo(fraction(sum));
        }
    }

    @Test
    void reversalAndExtensionKeepTheSymbols() {
        PrefixCode<Character> code = code("0 01 11").reversed().toPrefixCode();
        assertThat(code)
                .isEqualTo(code("0 10 11"))
                .hasSameHashCodeAs(code("0 10 11"))
                .hasToString("{a=0, b=10, c=11}");
        assertThat(code.extension(2).codeword(message("cb"))).isEqualTo("1110");
    }

    @Test
    void treeCarriesTheProbabilityOfEachNode() {
        CodeTree<Character> root = code("11 0 100").toPrefixCode().tree(source("S17"));
        CodeTree<Character> one = root.children().get(1);
        assertThat(root.children()).map(CodeTree::toString).containsExactly("\"0\" 1/5 b", "\"1\" 4/5");
        assertThat(one.children()).map(CodeTree::toString).containsExactly("\"10\" 1/10", "\"11\" 7/10 a");
        assertThat(one.children().get(0).children()).map(CodeTree::prefix).containsExactly("100");
        assertRefused(() -> code("0 1").toPrefixCode().tree(source("S17")), "symbol c has no codeword");
    }

    @Test
    void prefixCodeFactoriesGiveOnlyPrefixCodes() {
        PrefixCode<Integer> code = PrefixCode.of("0", "10", "11");
        assertThat(code).isEqualTo(Code.of("0", "10", "11"));
        assertRefused(() -> PrefixCode.of("0", "01"), "\"0\" starts \"01\"");
        assertRefused(() -> PrefixCode.of(3, letters(2), items("2 2")), "\"2\" starts \"2\"");
    }

    @Test
    void malformedAndHugeCodesAreRefused() {
        assertRefused(() -> Code.of("0", ""), "symbol 1 has an empty codeword");
        assertRefused(() -> Code.of("0", "12"), "'2' at index 1");
        assertRefused(() -> Code.of(16, List.of(1), List.of("A")), "are 0 to f");
        assertRefused(() -> Code.of(37, List.of(1), List.of("0")), "radix is 37");
        assertRefused(() -> code("0 11 01").toPrefixCode(), "\"0\" starts \"01\"");
        assertRefused(() -> PrefixCode.fromLengths(2, letters(2), 0, 1), "is 0");
        assertRefused(() -> PrefixCode.fromLengths(2, letters(2), 1, Integer.MAX_VALUE), "the limit is");
        assertRefused(() -> Code.of("0", "1".repeat(99)).extension(20), "the limit is");
    }
}
