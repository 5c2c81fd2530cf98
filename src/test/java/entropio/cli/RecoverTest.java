package entropio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import entropio.Codec;
import entropio.Entropio;
import entropio.Options;
import entropio.cli.Shell.Outcome;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RecoverTest extends ShellTestBase {
    private static final int BLOCK = 1 << 16;
    private static final byte[] DATA = Shell.prose(5 * BLOCK);
    private static final Options BLOCKS = Options.defaults().withBlockSize(BLOCK);

    @Test
    void independentBlocksSurviveOnBothSidesOfTheDamage() throws Exception {
        damageMiddle(pack("data.eio", DATA, BLOCKS.withIndependentBlocks(true)));
        Outcome outcome = shell.run("entropio recover data.eio");

        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).contains("131,072 to 196,607");
        byte[] expected = Arrays.copyOf(DATA, 4 * BLOCK);
        System.arraycopy(DATA, 3 * BLOCK, expected, 2 * BLOCK, 2 * BLOCK);
        assertThat(shell.file("data.recovered")).hasBinaryContent(expected);
    }

    @Test
    void anOrdinaryFileOfAnAdaptiveCodecIsSavedUpToTheDamage() throws Exception {
        damageMiddle(shell.write("data.eio", Entropio.compress(DATA, Codec.ADAPTIVE_ARITHMETIC, BLOCKS)));
        Outcome outcome = shell.run("entropio recover -c data.eio");

        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).contains("131,072");
        assertThat(outcome.out()).isEqualTo(new String(DATA, 0, 2 * BLOCK, UTF_8));
    }

    @Test
    void anIntactFileIsASuccess() throws Exception {
        pack("data.eio", DATA, BLOCKS);
        shell.run("entropio recover -q data.eio -o whole").quietly();
        assertThat(shell.file("whole")).hasBinaryContent(DATA);
    }

    @Test
    void aFileWithNothingToSaveLeavesNoOutput() throws Exception {
        assertThat(shell.run("entropio recover notes").oneError()).contains("notes: ");
        assertThat(shell.files()).containsExactly("notes");
    }
}
