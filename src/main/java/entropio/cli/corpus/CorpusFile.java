package entropio.cli.corpus;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** A line of the manifest: one file of a corpus, and its SHA-256 hash in hexadecimal. */
record CorpusFile(Corpus corpus, String name, String sha256) {
    /** {@return every file in the manifest, which the build copies from corpus/SHA256SUMS} */
    static List<CorpusFile> manifest() throws IOException {
        try (InputStream in = CorpusFile.class.getResourceAsStream("SHA256SUMS")) {
            if (in == null) {
                throw new IOException("the manifest of the corpora is missing from the class path");
            }
            return new String(in.readAllBytes(), US_ASCII)
                    .lines()
                    .map(line -> line.split("  |/", 3))
                    .map(parts -> new CorpusFile(Corpus.valueOf(parts[1].toUpperCase(Locale.ROOT)), parts[2], parts[0]))
                    .toList();
        }
    }

    boolean matches(byte[] content) {
        return sha256.equals(hash(content));
    }

    static String hash(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError("every Java platform has SHA-256", impossible);
        }
    }

    Path under(Path root) {
        return root.resolve(corpus.toString()).resolve(name);
    }
}
