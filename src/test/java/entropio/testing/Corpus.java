package entropio.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The standard corpora, in {@code $ENTROPIO_CORPUS} or {@code corpus/}. A test that asks for a missing one is skipped. */
public final class Corpus {
    private Corpus() {}

    /** The files of {@code canterbury}, {@code calgary} (the usual 14), {@code large} or another folder, by name. */
    public static List<Path> files(String name) throws IOException {
        String root = System.getenv("ENTROPIO_CORPUS");
        Path folder = Path.of(root == null || root.isEmpty() ? "corpus" : root, name);
        assumeTrue(
                Files.isDirectory(folder),
                "no corpus at " + folder + "; run bin/entropio corpus fetch, or set ENTROPIO_CORPUS");
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.getFileName().toString().matches("paper[3-6]|E\\.coli"))
                    .sorted()
                    .toList();
        }
    }

    public static Path file(String corpus, String name) throws IOException {
        return files(corpus).get(0).resolveSibling(name);
    }

    /** Canterbury, Calgary and Large, joined. */
    public static byte[] mixed() throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (String name : List.of("canterbury", "calgary", "large")) {
            for (Path file : files(name)) {
                Files.copy(file, joined);
            }
        }
        return joined.toByteArray();
    }
}
