package entropio.cli.teach;

import static entropio.cli.teach.InProcess.assertRefused;
import static entropio.cli.teach.InProcess.column;
import static entropio.cli.teach.InProcess.json;
import static entropio.cli.teach.InProcess.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceCommandTest {
    @Test
    void arithmeticShowsEachZoomAndDecodes() throws Exception {
        assertThat(run(new TraceCommand(), "arithmetic bac 2,5,3"))
                .contains(
                        """
                        b narrow [0.2, 0.7) 0 [0.2, 0.7)
                        a narrow [0.2, 0.3) 0 [0.2, 0.3)
                         zoom lower [0.4, 0.6) 0 0
                         zoom middle [0.3, 0.7) 1
                         zoom middle [0.1, 0.9) 2
                        c narrow [0.66, 0.9) 2 [0.27, 0.3)
                         zoom upper [0.32, 0.8) 0 100
                         flush 0 10
                        """, "Bits: 010010 ", "midpoint gives 0100100", "0.28125 [0.2, 0.7) b 0.1625", "Decoded: bac");
    }

    @ParameterizedTest
    @ValueSource(strings = {"010010", "0.010010 --base 2", "0b0.010010", "0.010_010", "0.28", "0.28125 --base 10"})
    void whatATracePrintsDecodesToItsMessage(String number) throws Exception {
        assertThat(run(new TraceCommand(), "arithmetic --decode 3 " + number + " 2,5,3"))
                .contains("Decoded: bac");
    }

    @Test
    void aFractionThatMayBeBinaryOrDecimalIsADecimalWithAQuestion() throws Exception {
        assertThat(run(new TraceCommand(), "arithmetic --decode 3 0.010010 2,5,3"))
                .contains("'bac' with --base 2, and to 'aab' with --base 10", "Decoded: aab");
        assertThat(run(new TraceCommand(), "arithmetic --decode 3 0.010010 --base 10 2,5,3"))
                .doesNotContain("binary");
    }

    @Test
    void theLongestMessageDecodesToItself() throws Exception {
        String message = new Random(1)
                .ints(256, 'a', 'z' + 1)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        assertThat(run(new TraceCommand(), "arithmetic " + message)).contains("Decoded: " + message);
    }

    @Test
    void jsonIsExact() throws Exception {
        JsonObject trace = json(new TraceCommand(), "arithmetic abc 3 1 2").getAsJsonObject();
        assertThat(trace.get("interval")).hasToString("{\"low\":\"11/36\",\"high\":\"1/3\"}");
        assertThat(trace.get("bits").getAsString()).isEqualTo("010100");
        assertThat(trace.get("pending").getAsInt()).isOne();
        assertThat(column(trace.get("decoding"), "symbol")).containsExactly("a", "b", "c");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arithmetic --decode 3 .49 2,5,3          | bbc
            arithmetic --decode 3 0,27 2,5,3         | bac
            arithmetic --decode 3 1/5 2,5,3          | baa
            arithmetic --decode 3 010010 2,5,3       | bac
            arithmetic sun,_rain_sun sun=.7 rain=.3  | sun rain sun
            arithmetic b_a_c 2,5,3                   | bac
            arithmetic a_b a=1 b=1 space=1           | a\u2423b
            arithmetic 0110 0=.9 1=.1                | 0110
            abracadabra                              | abracadabra
            arithmetic aaa                           | aaa
            adaptive-huffman aaa                     | aaa
            adaptive-huffman cafe\u0301\uD83D\uDE00  | caf\u00E9\uD83D\uDE00
            adaptive-huffman --alphabet zyxabc cab   | cab
            """)
    void messagesDecodeToThemselves(String arguments, String decoded) throws Exception {
        assertThat(run(new TraceCommand(), arguments)).endsWith("Decoded: " + decoded + "\n");
    }

    @Test
    void narrowIntervalsGetEnoughDigitsToTellTheirEndsApart() throws Exception {
        assertThat(run(new TraceCommand(), "arithmetic bbbbbbbbbbbb .1 .1 .8"))
                .contains("the interval is [0.111111111111, 0.111111111112)");
    }

    @Test
    void adaptiveHuffmanShowsTheTreeAfterEachSymbol() throws Exception {
        assertThat(run(new TraceCommand(), "adaptive-huffman --alphabet abc abb"))
                .contains("""
                        Step 2: b is new: escape 0, then number 01
                        (2)
                        |-0- a (1)
                        `-1- (1)
                         |-0- escape (0)
                         `-1- b (1)

                        Step 3: b is sent as 11
                        (3)
                        |-0- (1)
                        | |-0- escape (0)
                        | `-1- a (1)
                        `-1- b (2)
                        """, "Bits: 0000111 ");
        JsonObject trace =
                json(new TraceCommand(), "adaptive-huffman --alphabet abc abb").getAsJsonObject();
        assertThat(column(trace.get("steps"), "bits")).containsExactly("00", "001", "11");
    }

    @ParameterizedTest
    @CsvSource({
        "arithmetic, 'chart1'', nested, ', 'chart2'', held, '",
        "adaptive-huffman, 'chart1'', tree, ', 'chart9'', tree, '"
    })
    void pagesDrawTheStepsAndKeepSymbolsAsText(String method, String first, String last, @TempDir Path folder)
            throws Exception {
        Path page = folder.resolve("trace.html");
        run(new TraceCommand(), method + " <img_a=b> --html", page.toString());
        assertThat(Files.readString(page)).contains(first, last, "&lt;").doesNotContain("<img\u2423");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            arithmetic                         | the message is missing
            huffman abc                        | 'huffman' is not a method
            arithmetic abz 1,1                 | the message has 'z'
            arithmetic ab 1 0                  | b has probability 0
            arithmetic hello world             | 'world' is not a number
            arithmetic --decode 3 .5           | the source is missing
            arithmetic --decode 3 1.5 1 1      | less than 1
            arithmetic --decode 999 .5 1 1     | a trace takes 1 to 256
            arithmetic --alphabet ab ab        | only to adaptive-huffman
            adaptive-huffman ab 1,1            | takes no source
            adaptive-huffman --alphabet ab abc | the message has 'c'
            """)
    void mistakesAreNamed(String arguments, String message) {
        assertRefused(new TraceCommand(), arguments, message);
    }
}
