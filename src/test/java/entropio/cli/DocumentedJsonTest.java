package entropio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each row of the manual's JSON tables names just the members that are printed. */
class DocumentedJsonTest {
    private static final Pattern NAME = Pattern.compile("`(\\w+)`");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            code huffman           | code huffman 3,2,1           |
            code huffman           | code sfe 3,2,1               |
            code tunstall          | code tunstall 3,2,1          |
            huffman --steps        | code huffman 3,2,1           | --steps
            fano --steps           | code fano 3,2,1              | --steps
            shannon --steps        | code shannon 3,2,1           | --steps
            tunstall --steps       | code tunstall 3,2,1          | --steps
            --actual               | code huffman 3,2,1           | --actual 1,2,3
            check                  | check 0 01 10                |
            --source               | check 0 1                    | --source 1,2
            --encode               | check 0 1                    | --encode ab
            --decode               | check 0 1                    | --decode 01
            --flip N               | check 0 1 --encode ab        | --flip 1
            --flip all             | check 0 1 --encode ab        | --flip all
            trace arithmetic       | trace arithmetic bac 2,5,3   |
            trace adaptive-huffman | trace adaptive-huffman abca  |
            """)
    void theToolkit(String row, String command, String option) throws IOException {
        JsonElement printed = print(option == null ? command : command + " " + option);
        if (option != null) {
            print(command).getAsJsonObject().keySet().forEach(printed.getAsJsonObject()::remove);
        }
        assertThat(members(printed)).isEqualTo(documented("cli-codes.md", row));
    }

    @Test
    void lengths() throws IOException {
        Set<String> printed = members(print("check --lengths 1,1,1"));
        printed.removeAll(List.of("uniquelyDecodable", "radix", "kraftSum", "exactKraftSum"));
        assertThat(printed).isEqualTo(documented("cli-codes.md", "--lengths"));
    }

    @ParameterizedTest
    @CsvSource({"0 0, singular", "0 00, non-singular", "0 01, uniquely-decodable", "0 1, prefix"})
    void classes(String words, String name) throws IOException {
        assertThat(print("check " + words).getAsJsonObject().get("class").getAsString())
                .isEqualTo(name);
        assertThat(row("cli-codes.md", "check")).containsPattern("[( ]" + name + "[,) ]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"analyze", "bench --seconds 0 --codec huffman"})
    void theReports(String command, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("sound"), Shell.sound(8000));
        assertThat(members(print(command, file.toString()))).isEqualTo(documented("cli.md", command.split(" ", -1)[0]));
    }

    private static JsonElement print(String command, String... files) throws IOException {
        List<String> words = new ArrayList<>(List.of((command + " --json").split(" ", -1)));
        words.addAll(List.of(files));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(SubcommandRunner.run(Subcommand.named(words.remove(0)), words, out))
                .isZero();
        return JsonParser.parseString(out.toString(UTF_8));
    }

    private static Set<String> members(JsonElement json) {
        Set<String> names = new TreeSet<>();
        if (json instanceof JsonObject object) {
            names.addAll(object.keySet());
            object.asMap().values().forEach(value -> names.addAll(members(value)));
        } else if (json instanceof JsonArray array) {
            array.forEach(value -> names.addAll(members(value)));
        }
        return names;
    }

    private static Set<String> documented(String page, String command) throws IOException {
        return NAME.matcher(row(page, command))
                .results()
                .map(name -> name.group(1))
                .collect(toCollection(TreeSet::new));
    }

    private static String row(String page, String command) throws IOException {
        String text = Files.readString(Path.of("docs", page));
        return text.substring(text.indexOf("## JSON"))
                .lines()
                .filter(line -> line.startsWith("| `" + command + "`"))
                .findFirst()
                .orElseThrow()
                .split("\\|", -1)[2];
    }
}
