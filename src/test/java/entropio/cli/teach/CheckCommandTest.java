package entropio.cli.teach;

import static entropio.cli.teach.InProcess.assertRefused;
import static entropio.cli.teach.InProcess.json;
import static entropio.cli.teach.InProcess.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    @Test
    void ambiguousCodeShowsBothParsings() throws Exception {
        assertThat(run(new CheckCommand(), "0 01 10"))
                .contains("Class: non-singular", "Kraft sum: 1 in radix 2", "string is 010", "ac 0 10\nba 01 0");
        assertThat(json(new CheckCommand(), "0 01 10").getAsJsonObject().get("ambiguity"))
                .hasToString("{\"digits\":\"010\",\"parsings\":[[\"a\",\"c\"],[\"b\",\"a\"]]}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 10 110 111         | prefix             | 2  | 1
            0,10,110,1110        | prefix             | 2  | 15/16
            {0, 01, 11}          | uniquely-decodable | 2  | 1
            x=0;y=10;z=11;w=10   | singular           | 2  | 5/4
            0 1 20 21            | prefix             | 3  | 8/9
            0 1 --radix 4        | prefix             | 4  | 1/2
            0 F a0 --radix 16    | prefix             | 16 | 33/256
            a ab ba              | non-singular       | 2  | 1
            000                  | prefix             | 2  | 1/8
            """)
    void classAndKraftSumFollowTheWords(String arguments, String kind, int radix, String kraftSum) throws Exception {
        JsonObject result = json(new CheckCommand(), arguments).getAsJsonObject();
        assertThat(result.get("class").getAsString()).isEqualTo(kind);
        assertThat(result.get("radix").getAsInt()).isEqualTo(radix);
        assertThat(result.get("exactKraftSum").getAsString()).isEqualTo(kraftSum);
        assertThat(result.has("ambiguity"))
                .isNotEqualTo(result.get("uniquelyDecodable").getAsBoolean());
    }

    @Test
    void lettersComeBackAsTyped() throws Exception {
        assertThat(run(new CheckCommand(), "x xy yx")).contains("string is xyx", "s1 s3 x yx");
    }

    @Test
    void kraftSumIsNeverRoundedToOne() throws Exception {
        assertThat(run(new CheckCommand(), "0 1", "1".repeat(99))).contains("just over 1");
    }

    @Test
    void decodingListsTheParsings() throws Exception {
        assertThat(run(new CheckCommand(), "0 01 11 --decode 01111")).contains("has 1 parsing:", "acc 0 11 11");
        assertThat(run(new CheckCommand(), "0 10 --decode 11")).contains("11 has no parsing");
        assertThat(run(new CheckCommand(), "0 00 --decode", "0".repeat(50))).contains("more than 100 parsings");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,               | the codewords are missing
            ,01,10          | codeword 1 is empty
            0 1O            | cannot tell the digits of '1O'
            0 12 --radix 2  | '12' has '2'
            0 1 --radix 99  | --radix is 99
            a=0 a=1         | listed twice
            0 1 --decode 2  | '2' has '2'
            """)
    void mistakesAreNamed(String arguments, String message) {
        assertRefused(new CheckCommand(), arguments, message);
    }

    @Test
    void emptyCodewordIsNotPassedOver() {
        assertThatThrownBy(() -> run(new CheckCommand(), "0", "", "1")).hasMessageContaining("codeword 2 is empty");
    }
}
