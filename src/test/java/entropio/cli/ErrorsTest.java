package entropio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import entropio.Options;
import entropio.cli.Shell.Outcome;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ErrorsTest extends ShellTestBase {
    @Test
    void eachBadFileGetsOneLineAndTheRestGoOn() throws Exception {
        byte[] whole = Files.readAllBytes(pack("good.eio", NOTES, Options.defaults()));
        shell.write("cut.eio", Arrays.copyOf(whole, whole.length - 3));
        shell.write("empty.eio", new byte[0]);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(shell.file("notes.gz")))) {
            out.write(NOTES);
        }
        Outcome outcome = shell.run("entropio -d $'no\\e[2J\\n.eio' notes.gz cut.eio empty.eio . '' good.eio");

        assertThat(outcome.status()).isOne();
        assertThat(outcome.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("entropio: no\\x1B[2J\\n.eio: No such file or directory"),
                        line -> assertThat(line).contains("notes.gz: ", "gzip"),
                        line -> assertThat(line).contains("cut.eio: "),
                        line -> assertThat(line).contains("empty.eio: "),
                        line -> assertThat(line).contains("directory", "-r"),
                        line -> assertThat(line).contains("name is empty"));
        assertThat(shell.file("good")).hasBinaryContent(NOTES);
        assertThat(shell.files()).doesNotContain("cut", "empty");
    }

    @Test
    void otherFormatsAreNamed() throws Exception {
        Map<String, String> starts = Map.of(
                "bzip2",
                "425a6839314159265359",
                "xz",
                "fd377a585a000004e6d6",
                "zstd",
                "28b52ffd045809000061",
                "zip",
                "504b03040a0000000000");
        for (Map.Entry<String, String> start : starts.entrySet()) {
            shell.write(start.getKey(), HexFormat.of().parseHex(start.getValue()));
        }
        assertThat(shell.run("entropio -d bzip2 xz zstd zip").err())
                .hasLineCount(4)
                .containsSubsequence("a bzip2 file", "an xz file", "a zstd file", "a zip file");
    }

    @Test
    void aClosedPipeEndsQuietly() throws Exception {
        pack("long.eio", Shell.prose(2_000_000), Options.defaults());
        Outcome outcome = shell.run("entropio -dc long.eio missing.eio | head -c 10");
        assertThat(outcome.out()).hasSize(10);
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.status()).isEqualTo(141);
    }

    @Test
    void limitsNameTheFlagThatRaisesThem() throws Exception {
        shell.run("entropio --memory 16M --order 4 notes; entropio -t --memory 16M --max-output 20000 notes.eio")
                .quietly();
        assertThat(shell.run("entropio -t --memory 4M notes.eio").oneError()).contains("4 MiB", "--memory");
        assertThat(shell.run("entropio -t --max-output 19999 notes.eio").oneError())
                .contains("--max-output");
    }

    @Test
    void aSmallHeapIsNamedAsTheCause() throws Exception {
        shell.write("zeros", new byte[40 << 20]);
        assertThat(shell.run(
                                "entropio --block-size 40M --codec huffman zeros; TEST_OPTIONS=-Xmx32m entropio -t zeros.eio")
                        .oneError())
                .contains("zeros.eio", "-Xmx");
    }

    @Test
    void aMistypedSubcommandOptionIsOneLine() throws Exception {
        assertThat(shell.run("entropio bench --cvs").oneError()).contains("--cvs", "entropio bench --help");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aTerminalGetsProgressButNoCompressedBytes() throws Exception {
        assumeTrue(shell.run("command -v script").status() == 0, "needs script(1) for a terminal");
        Outcome refused = shell.run("script -qec 'entropio < notes' /dev/null");
        assertThat(refused.status()).isOne();
        assertThat(refused.out()).contains("terminal", "-f");

        shell.tool("slowly", "while [ ! -e stop ]; do cat notes; sleep 0.1; done");
        shell.run("""
                script -qfec 'slowly | entropio -1 > out' screen < <(until [ -e stop ]; do sleep 0.1; done) &
                for attempt in {1..300}; do grep -qs '[0-9] MB/s' screen && break; sleep 0.1; done
                touch stop; wait
                """);
        assertThat(shell.file("screen")).content().containsPattern("stdin .*[0-9] MB/s");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void noBarIsDrawnOverAPager() throws Exception {
        assumeTrue(shell.run("command -v script").status() == 0, "needs script(1) for a terminal");
        pack("long.eio", Shell.prose(2_000_000), Options.defaults());
        shell.tool("pager", "head -c 1 > /dev/null; sleep 1; cat > /dev/null");
        assertThat(shell.run("script -qec 'entropio -dc long.eio | pager' /dev/null")
                        .quietly())
                .isEmpty();
    }
}
