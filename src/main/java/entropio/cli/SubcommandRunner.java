package entropio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import entropio.cli.analyze.AnalyzeCommand;
import entropio.cli.bench.BenchCommand;
import entropio.cli.corpus.CorpusCommand;
import entropio.cli.io.FileException;
import entropio.cli.io.InputFile;
import entropio.cli.report.UserException;
import entropio.cli.teach.CheckCommand;
import entropio.cli.teach.CodeCommand;
import entropio.cli.teach.TraceCommand;
import entropio.cli.train.TrainCommand;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** Runs the subcommands through picocli. Their failures are thrown on, so that every command ends the same way. */
final class SubcommandRunner {
    private SubcommandRunner() {}

    static int run(Subcommand subcommand, List<String> arguments, OutputStream stdout) throws IOException {
        if (List.of(Subcommand.CODE, Subcommand.CHECK, Subcommand.TRACE).contains(subcommand)) {
            arguments.forEach(SubcommandRunner::refuseGarbled);
        }
        PrintWriter out = new PrintWriter(new OutputStreamWriter(stdout, UTF_8), true);
        CommandLine line = root(subcommand);
        line.setOut(out)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
                .registerConverter(Path.class, SubcommandRunner::path);
        try {
            Stream<String> words = Stream.concat(Stream.of(subcommand.word()), arguments.stream());
            return call(line.parseArgs(words.toArray(String[]::new)), out);
        } catch (ParameterException mistake) {
            String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
            throw new UserException(mistake.getMessage() + "; try '" + command + " --help'");
        } finally {
            out.flush();
        }
    }

    /** {@return the main command with only these subcommands, since reflecting on each takes time} */
    static CommandLine root(Subcommand... subcommands) {
        CommandLine root = new CommandLine(FileHelp.main());
        for (Subcommand subcommand : subcommands) {
            root.addSubcommand(subcommand.word(), create(subcommand));
        }
        return root;
    }

    private static Object create(Subcommand subcommand) {
        return switch (subcommand) {
            case ANALYZE -> new AnalyzeCommand();
            case CODE -> new CodeCommand();
            case CHECK -> new CheckCommand();
            case TRACE -> new TraceCommand();
            case TRAIN -> new TrainCommand();
            case BENCH -> new BenchCommand();
            case CORPUS -> new CorpusCommand();
            case RECOVER -> FileHelp.recover();
            case COMPLETION -> new CompletionCommand();
            case HELP -> new HelpCommand();
        };
    }

    private static int call(ParseResult parsed, PrintWriter out) throws IOException {
        if (parsed.isVersionHelpRequested()) {
            out.println(Main.version());
            return 0;
        } else if (parsed.isUsageHelpRequested()) {
            parsed.commandSpec().commandLine().usage(out);
            return 0;
        } else if (parsed.hasSubcommand()) {
            return call(parsed.subcommand(), out);
        }
        if (!(parsed.commandSpec().userObject() instanceof Callable<?> command)) {
            throw new ParameterException(parsed.commandSpec().commandLine(), "a subcommand is missing");
        }
        try {
            return (Integer) command.call();
        } catch (IOException | RuntimeException failure) {
            throw failure;
        } catch (Exception undeclared) {
            throw new IllegalStateException("a command may throw only IOException", undeclared);
        }
    }

    /** Different letters would be counted as one symbol. */
    private static void refuseGarbled(String argument) {
        if (InputFile.isGarbled(argument)) {
            throw new UserException("'" + argument + "' " + InputFile.notText());
        }
    }

    private static Path path(String argument) {
        try {
            return InputFile.parsePath(argument);
        } catch (FileException invalid) {
            throw new TypeConversionException(invalid.getMessage());
        }
    }
}
