package entropio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The commands about codes, as real processes. Their details are tested in their own package. */
class CodeCommandsTest extends ShellTestBase {
    @Test
    void codeReadsAPipeAndWritesAPage() throws Exception {
        assertThat(shell.run("printf aaab | entropio code all --file - --html tree.html")
                        .quietly())
                .containsPattern("Entropy +0.8113");
        assertThat(shell.files()).containsExactly("notes", "tree.html");
    }

    @Test
    void aTableIsReadFromAFileOrAPipeAndItsBareNameSaysHow() throws Exception {
        shell.write("weights.csv", "symbol,p\na,0.4\nb,0.6\n".getBytes(UTF_8));
        assertThat(shell.run(
                                "entropio code huffman --table weights.csv; entropio trace arithmetic ba --table - < weights.csv")
                        .quietly())
                .containsPattern("Entropy +0.9710")
                .contains("[0.4, 0.64)");
        assertThat(shell.run("entropio code huffman weights.csv").err())
                .contains("its bytes were counted", "use --table weights.csv");
    }

    @Test
    void checkAndTraceAreSubcommands() throws Exception {
        assertThat(shell.run("entropio check 0 01 10; entropio trace arithmetic 'ñaña'")
                        .quietly())
                .contains("ambiguous string is 010", "Decoded: ñaña");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void textInAnotherEncodingIsRefusedAndNotMiscounted() throws Exception {
        assertThat(shell.run("entropio code huffman --text $'\\xe9\\xe8'").oneError())
                .contains("not valid UTF-8");
        assertThat(shell.run("LC_ALL=C entropio trace arithmetic 'ñé'").oneError())
                .contains("LC_ALL=C.UTF-8");
    }

    @Test
    void negativeValueIsOneLineThatNamesIt() throws Exception {
        assertThat(shell.run("entropio code huffman -.5,1.5").oneError()).contains("'-.5' is negative");
    }
}
