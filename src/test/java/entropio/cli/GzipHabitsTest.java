package entropio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.Options;
import entropio.cli.Shell.Outcome;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class GzipHabitsTest extends ShellTestBase {
    @Test
    void aFileComesBackWithItsModeAndTime() throws Exception {
        FileTime time = FileTime.from(Instant.parse("2001-02-03T04:05:06Z"));
        Files.setLastModifiedTime(shell.file("notes"), time);
        shell.run("chmod 750 notes; entropio notes; mv notes original; entropio -d notes.eio")
                .quietly();

        assertThat(shell.files()).containsExactly("notes", "notes.eio", "original");
        assertThat(shell.file("notes")).hasBinaryContent(NOTES);
        for (String name : List.of("notes", "notes.eio")) {
            assertThat(Files.getLastModifiedTime(shell.file(name))).isEqualTo(time);
            assertThat(Files.getPosixFilePermissions(shell.file(name)))
                    .isEqualTo(PosixFilePermissions.fromString("rwxr-x---"));
        }
    }

    @Test
    void tarWorksBothWays() throws Exception {
        shell.write("tree/deep/more", Shell.prose(300_000));
        shell.run("""
                tar --use-compress-program entropio -cf all.tar.eio notes tree
                mkdir back
                tar --use-compress-program entropio -xf all.tar.eio -C back
                cmp notes back/notes
                diff -r tree back/tree
                """).quietly();
        assertThat(Files.size(shell.file("all.tar.eio"))).isLessThan(100_000);
    }

    @Test
    void severalInputsJoinOnStdoutAndPipesCanBeNamed() throws Exception {
        String out = shell.run("echo two | entropio -1c <(echo one) - /dev/null | entropio -dc")
                .quietly();
        assertThat(out).isEqualTo("one\ntwo\n");
    }

    @Test
    void awkwardNamesWork() throws Exception {
        String out = shell.run("""
                names=('naïve 文 file' -dash bench @notes "$(printf 'n%.0s' {1..251})")
                for name in "${names[@]}"; do echo "$name" > "./$name"; done
                entropio --rm -- "${names[@]}"
                entropio -d --rm ./*.eio
                cat -- "${names[@]:0:4}"
                """).quietly();
        assertThat(out).isEqualTo("naïve 文 file\n-dash\nbench\n@notes\n");
        assertThat(shell.files()).hasSize(6).noneMatch(name -> name.endsWith(".eio"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void namesThatAreNotValidTextKeepTheirBytes() throws Exception {
        String out = shell.run("""
                mkdir d; echo a > d/$'\\xe9'; echo b > d/$'\\xe8'
                entropio -rf1 --rm d; entropio -dr --rm d
                cat d/$'\\xe9' d/$'\\xe8'; rm -r d
                """).quietly();
        assertThat(out).isEqualTo("a\nb\n");
        assertThat(shell.run("entropio notes -o $'\\xe9'").oneError()).contains("not valid UTF-8");
        assertThat(shell.files()).containsExactly("notes");
    }

    @Test
    void recursionPassesOverLinksAndWhatIsAlreadyCompressed() throws Exception {
        shell.write("tree/a/b", NOTES);
        pack("tree/old.eio", NOTES, Options.defaults());
        Outcome outcome = shell.run("ln -s ../notes tree/link; entropio -r --rm tree");

        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).hasLineCount(1).contains("tree/link", "skipped");
        assertThat(shell.files()).containsExactly("notes", "tree/a/b.eio", "tree/link", "tree/old.eio");
    }

    @Test
    void listingGivesTheCodecsAndSizes() throws Exception {
        pack("quick.eio", NOTES, Options.defaults());
        List<String> lines =
                shell.run("entropio notes; entropio -l *.eio").quietly().lines().toList();

        assertThat(lines).hasSize(4);
        assertThat(lines.get(1))
                .contains("ppm", "20,000", "notes.eio", String.format("%,d", Files.size(shell.file("notes.eio"))));
        assertThat(lines.get(2)).contains("huffman", "quick.eio");
        assertThat(lines.get(3)).contains("40,000");
    }

    @Test
    void aDictionaryShrinksAMessageAndIsNeededToReadIt() throws Exception {
        shell.run("""
                tail -c 200 notes > message
                entropio -o plain.eio message
                entropio -D notes message
                entropio -dc -D notes message.eio | cmp - message
                """).quietly();
        assertThat(Files.size(shell.file("message.eio"))).isLessThan(Files.size(shell.file("plain.eio")));
        assertThat(shell.run("entropio -t message.eio").oneError()).contains("message.eio", "dictionary", "-D");
    }

    @Test
    void theBytesDoNotDependOnTheThreads() throws Exception {
        shell.write("long", Shell.prose(500_000));
        String listing = shell.run("""
                entropio -3 --independent --block-size 64K long
                entropio -3c -T0 --block-size=64KiB long | cmp - long.eio
                entropio -dc -T 3 long.eio | cmp - long
                entropio -l long.eio
                """).quietly();
        assertThat(listing).contains("independent");
    }

    @Test
    void helpVersionAndCompletionDescribeTheCommands() throws Exception {
        assertThat(shell.run("entropio --help").quietly()).contains("--codec", "Examples:", "recover", "tunstall");
        assertThat(shell.run("entropio -V").quietly()).startsWith("entropio ");
        String offered = shell.run("""
                source <(entropio completion)
                set +e
                COMP_LINE='entropio --codec mar' COMP_WORDS=(entropio --codec mar) COMP_CWORD=2
                _complete_entropio 2>/dev/null
                echo "${COMPREPLY[@]}"
                """).quietly();
        assertThat(offered).contains("markov-1", "markov-2").doesNotContain("ppm");
    }

    @Test
    void compressingLoadsNoneOfTheSlowLibraries() throws Exception {
        shell.run("TEST_OPTIONS=-Xlog:class+load:file=classes entropio notes").quietly();
        assertThat(Files.readString(shell.file("classes")))
                .contains("entropio.cli.Main")
                .doesNotContain(" picocli.", " com.google.", " me.tongfei.", " org.apache.");
    }
}
