package entropio.benchmarks;

import entropio.Entropio;
import entropio.Options;
import entropio.Scheme;
import entropio.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Prints compressed sizes: each file on its own, framing included. */
final class SizeReport {
    private SizeReport() {}

    static void corpora(List<String> contenders) throws IOException {
        Report.head("Codec", "Canterbury bytes", "Canterbury", "Calgary", "Large");
        List<Path> canterbury = Corpus.files("canterbury");
        for (String name : contenders) {
            long[] sizes = sizes(name, canterbury);
            Report.row(
                    "%s | %,d | %.3f | %.3f | %.3f",
                    name,
                    Arrays.stream(sizes).sum(),
                    8 * meanRatio(sizes, lengths(canterbury)),
                    bitsPerByte(name, Corpus.files("calgary")),
                    bitsPerByte(name, Corpus.files("large")));
        }
    }

    /** Each one's mean ratio to three peers, on the files of any folder. */
    static void folder(Path folder, List<String> contenders) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.filter(Files::isRegularFile).toList();
        }
        long[] gzip = sizes(Contender.GZIP, files);
        long[] bzip2 = sizes(Contender.BZIP2, files);
        long[] xz = sizes(Contender.XZ, files);
        Report.head("Codec", "Of gzip", "Of bzip2", "Of xz");
        for (String name : contenders) {
            long[] sizes = sizes(name, files);
            Report.row(
                    "%s | %.3f | %.3f | %.3f",
                    name, meanRatio(sizes, gzip), meanRatio(sizes, bzip2), meanRatio(sizes, xz));
        }
    }

    /** What independent mode costs, on a file of one kind of data that is many blocks long. */
    static void independence(Path file) throws IOException {
        byte[] data = Files.readAllBytes(file);
        Report.head("Codec", "Ordinary bytes", "Independent bytes", "Cost");
        for (String name : List.of("entropio-1", "entropio-3", "entropio-4", "entropio-6", "entropio-8", "huffman")) {
            Scheme scheme = Scheme.forName(name);
            Options options = scheme.applyTo(Options.defaults());
            int ordinary = Entropio.compress(data, scheme.codec(), options).length;
            int independent = Entropio.compress(data, scheme.codec(), options.withThreads(0)).length;
            Report.row(
                    "%s | %,d | %,d | %+.1f%%",
                    name, ordinary, independent, 100.0 * (independent - ordinary) / ordinary);
        }
    }

    private static double bitsPerByte(String name, List<Path> files) throws IOException {
        return 8 * meanRatio(sizes(name, files), lengths(files));
    }

    private static long[] sizes(String name, List<Path> files) throws IOException {
        long[] sizes = new long[files.size()];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = new Contender(name).compress(Files.readAllBytes(files.get(i))).length;
        }
        return sizes;
    }

    private static long[] lengths(List<Path> files) {
        return files.stream().mapToLong(file -> file.toFile().length()).toArray();
    }

    private static double meanRatio(long[] sizes, long[] references) {
        double sum = 0;
        for (int i = 0; i < sizes.length; i++) {
            sum += (double) sizes[i] / references[i];
        }
        return sum / sizes.length;
    }
}
