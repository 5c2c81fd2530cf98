package entropio.format;

import entropio.MessageCodec;
import entropio.PresetDictionary;
import entropio.testing.MessageSamples;
import entropio.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A dictionary, and a committed file of the messages that it coded. Every later release must read them. */
public enum GoldenMessages {
    /** Saved, with fitted codes. */
    TRAINED,
    /** Saved, and too small for a table. */
    UNFITTED,
    /** Lines, and noise in which one is longer than a piece. */
    PLAIN,
    /** Starts as a trained one does, and is plain since its last field is cut. */
    CUT,
    /** More than the small kind learns, and more than its tables grow for. */
    LARGE;

    private static final Path FOLDER = Path.of("src/test/resources/golden/messages");

    /** Writes the files that are missing, and never one that exists. */
    public static void main(String[] arguments) throws IOException {
        Files.createDirectories(FOLDER);
        writeIfMissing(TRAINED.path(".dict"), train(8 << 10));
        writeIfMissing(UNFITTED.path(".dict"), train(1000));
        for (GoldenMessages golden : values()) {
            writeIfMissing(golden.path(".messages"), golden.write());
        }
    }

    /** What this JVM trains, and writes for each dictionary. */
    static List<String> fingerprints() throws IOException {
        List<String> lines = new ArrayList<>(List.of("training " + Arrays.hashCode(train(8 << 10))));
        for (GoldenMessages golden : List.of(TRAINED, PLAIN)) {
            lines.add(golden + " " + Arrays.hashCode(golden.write()));
        }
        return lines;
    }

    /** A file holds each of these as a fast message, and then each as a small one. */
    static List<byte[]> originals() {
        List<byte[]> originals = samples(3, 2);
        byte[] text = Samples.text(1500, 3);
        originals.addAll(List.of(
                new byte[0],
                Samples.noise(130, 4),
                Samples.join(Samples.logLines(12, 5)),
                Samples.join(text, Samples.run(0, 132_000), Samples.skewed(700, 6), text)));
        return originals;
    }

    byte[] dictionary() throws IOException {
        return switch (this) {
            case TRAINED, UNFITTED -> Files.readAllBytes(path(".dict"));
            case PLAIN ->
                Samples.join(
                        Samples.join(Samples.logLines(20, 7)),
                        Samples.run(200, 4000),
                        Samples.noise(500, 8),
                        Samples.text(3000, 3));
            case CUT -> Arrays.copyOf(TRAINED.dictionary(), 2000);
            case LARGE -> Samples.join(Samples.varied(100_000, 3), Samples.join(Samples.logLines(5200, 9)));
        };
    }

    /** In the file, each follows its length in four bytes. */
    List<byte[]> messages() throws IOException {
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(path(".messages")));
        List<byte[]> messages = new ArrayList<>();
        while (file.hasRemaining()) {
            byte[] message = new byte[file.getInt()];
            file.get(message);
            messages.add(message);
        }
        return messages;
    }

    private byte[] write() throws IOException {
        PresetDictionary dictionary = PresetDictionary.of(dictionary());
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(file);
        for (MessageCodec codec : List.of(MessageCodec.fast(dictionary), MessageCodec.small(dictionary))) {
            for (byte[] original : originals()) {
                byte[] message = codec.compress(original);
                out.writeInt(message.length);
                out.write(message);
            }
        }
        return file.toByteArray();
    }

    private Path path(String suffix) {
        return FOLDER.resolve(name().toLowerCase(Locale.ROOT) + suffix);
    }

    private static byte[] train(int size) {
        return PresetDictionary.train(samples(200, 1), size).bytes();
    }

    private static List<byte[]> samples(int ofEachKind, long seed) {
        List<byte[]> samples = new ArrayList<>();
        for (String kind : List.of("LOG", "URL", "JSON", "CSV", "BINARY", "KEY")) {
            samples.addAll(MessageSamples.valueOf(kind).make(ofEachKind, seed));
        }
        return samples;
    }

    private static void writeIfMissing(Path path, byte[] content) throws IOException {
        if (!Files.exists(path)) {
            Files.write(path, content);
        }
    }
}
