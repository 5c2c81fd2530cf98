package entropio.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    private static final String STEERING = "a\033[31m\n\u009b\u202eb";

    @Test
    void aTerminalIsShownEscapesInPlaceOfControls() {
        assertThat(SafeText.terminal(STEERING + "é文😀")).isEqualTo("a\\x1B[31m\\n\\x9B\\u202Ebé文😀");
    }

    @Test
    void columnsLineUpAroundWideAndCombiningLetters() {
        Table table = new Table().left("Name").right("N").row("文文文", 1).row("e\u0301", 200);
        assertThat(table.text().lines()).containsExactly("Name      N", "文文文    1", "e\u0301       200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+x", "-x", "@SUM(A1)", " =1", "-1+1"})
    void aSpreadsheetIsGivenNoFormula(String cell) {
        assertThat(SafeText.spreadsheet(cell)).isEqualTo("'" + cell);
    }

    @Test
    void csvQuotesCommasAndLeavesNumbersAlone() throws IOException {
        assertThat(new Table().left("a", "b").row("x,\"y\"", -1.5).csv()).isEqualTo("a,b\n\"x,\"\"y\"\"\",-1.5\n");
    }

    @Test
    void jsonKeepsTheTextButNotItsControls() {
        String json = Json.text(STEERING);
        assertThat(json.strip()).matches("[ -~]+");
        assertThat(JsonParser.parseString(json).getAsString()).isEqualTo(STEERING);
    }

    @Test
    void aPageHoldsTextAsTextEverywhere() throws IOException {
        String name = "</script><marquee>";
        String html = new HtmlPage(name)
                .heading(name)
                .paragraph(name)
                .table(new Table().left(name).row(name))
                .chart(100, "/entropio/cli/report/tree.js", "tree", Json.object("label", name))
                .html();
        assertThat(html).doesNotContain("<marquee>").contains("&lt;marquee&gt;", "\\u003cmarquee\\u003e");
    }

    @Test
    void figuresReadWell() {
        assertThat(List.of(Figures.size(1), Figures.size(1023), Figures.size(64 << 20), Figures.size(3L << 29)))
                .containsExactly("1 byte", "1023 bytes", "64 MiB", "1.5 GiB");
        assertThat(Figures.size((1 << 30) - 1)).isEqualTo("1.0 GiB");
        assertThat(Figures.size(Long.MAX_VALUE)).isEqualTo("8.0 EiB");
        assertThat(Figures.decimal(-1e-9, 3)).isEqualTo("0.000");
        assertThat(Figures.percent(1, 0)).isEqualTo("-");
    }
}
