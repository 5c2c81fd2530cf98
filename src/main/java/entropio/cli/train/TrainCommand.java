package entropio.cli.train;

import static java.util.Objects.requireNonNull;

import entropio.PresetDictionary;
import entropio.cli.files.TypedAmounts;
import entropio.cli.io.InputFile;
import entropio.cli.io.OutputFile;
import entropio.cli.report.Figures;
import entropio.cli.report.Messages;
import entropio.cli.report.UserException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code entropio train}. */
@Command(
        name = "train",
        description = "Make a dictionary from samples, and show what it gains on some that it held out.",
        footer = "%nExample: entropio train --lines events.ndjson -o events.dict",
        sortOptions = false,
        abbreviateSynopsis = true,
        mixinStandardHelpOptions = true)
public final class TrainCommand implements Callable<Integer> {
    private static final int MAX_SIZE = 16 << 20;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "Files, folders of them, or - for stdin. Each file is a sample.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "Where the dictionary goes.")
    private @Nullable Path output;

    @Option(names = "--lines", description = "Take each line as a sample, without its line end.")
    private boolean byLine;

    @Option(names = "--size", paramLabel = "SIZE", description = "The most that it may take, up to 16M. Default: 32K.")
    private String typedSize = "32K";

    @Option(
            names = {"-f", "--force"},
            description = "Replace an existing file. What the old dictionary coded needs the old one.")
    private boolean force;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        int size = size();
        Path target = requireNonNull(output);
        List<InputFile> inputs = SampleReader.inputs(paths);
        for (InputFile input : inputs) {
            if (input.isAt(target)) {
                throw new UserException(target + " is one of the samples, so the dictionary cannot go there");
            }
        }
        try (OutputFile file = OutputFile.chosen(target, force, null)) {
            List<byte[]> samples = SampleReader.read(inputs, byLine);
            if (samples.isEmpty()) {
                throw new UserException("there is nothing to train on: "
                        + (inputs.isEmpty()
                                ? "no file was found"
                                : "every " + (byLine ? "line" : "file") + " is empty"));
            }
            HeldOut heldOut = new HeldOut(samples, size);
            PresetDictionary dictionary = PresetDictionary.train(samples, size);
            byte[] content = dictionary.bytes();
            file.stream().write(content);
            file.commit();
            // A dictionary that is not in a file of its own may be on stdout.
            Consumer<String> report = file.isKept() ? spec.commandLine().getOut()::println : Messages::note;
            report.accept("Dictionary " + HexFormat.of().toHexDigits(dictionary.id()) + ": "
                    + Figures.counted(content.length, "byte") + " from " + Figures.counted(samples.size(), "sample"));
            heldOut.report(dictionary).lines().forEach(report);
        }
        return 0;
    }

    private int size() {
        try {
            long size = TypedAmounts.size(typedSize);
            if (size < 1 || size > MAX_SIZE) {
                throw new UserException("a dictionary holds 1 byte to 16 MiB");
            }
            return (int) size;
        } catch (UserException mistake) {
            throw new UserException("--size " + typedSize + ": " + mistake.getMessage());
        }
    }
}
