package entropio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import entropio.Options;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A name for an open descriptor adds to whatever is behind it. */
@EnabledOnOs(OS.LINUX)
class DescriptorsTest extends ShellTestBase {
    @BeforeEach
    void makeLog() throws Exception {
        pack("h.eio", "hello\n".getBytes(UTF_8), Options.defaults());
        shell.write("log", "old\n".getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "entropio -d -f -o /dev/fd/1 h.eio >> log",
                "entropio -d -o /proc/thread-self/fd/2 h.eio 2>> log",
                "ln -s /dev/fd fds; ln -s fds/5 link; entropio -df -o link h.eio 5>> log",
                "exec 7>> log; entropio -df -o /proc/$$/fd/7 h.eio; true",
                "entropio recover -qf -o /dev/stderr h.eio 2>> log"
            })
    void dataIsAppended(String script) throws Exception {
        shell.run(script).quietly();
        assertThat(shell.file("log")).hasContent("old\nhello\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "entropio analyze --html /dev/stdout notes >> log",
                "entropio code huffman 1,2 --html /dev/fd/3 3>> log",
                "entropio check 0 1 --html - >> log"
            })
    void pagesAreAppended(String script) throws Exception {
        shell.run(script).quietly();
        assertThat(shell.file("log")).content().startsWith("old\n").contains("<!DOCTYPE html>", "</html>");
    }

    @Test
    void aDescriptorThatIsNotOpenForWritingIsRefused() throws Exception {
        assertThat(shell.run("entropio -df -o /dev/fd/5 h.eio 5< log").oneError())
                .contains("not open for writing");
        assertThat(shell.run("entropio -df -o /dev/fd/200 h.eio").oneError()).contains("not open for writing");
        assertThat(shell.file("log")).hasContent("old\n");
    }

    @Test
    void aDescriptorIsNoSourceToRenameOrDelete() throws Exception {
        assertThat(shell.run("ln -s /dev/fd/0 in; entropio in < notes").oneError())
                .contains("-c or -o");
        assertThat(shell.run("entropio --rm in -o out < notes").err()).contains("kept");
        assertThat(shell.file("in")).isSymbolicLink();
    }
}
