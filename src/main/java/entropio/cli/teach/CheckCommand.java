package entropio.cli.teach;

import entropio.cli.message.MessageOptions;
import entropio.cli.message.SymbolCodebook;
import entropio.cli.report.Report;
import entropio.cli.report.Section;
import entropio.cli.report.UserException;
import entropio.cli.steps.KraftLevels;
import entropio.cli.table.SourceTable;
import entropio.cli.typed.TypedCode;
import entropio.cli.typed.TypedLengths;
import entropio.theory.Code;
import entropio.theory.Distribution;
import entropio.theory.PrefixCode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code entropio check}. */
@Command(
        name = "check",
        description = "Tell whether a code or its lengths can be decoded, and how good it is for a source.",
        footer = {
            "",
            "Examples:",
            "  entropio check 0 01 10",
            "  entropio check a=0 b=01 c=11 --decode 01111",
            "  entropio check --lengths 1,2,3,3",
            "  entropio check 00 01 10 11 --source 1/2,1/4,1/8,1/8",
            "  entropio check 0 10 110 111 --encode badcab --flip 2"
        },
        sortOptions = false,
        abbreviateSynopsis = true,
        mixinStandardHelpOptions = true)
public final class CheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CODEWORD", description = "The words, each with a name if you like: a=01")
    private List<String> words = new ArrayList<>();

    @Option(
            names = {"-r", "--radix"},
            paramLabel = "D",
            description = "The number of different digits, if the words do not show it.")
    private @Nullable Integer radix;

    @Option(
            names = "--lengths",
            arity = "1..*",
            paramLabel = "N",
            description = "Build the code with these lengths, or say why there is none.")
    private List<String> lengths = new ArrayList<>();

    @Option(
            names = "--source",
            arity = "1..*",
            paramLabel = "VALUE",
            description = "Measure the code on this source, typed as for 'entropio code'.")
    private List<String> values = new ArrayList<>();

    @Mixin
    private SourceOptions sources = new SourceOptions();

    @Mixin
    private MessageOptions message = new MessageOptions();

    @Mixin
    private ReportOptions output = new ReportOptions();

    @Override
    public Integer call() throws IOException {
        if (!words.isEmpty() && !lengths.isEmpty()) {
            throw new UserException("give codewords or --lengths, not both");
        }
        return output.deliver(this::report);
    }

    /** Whichever of the code and the source has no names takes those of the other, in order. */
    private Report report() throws IOException {
        SourceOptions.Given given = sources.given(values);
        Distribution<String> source = null;
        if (given.ways() > 0 || sources.hasHints()) {
            List<String> own = code(List.of(), note -> {}).code().symbols();
            source = sources.read(given, own, output.page());
        }
        TypedCode typed = code(source == null ? List.of() : source.symbols(), sources::note);
        List<Section> sections = new ArrayList<>();
        if (!lengths.isEmpty()) {
            Code<String> standIn = typed.code();
            KraftLevels levels = new KraftLevels(standIn.radix(), standIn.lengths());
            Optional<String> shortage = levels.shortage();
            if (shortage.isPresent()) {
                if (source != null || message.isGiven()) {
                    throw new UserException("no code has these lengths: " + shortage.get());
                }
                return CheckReport.ofImpossible(standIn, shortage.get(), levels);
            }
            int[] each = standIn.lengths().stream().mapToInt(Integer::intValue).toArray();
            typed = TypedCode.of(PrefixCode.fromLengths(standIn.radix(), standIn.symbols(), each));
            sections.add(levels);
        }
        List<String> symbols = typed.code().symbols();
        if (source != null) {
            source = ActualOptions.over(symbols, symbols, source);
            sections.add(new SourceFit(typed.code(), source));
        }
        sections.addAll(message.sections(new SymbolCodebook(typed, symbols), symbols, 1));
        return CheckReport.ofCode(typed, source, sections);
    }

    /** {@return the given words, or words of zeros that stand in for the given lengths} */
    private TypedCode code(List<String> known, Consumer<String> notes) {
        if (lengths.isEmpty()) {
            return TypedCode.parse(words, radix, known);
        }
        TypedLengths typed = SourceTable.lengths(lengths, known, notes);
        return TypedCode.of(Code.of(
                radix == null ? 2 : radix,
                typed.symbols(),
                typed.lengths().stream().map("0"::repeat).toList()));
    }
}
