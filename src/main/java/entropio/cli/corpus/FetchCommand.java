package entropio.cli.corpus;

import static java.util.stream.Collectors.joining;

import entropio.cli.io.FileException;
import entropio.cli.io.InputFile;
import entropio.cli.report.Messages;
import entropio.cli.report.SafeText;
import entropio.cli.report.UserException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code entropio corpus fetch}. */
@Command(
        name = "fetch",
        description = "Download the standard corpora, and check each file against its SHA-256 hash.",
        mixinStandardHelpOptions = true)
final class FetchCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CORPUS", description = "Any of ${COMPLETION-CANDIDATES}. The default is all.")
    private List<Corpus> named = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "SOURCE",
            description = "A local folder, a zip or tar archive, or the address of a mirror's folder. "
                    + "The default is ${DEFAULT-VALUE}")
    private String from = "https://corpus.canterbury.ac.nz/resources/";

    @Option(names = "--to", paramLabel = "FOLDER", description = "Where to put them. The default is ${DEFAULT-VALUE}")
    private Path to = Corpus.home();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    private final List<CorpusFile> manifest;

    FetchCommand() throws IOException {
        this(CorpusFile.manifest());
    }

    FetchCommand(List<CorpusFile> manifest) {
        this.manifest = manifest;
    }

    @Override
    public Integer call() throws IOException {
        List<CorpusFile> wanted = manifest.stream()
                .filter(file -> named.isEmpty() || named.contains(file.corpus()))
                .toList();
        Set<Corpus> corpora = EnumSet.noneOf(Corpus.class);
        wanted.forEach(file -> corpora.add(file.corpus()));
        Installer installer = new Installer(wanted, to);
        boolean remote = from.matches("(?i)https?://.*");
        if (!remote) {
            takeLocal(installer, corpora);
        }
        boolean complete = true;
        for (Corpus corpus : corpora) {
            complete &= (!remote || download(installer, corpus)) && report(installer, corpus);
        }
        return complete ? 0 : 1;
    }

    /** A local source need not hold every corpus, so those that it has no part of are dropped, unless named. */
    private void takeLocal(Installer installer, Set<Corpus> corpora) throws IOException {
        Path source = InputFile.parsePath(from);
        if (Files.isDirectory(source)) {
            installer.takeFolder(source);
        } else {
            installer.takeArchive(source);
        }
        corpora.removeIf(corpus -> named.isEmpty()
                && installer.lacking(corpus).size() == fileCount(corpus)
                && installer.lacking(corpus).stream().noneMatch(installer::sawWrongHash));
        if (corpora.isEmpty()) {
            throw new UserException(from + " holds no file of the standard corpora");
        }
    }

    private boolean download(Installer installer, Corpus corpus) {
        if (installer.lacking(corpus).isEmpty()) {
            return true;
        }
        URI address = address(corpus);
        try {
            installer.takeArchive(new ByteArrayInputStream(Download.of(address, corpus.archive())));
            return true;
        } catch (IOException failure) {
            Messages.problem(FileException.describe(FileException.of(address, failure))
                    + "; --from takes a mirror's address, or a copy of " + corpus.archive() + " from a browser");
            return false;
        }
    }

    private URI address(Corpus corpus) {
        try {
            return new URI(from + (from.endsWith("/") ? "" : "/") + corpus.archive()).parseServerAuthority();
        } catch (URISyntaxException invalid) {
            throw new UserException("--from " + from + " is not a valid address: " + invalid.getReason());
        }
    }

    private boolean report(Installer installer, Corpus corpus) {
        List<CorpusFile> lacking = installer.lacking(corpus);
        if (lacking.isEmpty()) {
            long count = fileCount(corpus);
            String line = corpus + ": " + count + (count == 1 ? " file" : " files") + " verified in "
                    + to.resolve(corpus.toString());
            spec.commandLine().getOut().println(SafeText.terminal(line));
            return true;
        }
        lacking.stream()
                .filter(installer::sawWrongHash)
                .forEach(file ->
                        Messages.problem(corpus + "/" + file.name() + ": wrong SHA-256 hash, so it was not kept"));
        String absent = lacking.stream()
                .filter(file -> !installer.sawWrongHash(file))
                .map(CorpusFile::name)
                .collect(joining(", "));
        if (!absent.isEmpty()) {
            Messages.problem(corpus + ": " + from + " lacks " + absent);
        }
        return false;
    }

    private long fileCount(Corpus corpus) {
        return manifest.stream().filter(file -> file.corpus() == corpus).count();
    }
}
