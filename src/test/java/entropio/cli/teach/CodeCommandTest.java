package entropio.cli.teach;

import static entropio.cli.teach.InProcess.assertRefused;
import static entropio.cli.teach.InProcess.column;
import static entropio.cli.teach.InProcess.json;
import static entropio.cli.teach.InProcess.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeCommandTest {
    @Test
    void printsTheWordsAndTheMeasures() throws Exception {
        assertThat(run(new CodeCommand(), "huffman .4,.3,.2,.1")).isEqualTo("""
                Symbol Probability Codeword Length
                a 0.4 0 1
                b 0.3 10 2
                c 0.2 110 3
                d 0.1 111 3

                Measure Huffman
                Entropy 1.8464
                Mean length 1.9000
                Variance 0.6900
                Efficiency 0.9718
                Redundancy 0.0282
                Kraft sum 1

                Entropy and length are in bits per symbol.
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            huffman 4 2 2 1 1                   | 0 10 110 1110 1111 | 11/5
            Huffman --min-variance 4 2 2 1 1    | 00 01 10 110 111   | 11/5
            huffman --max-length 2 4 3 2 1      | 00 01 10 11        | 2
            huffman --radix 3 6 3 3 2 2 2       | 0 10 11 12 20 21   | 5/3
            block-huffman .7 .3                 | 0 10 110 111       | 181/100
            shannon .4 .3 .2 .1                 | 00 01 101 1110     | 12/5
            fano 4 2 2 1 1                      | 0 10 110 1110 1111 | 11/5
            fano --latest-cut 4 2 2 1 1         | 00 01 10 110 111   | 11/5
            shannon-fano-elias 1/4 1/2 1/8 1/8  | 001 10 1101 1111   | 11/4
            huffman --normalize .33 .33         | 0 1                | 1
            huffman --text a_aab                | 10 0 11            | 7/5
            """)
    void optionsShapeTheCode(String arguments, String words, String meanLength) throws Exception {
        JsonObject code = json(new CodeCommand(), arguments).getAsJsonObject();
        assertThat(String.join(" ", column(code.get("symbols"), "codeword"))).isEqualTo(words);
        assertThat(code.get("exactMeanLength").getAsString()).isEqualTo(meanLength);
    }

    @Test
    void tunstallListsItsWords() throws Exception {
        JsonObject code = json(new CodeCommand(), "tunstall .7 .2 .1").getAsJsonObject();
        assertThat(column(code.get("words"), "word")).containsExactly("aaa", "aab", "aac", "ab", "ac", "b", "c");
        assertThat(code.get("rate").getAsDouble()).isCloseTo(1.369863, within(1e-6));
        assertThat(run(new CodeCommand(), "tunstall --max-words 7 .7 .3"))
                .contains("aaaab 0.07203 001", "Mean word length 3.0731", "Kraft sum 7/8", "spare codeword 111");
    }

    @Test
    void allPutsTheCodesSideBySide() throws Exception {
        assertThat(run(new CodeCommand(), "all x=1/2 y=1/3 z=1/6 never=0"))
                .contains("z 1/6 11 110 11 1110", "never 0 - - - -", "Kraft sum 1 7/8 1 7/16", "Rate 1.6364");
        assertThat(column(json(new CodeCommand(), "all 1"), "method"))
                .containsExactly("huffman", "shannon", "fano", "shannon-fano-elias", "tunstall");
        assertThat(column(json(new CodeCommand(), "all -r 3 1 2"), "method"))
                .hasSize(4)
                .doesNotContain("tunstall");
    }

    @Test
    void blocksAreMeasuredPerSymbolToo() throws Exception {
        assertThat(run(new CodeCommand(), "huffman --block 3 sun=70% rain=30%"))
                .contains("sun rain sun 0.147", "Mean length 2.7260", "Length per symbol 0.9087");
    }

    @Test
    void fileGivesTheFrequenciesOfItsBytesAndIsNeverReplaced(@TempDir Path folder) throws Exception {
        String file = Files.write(folder.resolve("data"), new byte[] {'a', ' ', 'a', 27})
                .toString();
        assertThat(run(new CodeCommand(), "huffman --file", file))
                .contains("0x1B 0.25", "space 0.25", "a 0.5")
                .isEqualTo(run(new CodeCommand(), "huffman", file));
        assertThatThrownBy(() -> run(new CodeCommand(), "huffman", file, "--html", file))
                .hasMessageContaining("is an input");
        String empty = Files.createFile(folder.resolve("empty")).toString();
        assertThatThrownBy(() -> run(new CodeCommand(), "huffman", empty)).hasMessageContaining("empty: is empty");
    }

    @Test
    void symbolsStayTextOnTheTerminalAndThePage(@TempDir Path folder) throws Exception {
        Path page = folder.resolve("tree.html");
        assertThat(run(new CodeCommand(), "all </script><img>=1 \u001Bc=2 --html", page.toString()))
                .contains("\\x1Bc")
                .doesNotContain("\u001B");
        assertThat(Files.readString(page))
                .contains("&lt;img&gt;", "draw('chart5', tree, ")
                .doesNotContain("<img>", "\u001B");
    }

    @Test
    void treeTooLargeToReadIsLeftOutWithAReason(@TempDir Path folder) throws Exception {
        Path page = folder.resolve("tree.html");
        run(new CodeCommand(), "shannon --block 10 1 1 --html", page.toString());
        assertThat(Files.readString(page)).contains("it has 1,024 leaves").doesNotContain("<script");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            shannon-fano 1 1                 | use shannon for the lengths
            arithmetic 1 1                   | entropio trace arithmetic
            .5,.5                            | '.5,.5' is not a method
            huffman                          | the source is missing
            huffman --radx 3 1 1             | unknown option '--radx'
            huffman --text ab 1 1            | give one source
            huffman --radix 1 1 1            | the radix is 1
            huffman --block 0 1 1            | the block length is 0
            huffman --block 40 1 1           | 2^40 blocks
            huffman --block 16 1e-99 1 --normalize | too long to list
            huffman --max-length 1 1 1 1     | need at least 2
            shannon --min-variance 1 1       | --min-variance applies only to huffman
            tunstall --radix 3 1 1           | binary
            tunstall --bits 17 1 1           | --bits is 17
            tunstall --bits 1 1 1 1          | cannot cover 3 symbols
            tunstall --bits 16 999999 1      | too long to list
            """)
    void mistakesAreNamed(String arguments, String message) {
        assertRefused(new CodeCommand(), arguments, message);
    }
}
