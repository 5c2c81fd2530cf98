package entropio.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Generated messages of several kinds. Golden files were made from these, so no kind may change what it gives. */
public enum MessageSamples {
    /** JSON log lines of about 200 bytes. */
    LOG,
    URL,
    /** JSON objects of about 70 bytes. */
    JSON,
    CSV,
    /** Little-endian records of 23 bytes. */
    BINARY,
    /** Cache keys of 10 to 20 bytes. */
    KEY;

    private static final String[] WORDS = new String(Samples.text(20_000, 1), US_ASCII).split("\\W+", -1);

    public List<byte[]> make(int count, long seed) {
        Random random = new Random(seed);
        List<byte[]> messages = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            messages.add(
                    switch (this) {
                        case LOG -> Samples.logLines(1, random.nextLong())[0];
                        case URL ->
                            text(
                                    "https://%s.example.%s/%s/%s?page=%d",
                                    word(random),
                                    pick(random, "com", "com", "org", "net"),
                                    pick(random, "articles", "products", "search", "static/images"),
                                    word(random),
                                    random.nextInt(40));
                        case JSON ->
                            text(
                                    "{\"id\":%d,\"user\":\"%s\",\"event\":\"%s\",\"time\":%d}",
                                    random.nextInt(1_000_000),
                                    word(random),
                                    pick(random, "view", "view", "click", "purchase"),
                                    1_700_000_000 + random.nextInt(100_000));
                        case CSV ->
                            text(
                                    "2024-%02d-%02d,%s,%s,%d,%d.%02d,%s",
                                    1 + random.nextInt(12),
                                    1 + random.nextInt(28),
                                    word(random),
                                    pick(random, "North America", "Europe", "Asia Pacific"),
                                    1 + random.nextInt(9),
                                    random.nextInt(200),
                                    random.nextInt(100),
                                    pick(random, "delivered", "delivered", "returned", "in transit"));
                        case BINARY -> reading(random);
                        case KEY ->
                            text("%s:%d:v2", pick(random, "user", "cart", "session"), random.nextInt(1_000_000));
                    });
        }
        return messages;
    }

    private static byte[] reading(Random random) {
        return ByteBuffer.allocate(23)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(random.nextInt(500))
                .putLong(1_700_000_000_000L + random.nextInt(1_000_000))
                .putShort((short) (random.nextInt(10) == 0 ? 404 : 200))
                .put((byte) random.nextInt(4))
                .putDouble(random.nextInt(1000) / 4.0)
                .array();
    }

    private static String word(Random random) {
        return WORDS[random.nextInt(WORDS.length - 1)];
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private static byte[] text(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values).getBytes(US_ASCII);
    }
}
