package entropio.cli.files;

import entropio.cli.io.StandardOutput;
import entropio.cli.report.UserException;
import java.io.File;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One run of {@code entropio [OPTION...] [FILE...]}, or of {@code entropio recover}, which shares its options. */
public final class FileCommand {
    private final boolean recovering;
    private final Invocation invocation;

    /** Parses the arguments, and refuses those that make no sense with a {@link UserException}. */
    public FileCommand(List<String> arguments, boolean recovering) {
        this.recovering = recovering;
        String defaults = recovering ? "" : System.getenv().getOrDefault(FlagParser.VARIABLE, "");
        invocation = FlagParser.parse(defaults, arguments, flags(recovering));
    }

    /** {@return the options of one command or the other} */
    public static Set<Flag> flags(boolean recovering) {
        return recovering
                ? EnumSet.of(
                        Flag.STDOUT,
                        Flag.OUTPUT,
                        Flag.FORCE,
                        Flag.RECURSIVE,
                        Flag.SUFFIX,
                        Flag.SYNCHRONOUS,
                        Flag.NO_SPARSE,
                        Flag.DICTIONARY,
                        Flag.MEMORY,
                        Flag.MAX_OUTPUT,
                        Flag.QUIET,
                        Flag.HELP)
                : EnumSet.allOf(Flag.class);
    }

    /** {@return whether the first argument is a file, and all of them are a valid call of the file command} */
    public static boolean startsWithFile(List<String> arguments) {
        try {
            FileCommand command = new FileCommand(arguments, false);
            return new File(arguments.get(0)).isFile() && !command.has(Flag.HELP) && !command.hasOneOutputForMany();
        } catch (UserException invalid) {
            return false;
        }
    }

    private boolean hasOneOutputForMany() {
        return has(Flag.OUTPUT) && (invocation.files().size() > 1 || has(Flag.RECURSIVE));
    }

    /** {@return whether the flag was given} */
    public boolean has(Flag flag) {
        return invocation.has(flag);
    }

    /** {@return the first name to compress if there is no such file, since then it may be a mistyped command} */
    public Optional<String> strayFirstWord() {
        boolean compressing = !(recovering || has(Flag.DECOMPRESS) || has(Flag.TEST) || has(Flag.LIST));
        Optional<String> word = invocation.firstWord();
        return compressing && word.isPresent() && !new File(word.get()).exists() ? word : Optional.empty();
    }

    /** {@return the exit status, once every file has been dealt with} */
    public int run(StandardOutput stdout) throws IOException {
        if (hasOneOutputForMany()) {
            throw new UserException("-o names the output of one file; to join several, use -c");
        }
        if (has(Flag.ASCII)) {
            invocation.warn("--ascii is ignored: line ends are never converted");
        }
        return new FileBatch(invocation, action(stdout), stdout).run();
    }

    private FileAction action(StandardOutput stdout) throws IOException {
        if (recovering) {
            return new RecoverAction(invocation, stdout);
        } else if (has(Flag.LIST) && has(Flag.TEST)) {
            throw new UserException("-l lists without decoding, so it cannot be combined with -t");
        } else if (has(Flag.LIST)) {
            return new ListAction(invocation, stdout);
        } else if (has(Flag.TEST)) {
            return new VerifyAction(invocation);
        }
        return has(Flag.DECOMPRESS) ? new DecompressAction(invocation, stdout) : new CompressAction(invocation, stdout);
    }
}
