package entropio.cli.teach;

import entropio.cli.report.ExactText;
import entropio.cli.typed.SymbolNames;
import entropio.cli.report.Json;
import entropio.cli.report.Table;
import entropio.theory.Code;
import entropio.theory.CodeClass;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code entropio check}. */
@Command(
        name = "check",
        description = "Tell whether a code can be decoded, and if not, show a string with two parsings.",
        footer = {"", "Examples:", "  entropio check 0 01 10", "  entropio check a=0 b=01 c=11 --decode 01111"},
        sortOptions = false,
        abbreviateSynopsis = true,
        mixinStandardHelpOptions = true)
public final class CheckCommand implements Callable<Integer> {
    private static final int MAX_PARSINGS = 100;

    @Parameters(paramLabel = "CODEWORD", description = "The words, each with a name if you like: a=01")
    private List<String> words = new ArrayList<>();

    @Option(
            names = {"-r", "--radix"},
            paramLabel = "D",
            description = "The number of different digits, if the words do not show it.")
    private @Nullable Integer radix;

    @Option(names = "--decode", paramLabel = "DIGITS", description = "Also list the parsings of these digits.")
    private @Nullable String received;

    @Mixin
    private ReportOptions output = new ReportOptions();

    @Override
    public Integer call() throws IOException {
        return output.deliver(() -> report(TypedCode.parse(words, radix)));
    }

    private Report report(TypedCode typed) {
        Code<String> code = typed.code();
        CodeClass kind = code.classify();
        Map<String, Object> json = json(typed, kind);
        Table table = new Table().left("Symbol", "Codeword").right("Length");
        code.symbols()
                .forEach(symbol -> table.row(
                        symbol,
                        typed.show(code.codeword(symbol)),
                        code.codeword(symbol).length()));
        Report report = new Report("Code check", () -> json)
                .table(table)
                .say(
                        "Class: " + verdict(kind),
                        "Kraft sum: " + ExactText.readableFraction(code.kraftSum()) + " in radix " + code.radix()
                                + meaning(code.kraftSum(), kind));
        code.ambiguity().ifPresent(ambiguity -> {
            String digits = typed.show(ambiguity.digits());
            List<List<String>> both = List.of(ambiguity.first(), ambiguity.second());
            json.put("ambiguity", Json.object("digits", digits, "parsings", both));
            report.say("A shortest ambiguous string is " + digits + ":").table(parsings(typed, both));
        });
        if (received != null) {
            decode(typed, received.replaceAll("\\s", ""), report, json);
        }
        return report;
    }

    private static void decode(TypedCode typed, String digits, Report report, Map<String, Object> json) {
        List<List<String>> found = typed.code().parsings(typed.read(digits), MAX_PARSINGS + 1);
        boolean more = found.size() > MAX_PARSINGS;
        List<List<String>> shown = more ? found.subList(0, MAX_PARSINGS) : found;
        json.put("decoded", Json.object("digits", digits, "parsings", shown, "more", more));
        if (shown.isEmpty()) {
            report.say(digits + " has no parsing.");
        } else {
            String count = (more ? "more than " : "") + shown.size() + (shown.size() == 1 ? " parsing:" : " parsings:");
            report.say(digits + " has " + count).table(parsings(typed, shown));
        }
    }

    private static Table parsings(TypedCode typed, List<List<String>> parsings) {
        Function<List<String>, String> speller =
                SymbolNames.speller(typed.code().symbols());
        Table table = new Table().left("Parsing", "Codewords");
        for (List<String> parsing : parsings) {
            table.row(
                    speller.apply(parsing),
                    parsing.stream()
                            .map(typed.code()::codeword)
                            .map(typed::show)
                            .collect(Collectors.joining(" ")));
        }
        return table;
    }

    private static Map<String, Object> json(TypedCode typed, CodeClass kind) {
        Code<String> code = typed.code();
        return Json.object(
                "class", Construction.fold(kind.name()),
                "uniquelyDecodable", kind.isUniquelyDecodable(),
                "radix", code.radix(),
                "kraftSum", code.kraftSum().doubleValue(),
                "exactKraftSum", ExactText.fraction(code.kraftSum()),
                "symbols",
                        code.symbols().stream()
                                .map(symbol ->
                                        Json.object("symbol", symbol, "codeword", typed.show(code.codeword(symbol))))
                                .toList());
    }

    private static String verdict(CodeClass kind) {
        return switch (kind) {
            case SINGULAR -> "singular. Two symbols have the same codeword.";
            case NON_SINGULAR -> "non-singular. The codewords differ, but the code is not uniquely decodable.";
            case UNIQUELY_DECODABLE -> "uniquely decodable. A codeword starts another, so a decoder must look ahead.";
            case PREFIX -> "prefix. No codeword starts another, so each symbol is known as soon as it ends.";
        };
    }

    private static String meaning(BigFraction kraftSum, CodeClass kind) {
        int order = kraftSum.compareTo(BigFraction.ONE);
        if (order > 0) {
            return ". That is more than 1, so no code with these lengths can be decoded.";
        } else if (kind != CodeClass.PREFIX) {
            return ". That is at most 1, so other words of these lengths would do.";
        }
        return order == 0 ? ". The code is complete." : ". There is room for more words.";
    }
}
