package entropio.cli.corpus;

import entropio.cli.io.FileException;
import entropio.cli.io.Folders;
import entropio.cli.io.OutputFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveException;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/**
 * Picks the wanted files out of folders and archives by their base names, and keeps those whose hash is right.
 * Where a file goes comes from the manifest alone, so an archive cannot choose a path.
 */
final class Installer {
    /** No corpus file is this long, so the start of one that is fails its hash. */
    private static final int LONGEST_FILE = 8 << 20;

    private final Path root;
    private final List<CorpusFile> lacking = new ArrayList<>();
    private final Set<CorpusFile> mismatched = new HashSet<>();

    /** Checks what is already under the root, so that only absent and damaged files are looked for. */
    Installer(List<CorpusFile> wanted, Path root) throws IOException {
        this.root = root;
        for (CorpusFile file : wanted) {
            if (!isInstalled(file)) {
                lacking.add(file);
            }
        }
    }

    List<CorpusFile> lacking(Corpus corpus) {
        return lacking.stream().filter(file -> file.corpus() == corpus).toList();
    }

    /** {@return whether something of this file's name was offered, with other content} */
    boolean sawWrongHash(CorpusFile file) {
        return mismatched.contains(file);
    }

    /** Takes loose files, and the published archives, from anywhere in a folder. */
    void takeFolder(Path folder) throws IOException {
        for (Path file : Folders.filesUnder(folder)) {
            String name = String.valueOf(file.getFileName());
            if (Arrays.stream(Corpus.values())
                    .anyMatch(corpus -> corpus.archive().equals(name))) {
                takeArchive(file);
            } else if (find(name).isPresent()) {
                try (InputStream in = Files.newInputStream(file)) {
                    offer(name, in);
                }
            }
        }
    }

    void takeArchive(Path archive) throws IOException {
        try (InputStream in = Files.newInputStream(archive)) {
            takeArchive(in);
        } catch (IOException failure) {
            throw FileException.of(archive, failure);
        }
    }

    /** Takes files from a zip or tar archive, which may be compressed. */
    void takeArchive(InputStream archive) throws IOException {
        try (ArchiveInputStream<?> entries = open(new BufferedInputStream(archive))) {
            for (ArchiveEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                offer(entry.getName().substring(entry.getName().lastIndexOf('/') + 1), entries);
            }
        }
    }

    private static ArchiveInputStream<?> open(InputStream archive) throws IOException {
        try {
            return new ArchiveStreamFactory().createArchiveInputStream(archive);
        } catch (ArchiveException notPlain) {
            try {
                InputStream unpacked = new CompressorStreamFactory(true).createCompressorInputStream(archive);
                return new ArchiveStreamFactory().createArchiveInputStream(new BufferedInputStream(unpacked));
            } catch (ArchiveException | CompressorException notCompressed) {
                throw new IOException("not a zip, tar, tar.gz or tar.bz2 archive", notCompressed);
            }
        }
    }

    private void offer(String name, InputStream in) throws IOException {
        Optional<CorpusFile> wanted = find(name);
        if (wanted.isEmpty()) {
            return;
        }
        CorpusFile file = wanted.get();
        byte[] content = in.readNBytes(LONGEST_FILE);
        if (!file.matches(content)) {
            mismatched.add(file);
            return;
        }
        Path folder = root.resolve(file.corpus().toString());
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw FileException.of(folder, failure);
        }
        try (OutputFile output = OutputFile.open(file.under(root), true, null)) {
            output.stream().write(content);
            output.commit();
        }
        lacking.remove(file);
    }

    private Optional<CorpusFile> find(String name) {
        return lacking.stream()
                .filter(file -> file.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private boolean isInstalled(CorpusFile file) throws IOException {
        if (!Files.isRegularFile(file.under(root))) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file.under(root))) {
            return file.matches(in.readNBytes(LONGEST_FILE));
        }
    }
}
