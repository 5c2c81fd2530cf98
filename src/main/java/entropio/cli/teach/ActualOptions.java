package entropio.cli.teach;

import entropio.cli.report.UserException;
import entropio.cli.teach.SourceOptions.Given;
import entropio.cli.typed.SymbolNames;
import entropio.theory.Distribution;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a second source, on which a code is used although it was built for the first. */
final class ActualOptions {
    @Option(
            names = "--actual",
            arity = "1..*",
            paramLabel = "VALUE",
            description = "Show what it costs if the source is really this one.")
    private List<String> values = new ArrayList<>();

    @Option(names = "--actual-table", paramLabel = "FILE", description = "The same, from a table.")
    private @Nullable String table;

    @Option(
            names = "--actual-weights",
            paramLabel = "COLUMN",
            description = "The same, from this column of that table, or of --table.")
    private @Nullable String weights;

    @Option(names = "--actual-file", paramLabel = "FILE", description = "The same, from a file's bytes.")
    private @Nullable String file;

    @Option(names = "--actual-text", paramLabel = "TEXT", description = "The same, from a text's characters.")
    private @Nullable String text;

    /** {@return the second source, if there is one} */
    Optional<Given> given(Given first) {
        Given own = new Given(values, table, file, text, weights);
        if (own.ways() > 0 || weights == null) {
            return Optional.of(own).filter(given -> given.ways() > 0);
        } else if (first.table() == null) {
            throw new UserException("--actual-weights names a column, so it needs --table or --actual-table");
        }
        return Optional.of(new Given(values, first.table(), null, null, weights));
    }

    /** {@return a source over just these symbols, in their order} It may give no weight to any other. */
    static Distribution<String> over(List<String> symbols, List<String> coded, Distribution<String> source) {
        Set<String> known = Set.copyOf(coded);
        for (String symbol : source.withoutZeros().symbols()) {
            if (!known.contains(symbol)) {
                throw new UserException("the source has " + SymbolNames.quote(symbol)
                        + ", but the code has words only for " + SymbolNames.quote(String.join(" ", coded)));
            }
        }
        return Distribution.ofWeights(
                symbols,
                symbols.stream()
                        .map(symbol -> source.indexOf(symbol) < 0
                                ? BigInteger.ZERO
                                : source.weights().get(source.indexOf(symbol)))
                        .toList());
    }
}
