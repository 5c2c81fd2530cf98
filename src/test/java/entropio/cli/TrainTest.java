package entropio.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import entropio.Entropio;
import entropio.MessageCodec;
import entropio.PresetDictionary;
import entropio.cli.Shell.Outcome;
import entropio.testing.MessageSamples;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TrainTest extends ShellTestBase {
    private static final List<String> ROWS = MessageSamples.CSV.make(300, 1).stream()
            .map(row -> new String(row, US_ASCII))
            .toList();

    @Test
    void linesGiveOneDictionaryHoweverTheyWereSavedAndItsGainIsTrue() throws Exception {
        shell.write("clean", String.join("\n", ROWS).getBytes(UTF_8));
        shell.write("saved", ("\uFEFF" + String.join("\r\n\r\n", ROWS) + "\r\n").getBytes(UTF_8));
        String report =
                shell.run("entropio train --lines clean --size 4k -o rows.dict").quietly();
        Outcome piped = shell.run("entropio train --lines - --size 4096 -o - < saved > piped.dict");

        byte[] content = Files.readAllBytes(shell.file("rows.dict"));
        assertThat(content.length).isBetween(3000, 4096);
        assertThat(shell.file("piped.dict")).hasBinaryContent(content);
        assertThat(piped.err()).contains("MessageCodec.small");
        assertThat(report).contains("from 270 samples", "30 samples held out");
        Matcher stated = Pattern.compile("MessageCodec.small +([\\d.]+)").matcher(report);
        assertThat(stated.find()).isTrue();
        MessageCodec codec = MessageCodec.small(PresetDictionary.of(content));
        double fresh = MessageSamples.CSV.make(200, 2).stream()
                .mapToInt(row -> codec.compress(row).length)
                .average()
                .orElseThrow();
        assertThat(Double.parseDouble(stated.group(1))).isBetween(0.9 * fresh, 1.1 * fresh);
    }

    @Test
    void folderGivesADictionaryThatStreamsTake() throws Exception {
        Files.createDirectories(shell.file("samples/deep"));
        List<byte[]> lines = MessageSamples.LOG.make(7, 1);
        for (int i = 1; i < lines.size(); i++) {
            shell.write((i % 2 == 0 ? "samples/" : "samples/deep/") + i, lines.get(i));
        }
        shell.write("line", lines.get(0));
        assertThat(shell.run("entropio train samples -o d; entropio -D d line; entropio -dD d line.eio -o back")
                        .quietly())
                .contains("from 5 samples", "1 sample held out");
        assertThat(shell.file("back")).hasBinaryContent(lines.get(0));
        assertThat(Files.size(shell.file("line.eio"))).isLessThan(lines.get(0).length * 2 / 3);
    }

    @Test
    void nothingIsReplacedUnaskedAndASampleNever() throws Exception {
        shell.write("old", new byte[] {1});
        assertThat(shell.run("entropio train notes -o old").oneError()).contains("old", "-f");
        assertThat(shell.file("old")).hasSize(1);
        assertThat(shell.run("entropio train . -f -o notes").oneError()).contains("one of the samples");
        assertThat(shell.file("notes")).hasBinaryContent(NOTES);
        assertThat(shell.run("entropio train notes -fo old").quietly()).contains("--lines");
        assertThat(Files.size(shell.file("old"))).isGreaterThan(1000);
    }

    @Test
    void mistakesAreNamedAndLeaveNoFile() throws Exception {
        shell.write("wide", "a\nb\n".getBytes(UTF_16));
        assertThat(shell.run("entropio train --lines wide -o d").oneError()).contains("wide is UTF-16");
        assertThat(shell.run("echo | entropio train --lines - -o d").oneError()).contains("every line is empty");
        assertThat(shell.run("entropio train notes --size 17M -o d").oneError()).contains("--size 17M", "16 MiB");
        assertThat(shell.files()).containsExactlyInAnyOrder("notes", "wide");
    }

    @Test
    void fileNamedTrainIsCompressedAsEver() throws Exception {
        shell.write("train", NOTES);
        assertThat(shell.run("entropio train notes; entropio train train -o d").quietly())
                .contains("from 1 sample");
        assertThat(Entropio.decompress(Files.readAllBytes(shell.file("train.eio"))))
                .isEqualTo(NOTES);
        assertThat(shell.files()).contains("notes.eio", "d");
    }
}
