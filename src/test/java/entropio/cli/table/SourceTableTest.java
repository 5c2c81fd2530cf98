package entropio.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.cli.report.ExactText;
import entropio.cli.report.UserException;
import entropio.cli.typed.TypedLengths;
import entropio.theory.Distribution;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables, ~ ends a line and > is a tab. */
class SourceTableTest {
    private static final String CLEAN = "a=1/2 b=3/10 c=1/5";

    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,0.5~b,0.3~c,0.2",
                "symbol,probability~a,0.5~b,0.3~c,0.2~",
                "Symbol;Wahrscheinlichkeit\r~a;0,5\r~b;0,3\r~c;0,2\r~",
                "a,5\rb,3\rc,2\r",
                "a>50%~b>30 %~c>20%",
                "letter,share (%)~a,50~b,30~c,20",
                "a 0,5~b 0,3~c 0,2",
                "a: 1/2~b: 3/10~c: 1/5",
                "a = 5~b = 3~c = 2",
                "a - 5~b - 3~c - 2",
                "a & 0.5 \\\\~b & 0.3 \\\\~c & 0.2",
                "\\begin{tabular}{ll}~a & 0.5 \\\\~\\hline~b & 0.3 \\\\~c & 0.2~\\end{tabular}",
                "\"a\",\"0,5\"~\"b\",\"0,3\"~\"c\",\"0,2\"",
                "\uFEFFsep=;~a;5~b;3~c;2",
                "Letters of 1948,~,~symbol,count~a,5~~b,3~,~c,2~~~",
                "# Exported: 2018-02-11~symbol,count~a,5~b,3~c,2",
                "Details,Values~symbol,count~,-~a,5~b,3~c,2",
                "symbol,count~(text),(times)~a,5~b,3~c,2",
                "symbol,count~a,5~b,3~c,2~Total,10",
                "a;0,5~b;0,3~c;0,2~Summe;1",
                "a,5~b,3~c,2~,10",
                "symbol,count~a,5~b,3~c,2~Total,=SUM(B2:B4)",
                "symbol,count~a,5~symbol,count~b,3~c,2",
                "count,symbol~5,a~3,b~2,c",
                "      5 a~      3 b~      2 c",
                ",symbol,count~0,a,5~1,b,3~2,c,2",
                "symbol,count,share~a,5,50%~b,3,30%~c,2,20%",
                "symbol,count,remark~a,5,likely~b,3,~c,2,rare",
                ",a,5,~,b,3,~,c,2,",
                "a,b,c~5,3,2",
                "symbol>a>b>c>Total~p>0.5>0.3>0.2>1",
                "| Symbol | p |~|---|--:|~| a | .5 |~| b | .3 |~| c | .2 |",
                "```csv~symbol,count~a,5~b,3~c,2~```",
                "a;1.500.000~b;900.000~c;600.000",
                "a;1 500~b;900~c;600",
                "a,5.0~b,3.0~c,2.0",
                "a,5E-01~b,3E-01~c,2E-01",
                "a,0.5~b,0.30000000000000004~c,0.2",
                "a,\uFF15~b,3~c,2",
                "5~3~2",
                "weight~0,5~0,3~0,2",
                ".5,.3,.2",
                "// exported 2025-07-08~{\"a\": 5, \"b\": 3, \"c\": 2}"
            })
    void aTableAsPeopleSaveItGivesTheCleanSourceWithoutARemark(String table) {
        assertThat(read(table)).isEqualTo(CLEAN);
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void everyUsualEncodingGivesTheSameNames(String encoding, boolean marked) {
        byte[] saved =
                ((marked ? "\uFEFF" : "") + "n\u00e9v\u00e9\t3\r\n\u20ac\t1\r\n").getBytes(Charset.forName(encoding));
        assertThat(SourceTable.read(saved, TableHints.none(false), notes::add).symbols())
                .containsExactly("n\u00e9v\u00e9", "\u20ac");
        assertThat(notes).hasSize(encoding.startsWith("UTF") ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,5~2,3~3,2                    | 1=1/2 2=3/10 3=1/5
            1E+00,5~2E+00,3~3E+00,2        | 1E+00=1/2 2E+00=3/10 3E+00=1/5
            \uFF11,5~2,3~3,2               | \uFF11=1/2 2=3/10 3=1/5
            char,n~",",2~\"\"\"\",1~" ",1  | ,=1/2 "=1/4 space=1/4
            light rain 3~sun 1             | light rain=3/4 sun=1/4
            total,5~sum,2~the,1            | total=5/8 sum=1/4 the=1/8
            p,3~n,1                        | p=3/4 n=1/4
            - 3~& 1                        | -=3/4 &=1/4
            a,0~b,1                        | a=0 b=1
            `     15 1~      3 2~     12 3`| 1=1/2 2=1/10 3=2/5
            `      2 ,~      1  ~      1 x 2` | ,=1/2 space=1/4 x 2=1/4
            space 2~e 1~t 1                | space=1/2 e=1/4 t=1/4
            word,count~table,2~a,1~i,1     | table=1/2 a=1/4 i=1/4
            a,7                            | a=1
            """)
    void symbolsMayLookLikeAnythingElse(String table, String source) {
        assertThat(read(table)).isEqualTo(source);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                   | the table is empty
            symbol,probability                   | there are no numbers
            symbol,count~a,~b,3~c,2              | 'a' in line 2 has no weight
            symbol,count~a,about 5~b,3~c,2       | line 2: 'about 5' is not a number
            symbol,p~a,n/a~b,.3~c,.7             | line 2: 'n/a' is not a number
            a,#DIV/0!~b,3~c,2                    | line 1: '#DIV/0!' is not a number
            a,~b,3~c,2                           | 'a' in line 1 has no weight
            a,about 5~b,3~c,2                    | line 1: 'about 5' is not a number
            a,5~b,~c,2                           | 'b' in line 2 has no weight
            a,5~b,3~c,                           | 'c' in line 3 has no weight
            a,5~b,-3                             | line 2: '-3' is negative
            a,5~b,3~a,2                          | 'a' in line 1 comes again in line 3
            a,.5~b,.3                            | sum to 0.8, not 1
            a,50%~b,30%                          | sum to 80%, not 100%
            a,5~b,3~Total,9                      | is 9, but the weights before it sum to 8
            symbol,2023,2024~a,5,1~b,3,9         | choose with --weights
            sign,n,sign,n~a,5,c,2~b,3,d,9        | column 2 or column 4
            word,english,german~a,5,1~b,3,9      | 'english' or 'german'; choose with --weights
            symbol,count~a,1,200~b,3             | '1,200' in line 2 may be one number or two cells
            a;1,200~b;3.400                      | may set off decimals or thousands
            a,0,4~b,0,6                          | one number with a comma, put it in quotes
            a,0~b,0                              | weight
            {"a": null,~"b": 3}                  | 'null' is not a number
            """)
    void whatIsInDoubtIsNamed(String table, String message) {
        assertThatThrownBy(() -> read(table)).isInstanceOf(UserException.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y~a,5~b,3~c,2                          | line 1, 'x y', was taken as a heading
            a,5~b,3~c,2~~Source: a book, 1948        | left out as a remark
            a,5~b,3~c,2~(3 rows)                     | left out as a remark
            Exercise 3~~a 5~b 3~c 2                  | line 1, 'Exercise 3', was taken as a heading
            Frequencies 2020~a 5~b 3~c 2             | was taken as a heading
            symbol,2020~a,5~b,3~c,2                  | was taken as a heading
            a,5~b,3~c,2~Total,10~Entropy,1.485       | line 5, 'Entropy 1.485', and all after it was left out
            a,5~b,3~c,2~~Max,5~Min,2                 | left out as a summary
            x;a;b;c;Summe;Mittel~n;5;3;2;10;3,3      | left out as a summary
            a;1.500~b;900~c;600                      | '1.500' in line 1 was read as 1500
            """)
    void aLikelyReadingIsTakenWithARemark(String table, String remark) {
        assertThat(read(table)).isEqualTo(CLEAN);
        assertThat(notes).singleElement().asString().contains(remark);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            table,2~chair,1~bed,1          | table=1/2 chair=1/4 bed=1/4
            Old English 2~a 1~b 1          | Old English=1/2 a=1/4 b=1/4
            kind,2~nice,1~mean,1           | kind=1/2 nice=1/4 mean=1/4
            """)
    void aWordThatMayBeATitleOrAStatisticIsKeptWithARemark(String table, String source) {
        assertThat(read(table)).isEqualTo(source);
        assertThat(notes).singleElement().asString().contains("was kept as a symbol");
    }

    @Test
    void hintsSettleTheDoubts() {
        byte[] saved = "\u044f!x!5!1\n\u044e!y!3!9".getBytes(Charset.forName("windows-1251"));
        assertThat(show(SourceTable.read(
                        saved, new TableHints("1", "4", "!", "windows-1251", false, List.of()), notes::add)))
                .isEqualTo("\u044f=1/10 \u044e=9/10");
    }

    @Test
    void workbooksAndWhatIsTooLargeAreRefused() {
        assertThatThrownBy(() -> read("PK\3\4")).hasMessageContaining("save the sheet as CSV");
        assertThatThrownBy(() ->
                        SourceTable.read(new byte[SourceTable.MOST_BYTES + 1], TableHints.none(false), notes::add))
                .hasMessageContaining("at most 4 MiB");
        assertThatThrownBy(() -> read("a,1~".repeat(70_000))).hasMessageContaining("at most 65,536 symbols");
        assertThatThrownBy(() -> read("a," + "1".repeat(2000) + "~b,2"))
                .hasMessageContaining("in line 1 is longer than 1,000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a>5~b>3~c>2                     | a=1/2 b=3/10 c=1/5
            Symbol>Count~a>5~b>3~c>2        | a=1/2 b=3/10 c=1/5
            1>5~2>3~3>2                     | 1=1/2 2=3/10 3=1/5
            1.0>5~2.0>3~3.0>2               | 1.0=1/2 2.0=3/10 3.0=1/5
            1 2 3~5 3 2                     | 1=1/2 2=3/10 3=1/5
            '      5 3~      3 7~      2 9' | 3=1/2 7=3/10 9=1/5
            5~3~2                           | a=1/2 b=3/10 c=1/5
            .25 .25~.25 .25                 | a=1/4 b=1/4 c=1/4 d=1/4
            """)
    void pastedColumnsAreTheSourceThatTheyDescribe(String pasted, String source) {
        assertThat(show(SourceTable.typed(List.of(text(pasted)), TableHints.none(false), notes::add)))
                .isEqualTo(source);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a=1,b=2,c=2", "1 2 2", "1~2~2", "a>1~b>2~c>2", "Symbol,Length~a,1.0~b,2E+00~c,2~Total,5"})
    void lengthsMayBePastedToo(String pasted) {
        assertThat(SourceTable.lengths(List.of(text(pasted)), List.of(), notes::add))
                .isEqualTo(new TypedLengths(List.of("a", "b", "c"), List.of(1, 2, 2)));
    }

    private String read(String table) {
        return show(SourceTable.read(text(table).getBytes(UTF_8), TableHints.none(false), notes::add));
    }

    private static String text(String table) {
        return table.replace('~', '\n').replace('>', '\t');
    }

    private static String show(Distribution<String> source) {
        return source.symbols().stream()
                .map(symbol -> symbol + "=" + ExactText.fraction(source.probability(symbol)))
                .collect(joining(" "));
    }
}
