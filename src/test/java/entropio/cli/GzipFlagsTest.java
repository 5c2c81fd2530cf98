package entropio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import entropio.Options;
import entropio.cli.Shell.Outcome;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags and habits that scripts written for gzip and xz rely on. */
class GzipFlagsTest extends ShellTestBase {
    @Test
    void flagsWithNothingToDoLeaveTheBytesAlone() throws Exception {
        shell.run("""
                entropio -1 notes
                entropio -1 -dz -nN --no-name --name --silent -a --synchronous --to-stdout notes > again
                cmp again notes.eio
                entropio --uncompress -nc notes.eio | cmp - notes
                """).quietly();
        assertThat(shell.run("entropio -ac notes > /dev/null").err()).contains("--ascii is ignored");
        assertThat(shell.run("entropio -L").quietly()).contains("Apache License");
    }

    @Test
    void aChosenSuffixIsAddedAndRemovedAndTheStandardOneStillCounts() throws Exception {
        pack("old.eio", NOTES, Options.defaults());
        shell.run("""
                mkdir d; mv notes old.eio d
                entropio -r1 --rm -S '-é %?' d
                [ "$(echo d/*)" = 'd/notes-é %? d/old.eio' ]
                entropio -dr --rm --suffix='-é %?' d
                """).quietly();
        assertThat(shell.files()).containsExactly("d/notes", "d/old");
        assertThat(shell.file("d/notes")).hasBinaryContent(NOTES);
    }

    @Test
    void aCompressedFileIsFoundWithoutItsSuffix() throws Exception {
        pack("packed.eio", NOTES, Options.defaults());
        shell.run("entropio -d --rm packed").quietly();
        assertThat(shell.files()).containsExactly("notes", "packed");
    }

    @Test
    void aFileThatHasTheSuffixIsPassedOverWithAWarning() throws Exception {
        pack("old.eio", NOTES, Options.defaults());
        Outcome outcome = shell.run("entropio -1 --rm *");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).hasLineCount(1).contains("old.eio: already ends in .eio");
        assertThat(shell.files()).containsExactly("notes.eio", "old.eio");
    }

    @Test
    void forcedRestoringToStdoutCopiesPlainData() throws Exception {
        pack("packed.eio", "packed ".getBytes(UTF_8), Options.defaults());
        String out = shell.run("""
                printf 'plain text ' > plain; printf ab > short; : > empty
                printf ' piped' | entropio -dcf plain packed.eio empty short -
                """).quietly();
        assertThat(out).isEqualTo("plain text packed ab piped");
        shell.run("entropio -dc plain").oneError();
        shell.run("entropio -df plain -o copy").oneError();
        damageMiddle(pack("damaged.eio", NOTES, Options.defaults()));
        shell.run("entropio -dcf damaged.eio").oneError();
    }

    @Test
    void quietListingHasGzipsColumns() throws Exception {
        long size = Files.size(pack("packed.eio", NOTES, Options.defaults()));
        assertThat(shell.run("entropio -lq packed.eio").quietly().strip().split(" +"))
                .containsExactly(
                        "" + size, "20000", String.format(Locale.ROOT, "%.1f%%", 100 - size / 200.0), "packed");
    }

    @Test
    void theEnvironmentCanMakeItDeleteSourcesAsGzipDoes() throws Exception {
        shell.run("""
                export ENTROPIO_OPT='--rm -1'
                entropio -c notes > copy.eio; entropio notes; [ ! -e notes ]
                entropio -d notes.eio; entropio -dk copy.eio
                """).quietly();
        assertThat(shell.files()).containsExactly("copy", "copy.eio", "notes");
    }

    @Test
    void holesComeBackAsHoles() throws Exception {
        byte[] data = new byte[16 << 20];
        data[data.length - 1] = 1;
        pack("holes.eio", data, Options.defaults());
        assumeTrue(
                shell.run("truncate -s 16M probe; [ $(du -k probe | cut -f1) -lt 100 ]")
                                .status()
                        == 0,
                "needs holes");
        String out = shell.run("entropio -d holes.eio; du -k holes | cut -f1").quietly();
        assertThat(Integer.parseInt(out.strip())).isLessThan(100);
        assertThat(Files.readAllBytes(shell.file("holes"))).isEqualTo(data);
    }

    @Test
    void rsyncableOutputIsTheSameOnAnyThreadsAndAChangeStaysLocal() throws Exception {
        shell.write("long", Shell.prose(600_000));
        shell.run("""
                e() { entropio -c --codec adaptive-arithmetic --rsyncable --block-size 32K "$@"; }
                e -T1 long > before
                e -T3 long | cmp - before
                (echo inserted; cat long) | e -T1 > after
                e < /dev/null | cat - before | entropio -d | cmp - long
                """).quietly();
        byte[] before = Files.readAllBytes(shell.file("before"));
        assertThat(Files.readAllBytes(shell.file("after")))
                .endsWith(Arrays.copyOfRange(before, before.length / 10, before.length));
    }

    @Test
    void aMistypedCommandDoesNothing() throws Exception {
        assertThat(shell.run("entropio analyse notes").oneError()).contains("did you mean 'entropio analyze'");
        assertThat(shell.run("entropio -v analyze notes").oneError()).contains("must come first");
        assertThat(shell.files()).containsExactly("notes");

        shell.run("entropio -1 -- analyse notes").oneError();
        shell.run("cp notes analyse; entropio analyse").quietly();
        assertThat(shell.files()).containsExactly("analyse", "analyse.eio", "notes", "notes.eio");
    }

    @ParameterizedTest
    @CsvSource({
        "Bench, bench",
        "tarce, trace",
        "recovery, recover",
        "ana, analyze",
        "decompress, -d",
        "notes,",
        "code.c,",
        "a,"
    })
    void nearWordsAreKnown(String typed, String meant) {
        assertThat(Misspelling.meant(typed)).isEqualTo(Optional.ofNullable(meant));
    }

    @Test
    void aFileThatTheDefaultReaderRefusesIsAnnounced() throws Exception {
        Outcome outcome = shell.run("entropio --memory 2G notes");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).hasLineCount(1).contains("--memory 2G");
        shell.run("entropio -f --memory 1G notes").quietly();
    }

    @ParameterizedTest
    @ValueSource(strings = {"entropio -dc", "entropio -dcf -T2", "entropio -dc -T2 <(cat)"})
    void whatIsDecodedIsWrittenWhileThePipePauses(String command) throws Exception {
        byte[] packed = Files.readAllBytes(pack(
                "blocks.eio",
                NOTES,
                Options.defaults().withIndependentBlocks(true).withBlockSize(5000)));
        Path restored = shell.write("restored", new byte[0]);
        Process process = shell.start(command + " > restored");
        try (OutputStream feed = process.getOutputStream()) {
            feed.write(packed, 0, packed.length - 1);
            feed.flush();
            for (int wait = 0; wait < 1000 && Files.size(restored) < NOTES.length; wait++) {
                Thread.sleep(20);
            }
            assertThat(restored).hasBinaryContent(NOTES);
            feed.write(packed[packed.length - 1]);
        }
        shell.finish(process).quietly();
    }
}
