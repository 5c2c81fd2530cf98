package entropio.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code entropio completion}. */
@Command(
        description = "Print the completion script for bash and zsh.",
        footer = "%nLoad it with: source <(entropio completion)",
        mixinStandardHelpOptions = true)
final class CompletionCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        spec.commandLine().getOut().print(AutoComplete.bash("entropio", SubcommandRunner.root(Subcommand.values())));
        return 0;
    }
}
