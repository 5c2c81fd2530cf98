package entropio.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import entropio.cli.report.UserException;
import entropio.cli.table.SourceTable;
import entropio.cli.table.TableHints;
import entropio.theory.Distribution;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Any bytes as a saved or pasted table: they give a source or a message, and line ends never change a source. */
public final class TableTarget {
    private TableTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        SourceTable.mayStart(input);
        orNull(() -> SourceTable.read(input, TableHints.none(true), note -> {}));
        orNull(() -> SourceTable.read(input, new TableHints("1", "2", null, null, false, List.of()), note -> {}));
        orNull(() -> SourceTable.typed(List.of(text), TableHints.none(false), note -> {}));
        orNull(() -> SourceTable.lengths(List.of(text), List.of(), note -> {}));
        if (!text.contains("\r") && !text.contains("\0")) {
            Distribution<String> unix = read(text);
            if (!Objects.equals(unix, read(text.replace("\n", "\r\n")))) {
                throw new AssertionError("Windows line ends change the source");
            }
        }
    }

    static List<byte[]> seeds() {
        return Stream.of(
                        "symbol,probability\na,0.4\nb,0.6\n",
                        "\uFEFFsep=;\nTitle;\n\nZeichen;Anzahl;%\n\"x;y\";1.200;60 %\nz;800;40 %\nSumme;2.000;100 %\n",
                        "| a | b | Total |\n|---|---|---|\n| 1/4 | 3/4 | 1 |\n",
                        "# counts\n1\t5\n2\t3\n3\t2\n\nSource: a book of 1948",
                        "light rain 30 %\nsun 70 %",
                        "{\"sun\": 7, \"rain\": 3}")
                .map(table -> table.getBytes(UTF_8))
                .toList();
    }

    private static Distribution<String> read(String text) {
        return orNull(() -> SourceTable.read(text.getBytes(UTF_8), TableHints.none(false), note -> {}));
    }

    private static <T> T orNull(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (UserException refused) {
            return null;
        }
    }
}
