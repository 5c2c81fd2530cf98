package entropio.cli.corpus;

import java.nio.file.Path;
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
