package entropio.cli.teach;

import static entropio.cli.teach.InProcess.assertRefused;
import static entropio.cli.teach.InProcess.column;
import static entropio.cli.teach.InProcess.json;
import static entropio.cli.teach.InProcess.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Codes from lengths, and codes on sources that they were not made for. */
class GivenCodesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,2,3,3                     | 0 10 110 111                   | 1
            5 5 4 1                     | 10010 10011 1000 0             | 5/8
            1,2,2,2,2,3,3,3 --radix 3   | 0 10 11 12 20 210 211 212      | 8/9
            """)
    void lengthsGiveACode(String lengths, String words, String kraftSum) throws Exception {
        JsonObject code = json(new CheckCommand(), "--lengths " + lengths).getAsJsonObject();
        assertThat(String.join(" ", column(code.get("symbols"), "codeword"))).isEqualTo(words);
        assertThat(code.get("exactKraftSum").getAsString()).isEqualTo(kraftSum);
    }

    @Test
    void lengthsWithNoCodeSayWhereTheWordsRunOut() throws Exception {
        assertThat(run(new CheckCommand(), "--lengths 1,2,2,2"))
                .contains("Kraft sum: 5/4", "at length 2 there is room for 2 of the 3 needed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00 01 10 11 --source 1/2,1/4,1/8,1/8     | 2     | 1/4
            0111 011 01 0 --source .5 .3 .1 .1       | 16/5  | 3/2
            y=10 x=0 z=11 --source x=2 y=1 z=1       | 3/2   | 0
            y=10 x=0 z=11 --source 2 1 1             | 7/4   | 1/4
            0 10 11 --source x=2 y=1 z=1             | 3/2   | 0
            a=0 b=10 c=11 --text aaab                | 5/4   | 1/4
            --lengths 1,2,3,4 --source 5,5,10,80     | 73/20 | 47/20
            0 1 00 11 --source 1,1,1,1               | 3/2   | -1/2
            """)
    void aCodeIsMeasuredOnASource(String arguments, String meanLength, String cost) throws Exception {
        JsonObject code = json(new CheckCommand(), arguments).getAsJsonObject();
        assertThat(code.get("exactMeanLength").getAsString()).isEqualTo(meanLength);
        assertThat(code.get("exactCost").getAsString()).isEqualTo(cost);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            huffman 1,1,1,1 --actual 4,2,1,1                   | .25      | 2
            shannon 1,1023 --actual .5,.5                      | 4.000705 | 5.5
            huffman .34,.33,.32,.01 --actual .01,.01,.97,.01   | 1.450597 | 2.97
            huffman x=3 y=1 --actual y=3 x=1                   | 0.792481 | 1
            tunstall .7,.2,.1 --actual .7,.2,.1                | 0        | 1.369863
            """)
    void aCodeForAnotherSourceShowsItsCost(String arguments, double divergence, double length) throws Exception {
        JsonObject actual = json(new CodeCommand(), arguments).getAsJsonObject().getAsJsonObject("actual");
        assertThat(actual.get("relativeEntropy").getAsDouble()).isCloseTo(divergence, within(1e-6));
        assertThat(actual.get("meanLength").getAsDouble()).isCloseTo(length, within(1e-6));
    }

    @Test
    void twoColumnsOfOneTableAreTwoSources(@TempDir Path folder) throws Exception {
        Path table = Files.writeString(folder.resolve("t.csv"), "letter,guess,truth\na,1,4\nb,1,2\nc,1,1\nd,1,1\n");
        assertThat(run(new CodeCommand(), "huffman --weights guess --actual-weights truth --table", table.toString()))
                .contains("Cost 0.2500");
    }

    @Test
    void mistakesAreNamed() {
        assertRefused(new CheckCommand(), "--lengths 1,0", "'0' is not a whole number from 1");
        assertRefused(new CheckCommand(), "0 1 --lengths 1,1", "not both");
        assertRefused(new CheckCommand(), "--lengths 1,1,1 --source 1,1,1", "no code has these lengths");
        assertRefused(new CheckCommand(), "0 1 --source 1,1,1", "there are 3 for the 2 symbols");
        assertRefused(new CheckCommand(), "x=0 y=1 --source x=1 z=1", "the source has 'z'");
        assertRefused(new CheckCommand(), "a=0 b=1 --source x=1 y=1", "the source has 'x'");
        assertRefused(new CodeCommand(), "huffman 1,0,1 --actual 1,1,1", "the source has 'b'");
    }
}
