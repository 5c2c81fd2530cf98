package entropio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import entropio.Entropio;
import entropio.Level;
import entropio.Options;
import entropio.cli.Shell.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReportCommandsTest extends ShellTestBase {
    private static final String BENCH = "entropio bench --seconds 0 --codec HUFFMAN ";

    @Test
    void benchGivesTheTrueSizesBesideThePeers() throws Exception {
        shell.write("empty", new byte[0]);
        JsonArray rows = JsonParser.parseString(
                        shell.run(BENCH + "--json notes empty").quietly())
                .getAsJsonObject()
                .getAsJsonArray("codecs");

        assertThat(rows)
                .extracting(row -> row.getAsJsonObject().get("codec").getAsString())
                .containsExactly("huffman", "jdk-huffman", "gzip", "bzip2");
        JsonObject notes =
                rows.get(0).getAsJsonObject().getAsJsonArray("files").get(0).getAsJsonObject();
        assertThat(notes.get("compressedBytes").getAsLong())
                .isEqualTo(Files.size(pack("notes.eio", NOTES, Options.defaults())));
        assertThat(notes.get("bitsPerByte").getAsDouble() - notes.get("entropy").getAsDouble())
                .isBetween(0.0, 0.2);
    }

    @Test
    void benchKeepsFileNamesAsText() throws Exception {
        String csv = shell.run("cp notes '=<img>,1'; " + BENCH + "--csv --per-file --html page.html =*")
                .quietly();
        assertThat(csv).hasLineCount(5).contains("huffman,false,\"'=<img>,1\",20000,");
        assertThat(shell.file("page.html")).content().contains("=&lt;img&gt;,1").doesNotContain("<img>");
    }

    @Test
    void benchFallsBackFromTheCorporaToGeneratedSources() throws Exception {
        Outcome generated = shell.run(BENCH + "--no-peers --per-file");
        assertThat(generated.status()).isZero();
        assertThat(generated.err()).contains("entropio corpus fetch");
        assertThat(generated.out()).contains("dyadic (1.938 bits/byte)");

        shell.write("corpus/calgary/one", NOTES);
        shell.write("other/canterbury/two", NOTES);
        assertThat(shell.run(BENCH + "--per-file").quietly()).contains("calgary/one");
        assertThat(shell.run("ENTROPIO_CORPUS=other " + BENCH + "--per-file").quietly())
                .contains("canterbury/two")
                .doesNotContain("calgary");
    }

    @Test
    void analyzeReadsPipesAndGoesOnPastAMissingFile() throws Exception {
        Outcome outcome = shell.run("printf 'aabb%.0s' {1..2000} | entropio analyze --json --html page.html missing -");
        assertThat(outcome.oneError()).contains("missing");
        JsonObject entropy = JsonParser.parseString(outcome.out())
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("entropy");
        assertThat(entropy.get("order0").getAsDouble()).isEqualTo(1);
        assertThat(entropy.get("order1").getAsDouble()).isEqualTo(1);
        assertThat(entropy.get("order2").getAsDouble()).isZero();
        assertThat(shell.file("page.html")).content().contains("histogramChart, {", "profileChart, {");
    }

    @Test
    void benchTakesLevelsAndTransforms() throws Exception {
        assertThat(shell.run(BENCH + "--codec entropio-3,LZ+arithmetic --no-peers --csv notes")
                        .quietly())
                .contains(
                        "entropio-3,false,20000," + Entropio.compress(NOTES, Level.LEVEL_3).length + ",",
                        "lz+arithmetic,false");
    }

    @Test
    void analyzeNamesALayoutThatTheFlagTakes() throws Exception {
        shell.write("sound", Shell.sound(40_000));
        assertThat(shell.run("entropio analyze sound notes").quietly())
                .containsSubsequence("entropio-4", "100% of it has the layout 's16le x 2'", "notes:", "No layout");
        assertThat(shell.run("entropio -4 --layout 's16le x 2' sound; entropio -1 notes; entropio -l *.eio")
                        .quietly())
                .containsSubsequence("lz+huffman", "delta+adaptive-arithmetic");
    }

    @Test
    void analyzeAdvisesAgainstCompressingNoise() throws Exception {
        byte[] noise = new byte[50_000];
        new Random(1).nextBytes(noise);
        shell.write("noise", noise);
        assertThat(shell.run("touch empty; entropio analyze notes noise empty").quietly())
                .containsSubsequence(
                        "notes: 20,000 bytes", "space", "Use --codec", "noise:", "Leave it", "empty: empty");
    }

    @Test
    void theStandardCorporaMatchTheManifest() throws Exception {
        String corpora = System.getenv("ENTROPIO_CORPUS");
        assumeTrue(corpora != null && Files.isDirectory(Path.of(corpora, "canterbury")), "needs ENTROPIO_CORPUS");
        shell.write("where", Path.of(corpora).toAbsolutePath().toString().getBytes(UTF_8));
        assertThat(shell.run("entropio corpus fetch --from \"$(cat where)\" canterbury")
                        .quietly())
                .isEqualTo("canterbury: 11 files verified in corpus/canterbury\n");
    }
}
