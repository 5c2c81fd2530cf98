package entropio.benchmarks;

import entropio.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** What the levels are timed on: pieces, each for a stream of its own. */
public enum Workload {
    /** Each file of a folder. */
    FILES,
    /** A hundred pieces of 1,000 bytes from each file, evenly spaced. */
    MESSAGES,
    /** The files joined. */
    JOINED,
    /** The files joined, ten times over. */
    TENFOLD,
    /** 2 MiB of English. */
    TEXT,
    /** The rest are 4 MiB. In a near-repeat, one byte in a thousand is changed. */
    RUN,
    PERIOD_2,
    PERIOD_4096,
    NEAR_RUN,
    NEAR_PERIOD_2,
    NEAR_PERIOD_4096,
    NOISE;

    private static final int MESSAGE_LENGTH = 1000;
    private static final int MESSAGES_PER_FILE = 100;
    private static final int MADE_LENGTH = 4 << 20;

    List<byte[]> pieces(String folder) throws IOException {
        return switch (this) {
            case FILES -> files(folder);
            case MESSAGES -> messages(files(folder));
            case JOINED -> List.of(joined(files(folder)));
            case TENFOLD -> List.of(joined(Collections.nCopies(10, joined(files(folder)))));
            case TEXT -> List.of(Input.TEXT.bytes());
            case RUN -> List.of(periodic(1));
            case PERIOD_2 -> List.of(periodic(2));
            case PERIOD_4096 -> List.of(periodic(4096));
            case NEAR_RUN -> List.of(speckled(periodic(1)));
            case NEAR_PERIOD_2 -> List.of(speckled(periodic(2)));
            case NEAR_PERIOD_4096 -> List.of(speckled(periodic(4096)));
            case NOISE -> List.of(Samples.noise(MADE_LENGTH, 1));
        };
    }

    private static List<byte[]> files(String folder) throws IOException {
        List<byte[]> contents = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                contents.add(Files.readAllBytes(file));
            }
        }
        return contents;
    }

    private static List<byte[]> messages(List<byte[]> files) {
        List<byte[]> messages = new ArrayList<>();
        for (byte[] file : files) {
            int step = Math.max(MESSAGE_LENGTH, file.length / MESSAGES_PER_FILE);
            for (int at = 0; at + step <= file.length; at += step) {
                messages.add(Arrays.copyOfRange(file, at, at + MESSAGE_LENGTH));
            }
        }
        return messages;
    }

    private static byte[] joined(List<byte[]> pieces) {
        return Samples.join(pieces.toArray(byte[][]::new));
    }

    private static byte[] periodic(int period) {
        return joined(Collections.nCopies(MADE_LENGTH / period, Samples.noise(period, 1)));
    }

    private static byte[] speckled(byte[] data) {
        Random random = new Random(2);
        for (int i = 0; i < data.length / 1000; i++) {
            data[random.nextInt(data.length)] = (byte) random.nextInt();
        }
        return data;
    }
}
