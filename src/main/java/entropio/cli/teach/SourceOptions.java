package entropio.cli.teach;

import entropio.cli.io.FileException;
import entropio.cli.io.InputFile;
import entropio.cli.report.HtmlPage;
import entropio.cli.report.SafeText;
import entropio.cli.report.UserException;
import entropio.cli.table.SourceTable;
import entropio.cli.table.TableHints;
import entropio.cli.typed.SymbolNames;
import entropio.theory.Distribution;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The ways to give a source, and its reading. Remarks on how it was read go to standard error. */
final class SourceOptions {
    /** How much of a file is looked at to tell whether it holds a table. */
    private static final int GLANCE_BYTES = 1 << 16;

    private static final Pattern TABLE_NAME = Pattern.compile("(?is).*\\.(csv|tsv|xlsx?|ods)");

    /** One source as the user gave it: in one of four ways, and perhaps with the column of its weights. */
    record Given(
            List<String> values,
            @Nullable String table,
            @Nullable String file,
            @Nullable String text,
            @Nullable String weights) {
        long ways() {
            return Stream.of(table, file, text).filter(Objects::nonNull).count() + (values.isEmpty() ? 0 : 1);
        }
    }

    @Option(
            names = {"-t", "--table"},
            paramLabel = "FILE",
            description = "Read symbols and weights from a table, such as a CSV; - is stdin.")
    private @Nullable String table;

    @Option(
            names = {"-f", "--file"},
            paramLabel = "FILE",
            description = "Take the frequencies of a file's bytes; - is stdin.")
    private @Nullable String file;

    @Option(names = "--text", paramLabel = "TEXT", description = "Take the frequencies of a text's characters.")
    private @Nullable String text;

    @Option(names = "--normalize", description = "Scale probabilities whose sum is not 1.")
    private boolean normalize;

    @Option(
            names = "--symbols",
            paramLabel = "COLUMN",
            description = "table: the heading or number of the symbols' column.")
    private @Nullable String symbols;

    @Option(
            names = "--weights",
            paramLabel = "COLUMN",
            description = "table: the heading or number of the weights' column.")
    private @Nullable String weights;

    @Option(
            names = "--separator",
            paramLabel = "CHAR",
            description = "table: what separates the cells, such as ';' or tab.")
    private @Nullable String separator;

    @Option(names = "--encoding", paramLabel = "NAME", description = "table: its encoding, such as windows-1251.")
    private @Nullable String encoding;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec = CommandSpec.create();

    /** A pipe can be read only once, and two sources may be columns of one table. */
    private final Map<String, byte[]> tables = new HashMap<>();

    /** {@return the source that these options give, or else some values} */
    Given given(List<String> values) {
        return new Given(values, table, file, text, weights);
    }

    /** {@return whether any option says how to read a source} */
    boolean hasHints() {
        return normalize || hasTableHints(weights);
    }

    /**
     * {@return a source}
     *
     * @param known the symbols of values that come without names, or none for a, b, c...
     * @param page what the command will write, which may not be an input
     */
    Distribution<String> read(Given given, List<String> known, @Nullable Path page) throws IOException {
        TableHints hints = new TableHints(symbols, given.weights, separator, encoding, normalize, known);
        if (given.ways() > 1) {
            throw new UserException("give one source: values, a table, a file or a text");
        } else if (given.table != null) {
            return tableIn(given.table, hints, page);
        } else if (table == null
                && hasTableHints(given.weights)
                && given.values.stream().noneMatch(value -> value.lines().count() > 1)) {
            throw new UserException(
                    "--symbols, --weights, --separator and --encoding describe a table; name it with --table");
        } else if (given.file != null) {
            return bytesOf(given.file, false, page);
        } else if (given.text != null) {
            if (given.text.isEmpty()) {
                throw new UserException("the text is empty, so it has no symbols to code");
            }
            return SymbolNames.count(SymbolNames.characters(given.text));
        }
        try {
            return SourceTable.typed(given.values, hints, this::note);
        } catch (UserException notValues) {
            String name = given.values.size() == 1 ? given.values.get(0) : "";
            if (name.equals("-") || new File(name).exists()) {
                return bytesOf(name, true, page);
            }
            throw TABLE_NAME.matcher(name).matches()
                    ? new UserException(name + ": No such file or directory")
                    : notValues;
        }
    }

    private boolean hasTableHints(@Nullable String column) {
        return Stream.of(symbols, column, separator, encoding).anyMatch(Objects::nonNull);
    }

    private Distribution<String> tableIn(String name, TableHints hints, @Nullable Path page) throws IOException {
        InputFile input = InputFile.of(name);
        HtmlPage.refuseOverwriting(input, page);
        byte[] saved = tables.get(name);
        if (saved == null) {
            try (InputStream in = input.open()) {
                saved = in.readNBytes(SourceTable.MOST_BYTES + 1);
            } catch (IOException failure) {
                throw FileException.of(input, failure);
            }
            tables.put(name, saved);
        }
        try {
            return SourceTable.read(saved, hints, remark -> note(input + ": " + remark));
        } catch (UserException refused) {
            throw new UserException(input + ": " + refused.getMessage());
        }
    }

    private Distribution<String> bytesOf(String name, boolean bare, @Nullable Path page) throws IOException {
        InputFile input = InputFile.of(name);
        HtmlPage.refuseOverwriting(input, page);
        try (InputStream in = input.open()) {
            byte[] start = in.readNBytes(GLANCE_BYTES);
            if (bare && (TABLE_NAME.matcher(name).matches() || SourceTable.mayStart(start))) {
                note(input + ": its bytes were counted, as --file does; to read it as symbols and weights, use --table "
                        + name);
            }
            return SymbolNames.countBytes(new SequenceInputStream(new ByteArrayInputStream(start), in));
        } catch (IOException failure) {
            throw FileException.of(input, failure);
        }
    }

    void note(String remark) {
        spec.commandLine().getErr().println(SafeText.terminal("entropio: " + remark));
    }
}
