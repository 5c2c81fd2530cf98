package entropio.cli.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.cli.report.UserException;
import entropio.theory.Distribution;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedDistributionTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                ".4,.3,.2,.1",
                "0.4, 0.3, 0.2, 0.1",
                ".4 .3 .2 .1",
                ".4;.3;.2;.1;",
                "0.4\t0.3\r\n0.2\r\n0.1\r\n",
                "0.4,0.3 ,0.2, 0.1,",
                "2/5,3/10,1/5,1/10",
                "2 / 5, 3 / 10, .2, 10%",
                "\u2156 .3 \u2155 1\u204410",
                "4e-1,3E-1,+.2,0.10",
                "4,3,2,1",
                "40 30 20 10",
                "400,300,200,100",
                "4,3,2, 1",
                "400.0,300.00,2E+02,1.0e2",
                "\uFF10\uFF0E\uFF14 \uFF13\uFF10\uFF05 \uFF11\uFF0F\uFF15 .1",
                "4:3:2:1",
                "4 : 3 : 2 : 1",
                "40%,30%,20%,10%",
                "40 %; 30 %; 20 %; 10 %",
                "40\u00A0% 30\u00A0% 20\u00A0% 10\u00A0%",
                "40,0%,30,0%,20%,10%",
                "0,4;0,3;0,2;0,1",
                "0,4 0,3 0,2 0,1",
                "0,4, 0,3, 0,2, 0,1",
                "0,400 0,300 0,200 0,100",
                "0,4 0.3 1/5 10%",
                "a=.4,b=.3,c=.2,d=.1",
                "a = 4; b = 3; c = 2; d = 1",
                "a=0,4,b=0,3,c=0,2,d=0,1",
                "a:.4 b:.3 c:.2 d:.1",
                "[0.4, 0.3, 0.2, 0.1]",
                "(4,3,2,1)",
                "{\"a\": 0.4, \"b\": 0.3, \"c\": 0.2, \"d\": 0.1}",
                "\"0,4\",\"0,3\",\"0,2\",\"0,1\"",
                "\uFEFF .4\uFF0C.3\uFF0C.2\uFF0C.1",
                "\u2018a\u2019=4 \u201Cb\u201D=3 c=2 d=1"
            })
    void everySpellingGivesTheSameSource(String typed) {
        assertThat(parse(typed)).hasToString("{a=2/5, b=3/10, c=1/5, d=1/10}");
        assertThat(TypedDistribution.parse(List.of(typed.split(" ", -1)), false))
                .isEqualTo(parse(typed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3,1                        | {a=3/4, b=1/4}
            5,0,3                      | {a=5/8, b=0, c=3/8}
            .5,0,0,.5                  | {a=1/2, b=0, c=0, d=1/2}
            1/2,0,1/2                  | {a=1/2, b=0, c=1/2}
            1                          | {a=1}
            0=3,1=1                    | {0=3/4, 1=1/4}
            00=0,25,01=0,75            | {00=1/4, 01=3/4}
            12,5%;87,5%                | {a=1/8, b=7/8}
            0,05 0,95                  | {a=1/20, b=19/20}
            New York=1, S\u00E3o Paulo=3 | {New York=1/4, S\u00E3o Paulo=3/4}
            " "=1 ","=1 '='=1 <b>=1    | {space=1/4, ,=1/4, ==1/4, <b>=1/4}
            """)
    void namesAndCommasHaveTheirOneReading(String typed, String expected) {
        assertThat(parse(typed)).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0,4,0,3,0,2,0,1 | it may be 8 counts, or 4 values with decimal commas
            ,4 ,6           | the comma in ',4' may be a decimal comma or a separator
            4,3 2,1         | read with decimal commas, the probabilities sum to 6.4
            1,000;2,500     | no thousands separators
            1,000,2,500     | '000' may be part of a longer number
            1\u202F250 300  | '1 250' may be part of a longer number
            1.000 2.000 500 | the probabilities sum to 503, not 1
            4e-1,3e-1       | the probabilities sum to 0.7, not 1
            .4,.3,.2        | the probabilities sum to 0.9, not 1
            1/2 1/3         | sum to 5/6, not 1
            33% 33% 33%     | the percentages sum to 99%, not 100%
            1.5 \u22120.5   | '-0.5' is negative
            3,-1            | '-1' is negative
            0 0             | every weight is 0
            1/0 1           | '1/0' divides by zero
            .5,half         | 'half' is not a number
            NaN 1           | 'NaN' is not a number
            1e999999999 1   | is not a number
            .5,,.5          | a value is missing at ',,.5'
            a=,b=1          | a value is missing
            a=.5,.5         | '.5' has no name
            a=.5,a=.5       | symbol a is listed twice
            a=b=1           | cannot read 'a=b=1'
            ;               | the source is missing
            """)
    void refusalsSayWhy(String typed, String message) {
        assertThatThrownBy(() -> parse(typed)).isInstanceOf(UserException.class).hasMessageContaining(message);
    }

    @Test
    void normalizingScalesButNeverGuessesAtThousands() {
        assertThat(TypedDistribution.parse(List.of("0,33 0,33 0,33"), true)).hasToString("{a=1/3, b=1/3, c=1/3}");
        assertThatThrownBy(() -> TypedDistribution.parse(List.of("1,500;2"), true))
                .hasMessageContaining("decimals or thousands");
    }

    @Test
    void longListsAreReadUpToTheLimits() {
        assertThat(parse("1 ".repeat(65_536)).symbols()).hasSize(65_536).startsWith("s1");
        assertThatThrownBy(() -> parse("1 ".repeat(65_537))).hasMessageContaining("at most 65,536");
        assertThatThrownBy(() -> parse("9".repeat(100_000))).hasMessageContaining("longer than 400");
        List<String> unlike = IntStream.range(1, 9999).mapToObj(n -> "1/" + n).toList();
        assertThatThrownBy(() -> TypedDistribution.parse(unlike, true)).hasMessageContaining("common denominator");
    }

    @Test
    void anyTextGivesASourceThatReadsBackOrAMessage() {
        String[] pieces = "0|1|5|25|.|.5|,|,|;| | |/|%|=|:|a|b|e|-|\"|'|(|)|\n|\u00BD|\uD83D".split("\\|", -1);
        Random random = new Random(6);
        int accepted = 0;
        for (int round = 0; round < 20_000; round++) {
            String typed = random.ints(1 + random.nextInt(8), 0, pieces.length)
                    .mapToObj(i -> pieces[i])
                    .collect(Collectors.joining());
            try {
                List<BigInteger> weights = parse(typed).weights();
                assertThat(TypedDistribution.parse(
                                        weights.stream().map(String::valueOf).toList(), false)
                                .weights())
                        .isEqualTo(weights);
                accepted++;
            } catch (UserException refused) {
                assertThat(refused.getMessage()).isNotBlank();
            }
        }
        assertThat(accepted).isGreaterThan(500);
    }

    private static Distribution<String> parse(String typed) {
        return TypedDistribution.parse(List.of(typed), false);
    }
}
