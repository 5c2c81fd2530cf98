package entropio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import entropio.cli.files.FileCommand;
import entropio.cli.files.Flag;
import entropio.cli.io.FileException;
import entropio.cli.io.StandardOutput;
import entropio.cli.report.Messages;
import entropio.cli.report.UserException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The entry point: picks the command by the first argument, and turns how it ended into a status. */
public final class Main {
    /** What a shell reports for a program that SIGPIPE ended, as it ends gzip. */
    private static final int CLOSED_PIPE = 141;

    private static final String LICENSE =
            "Licensed under the Apache License, Version 2.0, without warranty: https://www.apache.org/licenses/LICENSE-2.0";

    private Main() {}

    /** Runs the command line, and exits. */
    public static void main(String[] arguments) {
        System.exit(run(Arrays.asList(arguments)));
    }

    static int run(List<String> arguments) {
        StandardOutput stdout = StandardOutput.OF_PROCESS;
        String problem;
        try {
            int status = dispatch(arguments, stdout);
            IOException swallowed = stdout.failure();
            if (swallowed == null) {
                return status;
            }
            problem = FileException.describe(swallowed);
        } catch (IOException failure) {
            problem = FileException.describe(failure);
        } catch (UncheckedIOException failure) {
            problem = FileException.describe(requireNonNull(failure.getCause()));
        } catch (UserException mistake) {
            problem = String.valueOf(mistake.getMessage());
        } catch (OutOfMemoryError full) {
            problem = "out of memory; " + Messages.heapAdvice();
        }
        if (stdout.readerLeft()) {
            return CLOSED_PIPE;
        }
        Messages.problem(problem);
        return 1;
    }

    private static int dispatch(List<String> arguments, StandardOutput stdout) throws IOException {
        Subcommand subcommand = arguments.isEmpty() ? null : Subcommand.named(arguments.get(0));
        if (subcommand == Subcommand.TRAIN && FileCommand.startsWithFile(arguments)) {
            // Release 1.0 had no such command. No call of it, which needs -o and a sample, was valid there.
            subcommand = null;
        }
        List<String> rest = subcommand == null ? arguments : arguments.subList(1, arguments.size());
        boolean recovering = subcommand == Subcommand.RECOVER;
        if (subcommand != null && !recovering) {
            return SubcommandRunner.run(subcommand, rest, stdout);
        }
        FileCommand command = new FileCommand(rest, recovering);
        if (command.has(Flag.HELP)) {
            return SubcommandRunner.run(Subcommand.HELP, recovering ? arguments.subList(0, 1) : List.of(), stdout);
        } else if (command.has(Flag.VERSION)) {
            return print(version(), stdout);
        } else if (command.has(Flag.LICENSE)) {
            return print(version() + System.lineSeparator() + LICENSE, stdout);
        }
        Optional<String> stray = command.strayFirstWord();
        if (stray.isPresent()) {
            refuseIfNearCommand(stray.get());
        }
        return command.run(stdout);
    }

    /** Going on would compress the files that were meant for the command. */
    private static void refuseIfNearCommand(String word) {
        Optional<String> meant = Misspelling.meant(word);
        if (meant.isPresent()) {
            String advice = meant.get().equals(word)
                    ? "the command must come first, as in 'entropio " + word + " ...'"
                    : "did you mean 'entropio " + meant.get() + "'?";
            throw new UserException("there is no file '" + word + "', so nothing was done; " + advice);
        }
    }

    private static int print(String text, StandardOutput stdout) throws IOException {
        stdout.write((text + System.lineSeparator()).getBytes(UTF_8));
        return 0;
    }

    static String version() {
        String version = Main.class.getPackage().getImplementationVersion();
        return "entropio " + (version == null ? "(not packaged)" : version);
    }
}
