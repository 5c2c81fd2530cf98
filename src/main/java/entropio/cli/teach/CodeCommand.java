package entropio.cli.teach;

import entropio.cli.typed.SymbolNames;
import entropio.cli.typed.TypedDistribution;
import entropio.cli.io.InputFile;
import entropio.cli.report.HtmlPage;
import entropio.cli.report.UserException;
import entropio.theory.Distribution;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    @Option(
            names = {"-f", "--file"},
            paramLabel = "FILE",
            description = "Take the frequencies of a file's bytes; - is stdin.")
    private @Nullable String file;

    @Option(names = "--text", paramLabel = "TEXT", description = "Take the frequencies of a text's characters.")
    private @Nullable String text;

    @Option(names = "--normalize", description = "Scale probabilities whose sum is not 1.")
    private boolean normalize;

    @Mixin
    private CodeDesign design = new CodeDesign();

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
        Distribution<String> source = source();
        return output.deliver(() -> new CodeReport(source, block, design, methods).report());
    }

    private Distribution<String> source() throws IOException {
        if ((file == null ? 0 : 1) + (text == null ? 0 : 1) + (values.isEmpty() ? 0 : 1) > 1) {
            throw new UserException("give one source: values, --file or --text");
        }
        if (file != null) {
            return bytesOf(file);
        }
        if (text != null) {
            if (text.isEmpty()) {
                throw new UserException("the text is empty, so it has no symbols to code");
            }
            return SymbolNames.count(SymbolNames.characters(text));
        }
        try {
            return TypedDistribution.parse(values, normalize);
        } catch (UserException notValues) {
            if (values.size() == 1 && (values.get(0).equals("-") || new File(values.get(0)).exists())) {
                return bytesOf(values.get(0));
            }
            throw notValues;
        }
    }

    private Distribution<String> bytesOf(String name) throws IOException {
        InputFile input = InputFile.of(name);
        HtmlPage.refuseOverwriting(input, output.page());
        return SymbolNames.countBytes(input);
    }
}
