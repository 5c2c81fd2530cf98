package entropio.internal.zoom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.StringJoiner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiteralCoderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 5 3 | b    | -        | ''    | 0 | 01      | 01
            2 5 3 | ba   | - LMM    | 0     | 2 | 00111   | 00111
            2 5 3 | bac  | - LMM U  | 0100  | 0 | 010010  | 0100011
            2 5 3 | bbc  | - M MM   | ''    | 3 | 10000   | 10000
            3 1 2 | ab   | L UL     | 010   | 0 | 01001   | 01001
            3 1 2 | abc  | L UL M   | 010   | 1 | 010100  | 010100
            3 1 2 | cba  | U UM L   | 1101  | 0 | 110110  | 1101011
            1 2 1 | bbb  | M M M    | ''    | 3 | 01111   | 01111
            1 2 1 | bbba | M M M LL | 01110 | 0 | 0111001 | 0111001
            """)
    void givesTheValuesWorkedByHand(
            String counts, String input, String rules, String emitted, long pending, String wide, String narrow) {
        LiteralCoder coder = LiteralCoder.textbook(32);
        assertThat(code(coder, counts, input)).isEqualTo(rules);
        assertThat(coder.emitted()).isEqualTo(emitted);
        assertThat(coder.underflow()).isEqualTo(pending);
        assertThat(coder.flush()).isEqualTo(wide);

        LiteralCoder eightBits = LiteralCoder.textbook(8);
        code(eightBits, counts, input);
        assertThat(eightBits.flush()).isEqualTo(narrow);
    }

    /** Returns the rules that each symbol set off. */
    private static String code(LiteralCoder coder, String countList, String input) {
        long[] counts = Arrays.stream(countList.split(" ", -1))
                .mapToLong(Long::parseLong)
                .toArray();
        StringJoiner rules = new StringJoiner(" ");
        for (int i = 0; i < input.length(); i++) {
            int symbol = input.charAt(i) - 'a';
            coder.encode(
                    Arrays.stream(counts, 0, symbol).sum(),
                    counts[symbol],
                    Arrays.stream(counts).sum());
            String applied = coder.takeRules();
            rules.add(applied.isEmpty() ? "-" : applied);
        }
        return rules.toString();
    }
}
