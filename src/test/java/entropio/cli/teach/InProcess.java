package entropio.cli.teach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import entropio.cli.report.UserException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Runs a command without the cost of a process. Arguments are split at spaces, and _ stands for a space. */
final class InProcess {
    private InProcess() {}

    /** {@return what the command prints, its remarks first, with each run of spaces made one} */
    static String run(Callable<Integer> command, String arguments, String... more) throws Exception {
        StringWriter out = new StringWriter();
        Stream<String> words = Arrays.stream(arguments.split(" ")).map(word -> word.replace('_', ' '));
        new CommandLine(command)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(out))
                .parseArgs(Stream.concat(words, Stream.of(more)).toArray(String[]::new));
        assertThat(command.call()).isZero();
        return out.toString().replaceAll(" +", " ").replace(System.lineSeparator(), "\n");
    }

    static JsonElement json(Callable<Integer> command, String arguments) throws Exception {
        return JsonParser.parseString(run(command, arguments, "--json"));
    }

    /** {@return one member of each object in an array} */
    static List<String> column(JsonElement array, String member) {
        return array.getAsJsonArray().asList().stream()
                .map(row -> row.getAsJsonObject().get(member).getAsString())
                .toList();
    }

    static void assertRefused(Callable<Integer> command, String arguments, String message) {
        assertThatThrownBy(() -> run(command, arguments))
                .isInstanceOf(UserException.class)
                .hasMessageContaining(message);
    }
}
