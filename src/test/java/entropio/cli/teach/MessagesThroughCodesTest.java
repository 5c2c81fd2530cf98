package entropio.cli.teach;

import static entropio.cli.teach.InProcess.assertRefused;
import static entropio.cli.teach.InProcess.column;
import static entropio.cli.teach.InProcess.json;
import static entropio.cli.teach.InProcess.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessagesThroughCodesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "huffman",
                "huffman -r 3",
                "huffman --tree-words",
                "block-huffman",
                "shannon",
                "fano",
                "sfe",
                "tunstall"
            })
    void whatIsEncodedDecodesAndEveryFlipIsCounted(String method) throws Exception {
        JsonObject sent = json(new CodeCommand(), method + " .7,.2,.1 --encode abacbaaaca --flip all")
                .getAsJsonObject();
        String digits = sent.getAsJsonObject("encoded").get("digits").getAsString();
        assertThat(column(sent.get("flips"), "lost")).hasSize(digits.length());
        assertThat(run(new CodeCommand(), method + " .7,.2,.1 --decode " + digits)
                        .replace(" ", ""))
                .contains("has1parsing", "\nabacbaaaca");
        for (int place = 1; place <= digits.length(); place += 7) {
            assertThat(run(new CodeCommand(), method + " .7,.2,.1 --encode abacbaaaca --flip " + place))
                    .contains("costs " + column(sent.get("flips"), "lost").get(place - 1) + " of");
        }
    }

    @Test
    void aFlippedBitPutsABlockCodeOutOfStep() throws Exception {
        assertThat(
                        run(
                                new CheckCommand(),
                                "aaa=00 aab=11 aba=010 baa=011 bba=1000 bab=1001 abb=1010 bbb=1011 --decode 001100110011 --flip 2"))
                .contains(
                        "Sent: 0[0] 11 00 11 00 11",
                        "Received: 0[1]1 1001 1001 1\n",
                        "Decoded baa bab bab",
                        "costs 6 of 6 symbols",
                        "with 1 left over");
    }

    @Test
    void aFlippedBitChangesOneWordOfATunstallCode() throws Exception {
        assertThat(run(new CodeCommand(), "tunstall .7,.3 --encode aaaaabaaaaab --flip 2"))
                .contains("Received: 0[1]0 110 001", "back in step");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 01 11 --encode abc --flip 2             | Sent: 0 [0]1 11
            0 01 10 --encode ac                       | It cannot be decoded, since ba is sent the same way
            .-,-... --encode s2_s1                    | Sent: -....- (6
            sun=0 light_rain=1 --encode light_rain,sun | Sent: 10 (2 bits
            --lengths 1,2,2 --encode cab              | Codewords: 11 0 10
            """)
    void aGivenCodeSendsMessages(String arguments, String line) throws Exception {
        assertThat(run(new CheckCommand(), arguments)).contains(line);
    }

    @Test
    void anUnfinishedTunstallWordIsEnded() throws Exception {
        assertThat(run(new CodeCommand(), "tunstall .7,.2,.1 --encode baa"))
                .contains("Codewords: 101 111", "Decoded: baa\n");
        assertThat(run(new CodeCommand(), "tunstall .7,.3 --encode b"))
                .contains("must be told its length", "Decoded: b\n");
    }

    @Test
    void thePageDrawsTheDamageAndKeepsSymbolsAsText(@TempDir Path folder) throws Exception {
        Path page = folder.resolve("flip.html");
        run(new CheckCommand(), "'</script><i>'=0 b=1 --encode b,</script><i> --flip 1 --html", page.toString());
        assertThat(Files.readString(page))
                .contains("function flip(", "&lt;/script&gt;&lt;i&gt;")
                .doesNotContain("</script><i>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            huffman 1,1 --encode abc           | has 'c', which is not among the symbols
            huffman 1,0,1 --encode b           | b
            huffman 1,1 --flip 1               | --flip needs a message
            huffman 1,1 --encode ab --flip 3   | from 1 to 2
            huffman 1,1 --encode ab --flip 0   | from 1 to 2
            block-huffman 1,1 --encode aba     | not whole blocks of 2
            huffman 1,1 --decode 012           | not one of the digits 01
            """)
    void mistakesAreNamed(String arguments, String message) {
        assertRefused(new CodeCommand(), arguments, message);
    }
}
