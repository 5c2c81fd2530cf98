package entropio.cli.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The standard corpora. */
public enum Corpus {
    CANTERBURY("cantrbry.zip"),
    CALGARY("calgary.zip"),
    LARGE("large.zip"),
    ARTIFICIAL("artificl.zip"),
    MISC("misc.zip");

    private final String archive;

    Corpus(String archive) {
        this.archive = archive;
    }

    /** {@return the folder that fetched corpora go in: the checkout's if the launcher ran, else ./corpus} */
    public static Path home() {
        return Path.of(System.getProperty("entropio.home", ""), "corpus");
    }

    /** {@return the corpus's name, and which of its files the copy under a root has, for a figure to be read by} */
    public String coverage(Path root) throws IOException {
        List<CorpusFile> files = CorpusFile.manifest().stream()
                .filter(file -> file.corpus() == this)
                .toList();
        List<String> absent = files.stream()
                .filter(file -> !Files.isRegularFile(file.under(root)))
                .map(CorpusFile::name)
                .toList();
        return absent.isEmpty()
                ? this + ", all " + files.size() + " files"
                : this + " without " + String.join(", ", absent);
    }

    /** {@return the name of the published archive} */
    String archive() {
        return archive;
    }

    /** {@return the name of the corpus, and of its folder} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
