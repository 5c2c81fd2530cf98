package entropio;

import entropio.testing.MessageSamples;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Assertions;

/** The two kinds of message codec, for tests that hold for both. */
enum MessageMode {
    FAST,
    SMALL;

    static final PresetDictionary LOG_DICTIONARY = PresetDictionary.train(MessageSamples.LOG.make(500, 1), 8 << 10);

    MessageCodec with(PresetDictionary dictionary) {
        return this == FAST ? MessageCodec.fast(dictionary) : MessageCodec.small(dictionary);
    }

    MessageCodec forLogs() {
        return with(LOG_DICTIONARY);
    }

    /** Checks that each message comes back, and returns their compressed bytes in all. */
    long roundTrip(PresetDictionary dictionary, List<byte[]> messages) throws IOException {
        MessageCodec codec = with(dictionary);
        long total = 0;
        for (byte[] message : messages) {
            byte[] compressed = codec.compress(message);
            Assertions.assertArrayEquals(message, codec.decompress(compressed));
            total += compressed.length;
        }
        return total;
    }
}
