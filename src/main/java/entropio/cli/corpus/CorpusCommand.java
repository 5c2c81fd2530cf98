package entropio.cli.corpus;

import picocli.CommandLine.Command;

/** {@code entropio corpus}, which only groups its subcommands. */
@Command(
        name = "corpus",
        description = "Get the standard test corpora: entropio corpus fetch.",
        mixinStandardHelpOptions = true,
        subcommands = FetchCommand.class)
public final class CorpusCommand {}
