package entropio.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import entropio.testing.MessageSamples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The first 2,000 messages of a source: the even ones make the dictionary, and the odd ones are coded. */
record MessageSet(List<byte[]> samples, List<byte[]> coded) {
    private static final int COUNT = 2000;

    /** Takes the name of a generated kind, or a file whose lines are messages. */
    static MessageSet of(String source) throws IOException {
        List<byte[]> all =
                Stream.of(MessageSamples.values()).anyMatch(kind -> kind.name().equals(source))
                        ? MessageSamples.valueOf(source).make(COUNT, 1)
                        : lines(Path.of(source));
        MessageSet set = new MessageSet(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < all.size(); i++) {
            (i % 2 == 0 ? set.samples : set.coded).add(all.get(i));
        }
        return set;
    }

    private static List<byte[]> lines(Path file) throws IOException {
        try (Stream<String> lines = Files.lines(file, ISO_8859_1)) {
            return lines.limit(COUNT).map(line -> line.getBytes(ISO_8859_1)).toList();
        }
    }

    double meanLength() {
        return coded.stream().mapToInt(message -> message.length).average().orElseThrow();
    }
}
