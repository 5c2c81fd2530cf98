package entropio.cli.bench;

import entropio.cli.corpus.Corpus;
import entropio.cli.io.FileException;
import entropio.cli.io.Folders;
import entropio.cli.io.InputFile;
import entropio.cli.report.Figures;
import entropio.cli.report.HtmlPage;
import entropio.cli.report.Messages;
import entropio.cli.report.UserException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the benchmark runs on: the paths named, or else the corpora, or else generated sources. */
final class Workload {
    /** Beside the inputs, the heap holds a compressed and a restored copy of the largest, and a model. */
    private static final int LIMIT =
            (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 6);

    private final String title;
    private final @Nullable Path page;
    private final List<BenchFile> samples = new ArrayList<>();
    private long bytes;
    private boolean complete = true;

    private Workload(String title, @Nullable Path page) {
        this.title = title;
        this.page = page;
    }

    /** Loads the inputs. One that cannot be read is reported and left out. None of them may be the page to write. */
    static Workload of(List<String> paths, @Nullable Path page) throws IOException {
        if (paths.isEmpty()) {
            return standard(page);
        }
        Workload workload = new Workload(paths.size() > 3 ? "The files named" : String.join(", ", paths), page);
        for (String path : paths) {
            try {
                if (!path.equals("-") && Files.isDirectory(InputFile.parsePath(path))) {
                    workload.addFolder(InputFile.parsePath(path), "");
                } else {
                    workload.add(path, InputFile.of(path));
                }
            } catch (IOException failure) {
                workload.skip(path, failure);
            }
        }
        return workload;
    }

    String title() {
        return title;
    }

    List<BenchFile> samples() {
        return samples;
    }

    long bytes() {
        return bytes;
    }

    /** {@return whether every input could be read} */
    boolean isComplete() {
        return complete;
    }

    /** The artificial and miscellaneous corpora are left out: they are edge cases, and would swamp the means. */
    private static Workload standard(@Nullable Path page) throws IOException {
        String variable = System.getenv("ENTROPIO_CORPUS");
        boolean chosen = variable != null && !variable.isEmpty();
        Path root = variable != null && chosen ? InputFile.parsePath(variable) : Corpus.home();
        List<String> present = new ArrayList<>();
        List<String> coverage = new ArrayList<>();
        for (Corpus corpus : List.of(Corpus.CANTERBURY, Corpus.CALGARY, Corpus.LARGE)) {
            if (Files.isDirectory(root.resolve(corpus.toString()))) {
                present.add(corpus.toString());
                coverage.add(corpus.coverage(root));
            }
        }
        Workload workload = new Workload(
                present.isEmpty() ? root.toString() : "Standard corpora (" + String.join("; ", coverage) + ")", page);
        for (String corpus : present) {
            workload.addFolder(root.resolve(corpus), corpus);
        }
        if (present.isEmpty() && chosen && Files.isDirectory(root)) {
            workload.addFolder(root, "");
        }
        if (!workload.samples.isEmpty()) {
            return workload;
        }
        Messages.note("There are no corpora in " + root + ", so this runs on generated sources.");
        Messages.note("To get the real ones, run 'entropio corpus fetch', or point ENTROPIO_CORPUS at a copy.");
        Workload generated = new Workload("Generated sources of known entropy", page);
        GeneratedSources.all().forEach(generated::add);
        return generated;
    }

    private void addFolder(Path folder, String label) throws IOException {
        for (Path file : Folders.filesUnder(folder)) {
            try {
                add(label.isEmpty() ? file.toString() : label + "/" + folder.relativize(file), InputFile.of(file));
            } catch (IOException failure) {
                skip(file, failure);
            }
        }
    }

    private void add(String name, InputFile input) throws IOException {
        HtmlPage.refuseOverwriting(input, page);
        refuseBeyondLimit(input, input.size());
        try (InputStream in = input.open()) {
            byte[] content = in.readNBytes((int) (LIMIT - bytes + 1));
            refuseBeyondLimit(input, content.length);
            add(new BenchFile(name, content));
        }
    }

    private void add(BenchFile sample) {
        samples.add(sample);
        bytes += sample.bytes().length;
    }

    private void refuseBeyondLimit(InputFile input, long length) {
        if (length > LIMIT - bytes) {
            throw new UserException(input + ": bench holds its inputs in memory, " + Figures.size(LIMIT)
                    + " at most; use a part, or 'entropio analyze', which takes any size");
        }
    }

    private void skip(Object name, IOException failure) {
        complete = false;
        Messages.problem(FileException.describe(FileException.of(name, failure)));
    }
}
