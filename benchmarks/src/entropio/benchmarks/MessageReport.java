package entropio.benchmarks;

import static entropio.benchmarks.MessageContender.DEFLATER;
import static entropio.benchmarks.MessageContender.FAST;
import static entropio.benchmarks.MessageContender.SMALL;
import static entropio.benchmarks.MessageContender.ZSTD;
import static entropio.benchmarks.Report.head;
import static entropio.benchmarks.Report.row;

import entropio.benchmarks.Trial.Effort;
import entropio.testing.Corpus;
import entropio.testing.MessageSamples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;
import org.opentest4j.TestAbortedException;

/** The tables of {@code MessageCodec} beside zstd and {@code Deflater}. */
final class MessageReport {
    private static final int USUAL_KIBIBYTES = 32;

    private MessageReport() {}

    /** Takes the suite's name, and after it perhaps one source for {@link MessageSet#of}. */
    static void run(String[] suite) throws IOException, RunnerException {
        List<String> sources = suite.length > 1 ? List.of(suite[1]) : usualSources();
        head(
                "Messages",
                "Dictionary KiB",
                "Codec",
                "Bytes",
                "Of zstd's",
                "Encode microseconds",
                "Decode microseconds",
                "Of the peer's time");
        for (String source : sources) {
            compare(source, USUAL_KIBIBYTES);
        }
        compare(sources.get(0), 8);
        compare(sources.get(0), 128);
        System.out.println("\nThe peer of fast is zstd. That of small is Deflater's encoding, both ways.\n");
        threads(sources.get(0));
        System.out.println();
        sizes();
    }

    /** Generated messages stand in where the corpus of modern files is missing. */
    private static List<String> usualSources() throws IOException {
        try {
            return List.of(
                    Corpus.file("modern", "amazon_cellphones.ndjson").toString(),
                    Corpus.file("modern", "birdstrikes.csv").toString());
        } catch (TestAbortedException missing) {
            return List.of(MessageSamples.LOG.name(), MessageSamples.CSV.name());
        }
    }

    private static void compare(String source, int kibibytes) throws IOException, RunnerException {
        MessageSet set = MessageSet.of(source);
        double zstdBytes = meanBytes(ZSTD, set, kibibytes);
        double[] peer = new double[2];
        for (String codec : List.of(ZSTD, FAST, DEFLATER, SMALL)) {
            double encode = micros("encode", codec, source, kibibytes);
            double decode = micros("decode", codec, source, kibibytes);
            if (codec.equals(ZSTD) || codec.equals(DEFLATER)) {
                peer = new double[] {encode, codec.equals(ZSTD) ? decode : encode};
            }
            double bytes = meanBytes(codec, set, kibibytes);
            row(
                    "%s, %.0f bytes | %d | %s | %.1f | %.3f | %.2f | %.2f | %.2f / %.2f",
                    Path.of(source).getFileName(),
                    set.meanLength(),
                    kibibytes,
                    codec,
                    bytes,
                    bytes / zstdBytes,
                    encode,
                    decode,
                    encode / peer[0],
                    decode / peer[1]);
        }
    }

    private static void threads(String source) throws IOException, RunnerException {
        head("Two threads over one", "Encode", "Decode");
        for (String codec : List.of(FAST, SMALL)) {
            row("%s | %.2f | %.2f", codec, gain("encode", codec, source), gain("decode", codec, source));
        }
    }

    private static double gain(String method, String codec, String source) throws IOException, RunnerException {
        return 2
                * micros(method, codec, source, USUAL_KIBIBYTES)
                / micros(method + "OnTwo", codec, source, USUAL_KIBIBYTES);
    }

    private static void sizes() throws IOException {
        head("Generated messages, mean bytes", "Original", ZSTD, DEFLATER, FAST, SMALL);
        for (MessageSamples kind : MessageSamples.values()) {
            MessageSet set = MessageSet.of(kind.name());
            row(
                    "%s | %.1f | %.1f | %.1f | %.1f | %.1f",
                    kind,
                    set.meanLength(),
                    meanBytes(ZSTD, set, USUAL_KIBIBYTES),
                    meanBytes(DEFLATER, set, USUAL_KIBIBYTES),
                    meanBytes(FAST, set, USUAL_KIBIBYTES),
                    meanBytes(SMALL, set, USUAL_KIBIBYTES));
        }
    }

    private static double meanBytes(String codec, MessageSet set, int kibibytes) throws IOException {
        return Stream.of(MessageContender.of(codec, set.samples(), kibibytes << 10)
                        .compressAll(set.coded()))
                .mapToInt(packed -> packed.length)
                .average()
                .orElseThrow();
    }

    /** For each message, and in each thread. */
    private static double micros(String method, String codec, String source, int kibibytes)
            throws IOException, RunnerException {
        Trial trial = Trial.run(
                MessageBenchmark.class, method, Effort.FULL, "codec", codec, "source", source, "kibibytes", kibibytes);
        return 1e6 * trial.seconds() / MessageSet.of(source).coded().size();
    }
}
