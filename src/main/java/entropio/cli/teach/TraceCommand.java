package entropio.cli.teach;

import entropio.cli.report.Report;
import entropio.cli.report.UserException;
import entropio.cli.typed.SymbolNames;
import entropio.cli.typed.TypedPoint;
import entropio.theory.Distribution;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code entropio trace}. */
@Command(
        name = "trace",
        description = "Code a short message step by step, and decode it again.",
        customSynopsis = "entropio trace [OPTIONS] METHOD MESSAGE [SOURCE...]",
        footer = {
            "",
            "Examples:",
            "  entropio trace arithmetic bac a=.2,b=.5,c=.3",
            "  entropio trace arithmetic 'sun rain sun' --table weather.csv",
            "  entropio trace arithmetic --decode 3 .49 2,5,3",
            "  entropio trace adaptive-huffman abracadabra --html trees.html"
        },
        sortOptions = false,
        mixinStandardHelpOptions = true)
public final class TraceCommand implements Callable<Integer> {
    private static final int MAX_SYMBOLS = 256;
    private static final String ARITHMETIC = "arithmetic";
    private static final String ADAPTIVE = "adaptive-huffman";

    @Parameters(index = "0", paramLabel = "METHOD", description = "arithmetic or adaptive-huffman.")
    private String method = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "MESSAGE",
            description = "Up to 256 characters, or names of symbols with spaces between.")
    private @Nullable String message;

    @Parameters(
            index = "2..*",
            paramLabel = "SOURCE",
            description = "arithmetic: as for 'entropio code'. By default, the message's own frequencies.")
    private List<String> values = new ArrayList<>();

    @Mixin
    private SourceOptions sources = new SourceOptions();

    @Option(
            names = "--decode",
            paramLabel = "N",
            description = "arithmetic: MESSAGE is bits or a number below 1; decode N symbols from it.")
    private @Nullable Integer length;

    @Option(
            names = "--base",
            paramLabel = "B",
            description = "With --decode: 2 if a number such as 0.011 is binary, else 10.")
    private @Nullable Integer base;

    @Option(
            names = "--alphabet",
            paramLabel = "TEXT",
            description = "adaptive-huffman: all possible characters. By default, the message's own.")
    private @Nullable String alphabet;

    @Mixin
    private ReportOptions output = new ReportOptions();

    @Override
    public Integer call() throws IOException {
        String word = Construction.fold(method);
        boolean known = word.equals(ARITHMETIC) || word.equals(ADAPTIVE);
        if (!known && message != null) {
            throw new UserException(
                    SymbolNames.quote(method) + " is not a method; start with arithmetic or adaptive-huffman");
        }
        // A message on its own is coded arithmetically.
        String text = known ? message : method;
        if (text == null || text.isEmpty()) {
            throw new UserException("the message is missing; give one such as abracadabra");
        }
        if (base != null && length == null) {
            throw new UserException("--base applies only to the number that --decode reads");
        }
        return output.deliver(() -> word.equals(ADAPTIVE) ? adaptive(text) : arithmetic(text));
    }

    private Report arithmetic(String text) throws IOException {
        if (alphabet != null) {
            throw new UserException("--alphabet applies only to adaptive-huffman; give a source such as a=.2,b=.8");
        }
        SourceOptions.Given given = sources.given(values);
        Distribution<String> source = given.ways() == 0 && length == null
                ? SymbolNames.count(SymbolNames.characters(text))
                : sources.read(given, List.of(), output.page());
        requireShort("alphabet", source.size());
        if (length != null) {
            requireShort("message", length);
            return new ArithmeticTrace(source).decoding(TypedPoint.readings(text, base), length, sources::note);
        }
        return new ArithmeticTrace(source).coding(symbols(text, source.symbols()));
    }

    private Report adaptive(String text) {
        if (sources.given(values).ways() > 0 || sources.hasHints() || length != null) {
            throw new UserException("adaptive-huffman learns from the message, so it takes no source, --normalize or"
                    + " --decode; put a message with spaces in quotes");
        }
        List<String> letters = alphabet == null
                ? SymbolNames.count(SymbolNames.characters(text)).symbols()
                : SymbolNames.characters(alphabet).stream().distinct().toList();
        requireShort("alphabet", letters.size());
        return new AdaptiveTrace(letters, symbols(text, letters)).report();
    }

    private static List<String> symbols(String text, List<String> alphabet) {
        List<String> message = SymbolNames.message(text, alphabet);
        requireShort("message", message.size());
        return message;
    }

    private static void requireShort(String what, int size) {
        if (size < 1 || size > MAX_SYMBOLS) {
            throw new UserException("the " + what + " has " + size + " symbols, and a trace takes 1 to " + MAX_SYMBOLS);
        }
    }
}
