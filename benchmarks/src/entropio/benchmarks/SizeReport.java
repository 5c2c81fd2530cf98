package entropio.benchmarks;

import entropio.Codec;
import entropio.Entropio;
import entropio.Options;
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

    /** Each codec's mean ratio to three peers, on the files of any folder. */
    static void folder(Path folder) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.filter(Files::isRegularFile).toList();
        }
        long[] htsjdk = sizes(Contender.HTSJDK_0, files);
        long[] bzip2 = sizes(Contender.BZIP2, files);
        long[] xz = sizes(Contender.XZ, files);
        Report.head("Codec", "Of htsjdk-0", "Of bzip2", "Of xz");
        for (Codec codec : Codec.values()) {
            long[] sizes = sizes(codec.codecName(), files);
            Report.row(
                    "%s | %.3f | %.3f | %.3f",
                    codec, meanRatio(sizes, htsjdk), meanRatio(sizes, bzip2), meanRatio(sizes, xz));
        }
    }

    /** What independent mode costs, on a file of one kind of data that is many blocks long. */
    static void independence(Path file) throws IOException {
        byte[] data = Files.readAllBytes(file);
        Report.head("Codec", "Ordinary bytes", "Independent bytes", "Cost");
        for (Codec codec :
                List.of(Codec.HUFFMAN, Codec.ADAPTIVE_ARITHMETIC, Codec.MARKOV_2, Codec.PPM, Codec.CONTEXT_MIXING)) {
            int ordinary = Entropio.compress(data, codec).length;
            int independent = Entropio.compress(data, codec, Options.defaults().withThreads(0)).length;
            Report.row(
                    "%s | %,d | %,d | %+.1f%%",
                    codec, ordinary, independent, 100.0 * (independent - ordinary) / ordinary);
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
