package entropio.cli.teach;

import entropio.cli.message.MessageOptions;
import entropio.cli.report.UserException;
import entropio.cli.typed.SymbolNames;
import entropio.theory.Distribution;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code entropio code}. */
@Command(
        name = "code",
        description = "Build a code for a source, and show its words and how good it is.",
        footer = {
            "",
            "Examples:",
            "  entropio code huffman .4,.3,.2,.1",
            "  entropio code huffman --steps --table weights.csv",
            "  entropio code huffman 1,1,1,1 --actual 4,2,1,1",
            "  entropio code tunstall .7,.2,.1 --encode aabac --flip 2",
            "  entropio code all a=1/2 b=1/3 c=1/6",
            "  entropio code huffman --block 3 70%% 30%%",
            "  entropio code fano --file notes.txt --html tree.html"
        },
        sortOptions = false,
        abbreviateSynopsis = true,
        mixinStandardHelpOptions = true)
public final class CodeCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "METHOD",
            description = "huffman, block-huffman, shannon, fano, shannon-fano-elias, tunstall, or all.")
    private String method = "";

    @Parameters(
            index = "1..*",
            paramLabel = "SOURCE",
            description = "Probabilities, fractions, percentages or counts, each with a name if you like: a=.2")
    private List<String> values = new ArrayList<>();

    @Mixin
    private SourceOptions sources = new SourceOptions();

    @Mixin
    private CodeDesign design = new CodeDesign();

    @Option(names = "--steps", description = "Show how the code is built: its merges, cuts, splits or sums.")
    private boolean steps;

    @Mixin
    private ActualOptions actual = new ActualOptions();

    @Mixin
    private MessageOptions message = new MessageOptions();

    @Mixin
    private ReportOptions output = new ReportOptions();

    /** Lets a list that starts with a negative value through, to be refused for what it is. */
    @Spec
    void acceptDashes(CommandSpec spec) {
        spec.parser().unmatchedOptionsArePositionalParams(true);
    }

    @Override
    public Integer call() throws IOException {
        for (String argument : Stream.concat(Stream.of(method), values.stream()).toList()) {
            if (argument.matches("--?[a-zA-Z].*")) {
                throw new UserException(
                        "unknown option " + SymbolNames.quote(argument) + "; try 'entropio code --help'");
            }
        }
        String word = Construction.fold(method);
        List<Construction> methods = design.select(Construction.named(word));
        int block = design.blockLength(word.equals("block-huffman") ? 2 : 1);
        return output.deliver(() -> {
            SourceOptions.Given given = sources.given(values);
            Optional<SourceOptions.Given> second = actual.given(given);
            Distribution<String> source = sources.read(given, List.of(), output.page());
            Distribution<String> other = second.isEmpty()
                    ? null
                    : ActualOptions.over(
                            source.symbols(),
                            source.withoutZeros().symbols(),
                            sources.read(second.get(), source.symbols(), output.page()));
            return new CodeReport(source, block, design, methods, new CodeReport.Extras(steps, other, message))
                    .report();
        });
    }
}
