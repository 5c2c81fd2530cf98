package entropio.cli;

import entropio.cli.report.UserException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code entropio help}. */
@Command(description = "Show the help of a command.", mixinStandardHelpOptions = true)
final class HelpCommand implements Callable<Integer> {
    @Parameters(paramLabel = "COMMAND", description = "The command; with none, the main help.")
    private List<String> words = new ArrayList<>();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        CommandLine command = SubcommandRunner.root(Subcommand.values());
        for (String word : words) {
            command = command.getSubcommands().get(word);
            if (command == null) {
                throw new UserException("there is no command '" + word + "'; try --help");
            }
        }
        command.usage(spec.commandLine().getOut(), Ansi.OFF);
        return 0;
    }
}
