package entropio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import entropio.Options;
import entropio.cli.Shell.Outcome;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NothingIsLostTest extends ShellTestBase {
    private static final byte[] OLD = "the old target".getBytes(UTF_8);
    private static final Set<PosixFilePermission> PRIVATE = PosixFilePermissions.fromString("rw-------");

    @Test
    void anExistingTargetIsReplacedOnlyByForce() throws Exception {
        shell.write("notes.eio", OLD);
        assertThat(shell.run("entropio --rm notes").oneError()).contains("notes.eio", "-f");
        assertThat(shell.file("notes.eio")).hasBinaryContent(OLD);
        shell.run("entropio -f notes; entropio -dc notes.eio | cmp - notes").quietly();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "entropio -f --rm notes -o ./notes",
                "ln -s notes link; entropio -f notes -o link",
                "entropio -f -o notes < notes",
                "entropio -c notes >> notes",
                "echo hello | entropio -f -D notes -o notes",
                "entropio -D notes --rm notes",
                "entropio analyze notes --html notes"
            })
    void whatIsReadIsNeverOverwrittenOrLost(String script) throws Exception {
        shell.run(script).oneError();
        assertThat(shell.file("notes")).hasBinaryContent(NOTES);
    }

    @Test
    void aDamagedFileLeavesEverythingAsItWas() throws Exception {
        damageMiddle(pack("notes.eio", Shell.prose(400_000), Options.defaults().withBlockSize(1 << 16)));
        assertThat(shell.run("entropio -df --rm notes.eio").oneError()).startsWith("entropio: notes.eio: ");
        assertThat(shell.files()).containsExactly("notes", "notes.eio");
        assertThat(shell.file("notes")).hasBinaryContent(NOTES);
    }

    @Test
    void aDiskThatFillsUpLeavesEverythingAsItWas() throws Exception {
        shell.write("notes.eio", OLD);
        assertThat(shell.run("ulimit -f 2; entropio -1f --rm notes").oneError()).startsWith("entropio: notes.eio: ");
        assertThat(shell.files()).containsExactly("notes", "notes.eio");
        assertThat(shell.file("notes.eio")).hasBinaryContent(OLD);
    }

    @ParameterizedTest
    @ValueSource(strings = {"entropio -c --rm notes > /dev/full", "entropio --help > /dev/full"})
    @EnabledOnOs(OS.LINUX)
    void aFullStdoutIsAnError(String script) throws Exception {
        assertThat(shell.run(script).oneError()).contains("stdout", "No space left");
        assertThat(shell.file("notes")).exists();
    }

    @Test
    void theSourceIsKeptWhenTheOutputIsNoFile() throws Exception {
        Outcome outcome = shell.run("mkfifo pipe; cat pipe > copy & entropio --rm -o pipe notes; wait");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).contains("kept");
        assertThat(shell.file("notes")).exists();
        assertThat(shell.file("copy")).isNotEmptyFile();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFailedReadWritesNoEndMark() throws Exception {
        assertThat(shell.run("exec 3> unreadable; entropio <&3 > part.eio").oneError())
                .contains("stdin");
        shell.run("entropio -t part.eio").oneError();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aKillInMidWriteLeavesTheOldTarget(boolean outright) throws Exception {
        Files.setPosixFilePermissions(shell.write("target", OLD), PRIVATE);
        Process process = shell.start("exec entropio -1f --block-size 64K -o target");
        try (OutputStream feed = process.getOutputStream()) {
            // More than a block and a pipe's buffer, so that writing has begun when this returns.
            feed.write(Shell.prose(1 << 20));
            feed.flush();
            assertThat(shell.files()).hasSize(3).first().asString().endsWith(".tmp");
            assertThat(Files.getPosixFilePermissions(shell.file(shell.files().get(0))))
                    .isEqualTo(PRIVATE);
            assertThat(
                            outright
                                    ? process.toHandle().destroyForcibly()
                                    : process.toHandle().destroy())
                    .isTrue();
            assertThat(shell.finish(process).status()).isEqualTo(outright ? 137 : 143);
        }
        assertThat(shell.file("target")).hasBinaryContent(OLD);
        if (!outright) {
            assertThat(shell.files()).containsExactly("notes", "target");
        }
    }
}
