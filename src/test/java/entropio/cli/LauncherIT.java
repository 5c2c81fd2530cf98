package entropio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import entropio.cli.Shell.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Tries bin/entropio in a small checkout of its own, where a stand-in for Maven supplies the packaged jar. */
class LauncherIT extends ShellTestBase {
    @BeforeEach
    void makeCheckout() throws Exception {
        Files.copy(Path.of(System.getProperty("entropio.cli.jar")), shell.file("built.jar"));
        shell.write("a checkout/bin/entropio", Files.readAllBytes(Path.of("bin/entropio")));
        shell.write("a checkout/pom.xml", NOTES);
        shell.write("a checkout/src/main/Source.java", NOTES);
        shell.tool("mvn", """
                cat > /dev/null
                echo noise from the build
                echo build >> ../builds
                echo half > target/entropio-cli.jar
                [ ! -e ../broken ] && sleep 0.3 && cp ../built.jar target/entropio-cli.jar || exit 1
                # An archive of classes that looks fresh spares the tests the making of one.
                [ -e ../archive ] || touch -t 209901010000 target/entropio-cli.jsa
                """);
        shell.run("""
                chmod +x 'a checkout/bin/entropio'
                mkdir links
                ln -s '../a checkout/bin/entropio' links/first
                ln -s links/first e
                """).quietly();
    }

    @Test
    void aPipelineBuildsOnceAndKeepsItsDataClean() throws Exception {
        Outcome outcome = shell.run("./e < notes | ./e -d");
        assertThat(outcome.out()).isEqualTo(new String(NOTES, UTF_8));
        assertThat(shell.file("builds")).hasContent("build");
    }

    @Test
    void linksNamedLikeZcatAndGunzipActSo() throws Exception {
        shell.run("./e -V; ln -s e eiocat; ln -s e uneio; ./e --rm notes");
        assertThat(shell.run("./eiocat notes.eio").quietly()).isEqualTo(new String(NOTES, UTF_8));
        assertThat(shell.file("notes")).doesNotExist();
        shell.run("./uneio notes.eio").quietly();
        assertThat(shell.file("notes")).hasBinaryContent(NOTES);
    }

    @Test
    void theShellWritesOnWhereWeLeftItsDescriptor() throws Exception {
        shell.run("echo two | ./e > two.eio; { echo one >&3; ./e -d two.eio -o /dev/fd/3; echo three >&3; } 3> log");
        assertThat(shell.file("log")).hasContent("one\ntwo\nthree");
    }

    @Test
    void aClosedStandardInputIsAnError() throws Exception {
        shell.run("./e -V; ./e notes <&-");
        assertThat(shell.file("notes.eio")).exists();
        assertThat(shell.run("./e -1 <&- > out.eio").oneError()).contains("stdin: Bad file descriptor");
    }

    @Test
    void onlyAChangedSourceCausesAnotherBuild() throws Exception {
        shell.run("./e -V");
        assertThat(shell.run("./e -V").quietly()).matches("entropio \\d+\\.\\d+\\.\\d+\\S*\n");
        shell.run("rm 'a checkout/src/main/Source.java'; ./e -V");
        assertThat(shell.file("builds")).hasContent("build\nbuild");
    }

    @Test
    void classesAreSavedOnceAndAnArchiveOfNoUseIsPassedOver() throws Exception {
        String loaded =
                "ENTROPIO_JAVA_OPTS=-Xlog:class+load:file=loaded ./e -c notes | ./e -d | cmp - notes; grep -c '(top)' loaded || true";
        shell.run("touch archive; ./e -V; touch made");
        assertThat(Integer.parseInt(shell.run(loaded).quietly().strip())).isPositive();
        assertThat(shell.run("find 'a checkout/target' -type f -newer made").quietly())
                .isEmpty();
        shell.run("cd 'a checkout/target'; rm -f entropio-cli.jsa; cp ../../notes entropio-cli.jsa")
                .quietly();
        assertThat(shell.run(loaded).quietly()).isEqualTo("0\n");
    }

    @Test
    void aFailedBuildLeavesNoJarAndNoLock() throws Exception {
        Outcome outcome = shell.run("touch broken; ./e -V");
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).endsWith("entropio: the build failed\n");
        assertThat(shell.file("a checkout/target")).isEmptyDirectory();
    }

    @Test
    void namesInOtherLettersWorkInAnAsciiLocale() throws Exception {
        Outcome outcome = shell.run("cp notes é文; LC_ALL=C ./e --rm é文; LC_ALL=POSIX ./e -dc é文.eio; rm é文.eio");
        assertThat(outcome.out()).isEqualTo(new String(NOTES, UTF_8));
    }

    @Test
    void theJarAloneCarriesTheManifestAndTheCharts() throws Exception {
        String jar = "\"$TEST_JAVA\" -jar built.jar ";
        assertThat(shell.run("mkdir from; printf a > from/a.txt; " + jar + "corpus fetch --from from")
                        .oneError())
                .contains("lacks aaa.txt");
        assertThat(shell.file("corpus/artificial/a.txt")).hasContent("a");
        shell.run(jar + "analyze notes --html page.html").quietly();
        assertThat(shell.file("page.html")).content().contains("Apache Software Foundation", "histogramChart");
    }
}
