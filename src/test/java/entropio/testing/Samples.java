package entropio.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/**
 * Generated inputs. {@link Random} is specified exactly, so a seed gives the same bytes on every JVM. The golden files
 * were made from these, so no method here may change what it returns.
 */
public final class Samples {
    private static final String LETTERS = "eeeeetttaaaooiinnsshrrdlcumwfgypbvk";

    private Samples() {}

    public static byte[] noise(int length, long seed) {
        byte[] data = new byte[length];
        new Random(seed).nextBytes(data);
        return data;
    }

    public static byte[] run(int value, int length) {
        byte[] data = new byte[length];
        Arrays.fill(data, (byte) value);
        return data;
    }

    /** Independent bytes over the whole alphabet, the small ones far likelier. */
    public static byte[] skewed(int length, long seed) {
        Random random = new Random(seed);
        byte[] data = new byte[length];
        for (int i = 0; i < length; i++) {
            data[i] = (byte) random.nextInt(1 + random.nextInt(1 << random.nextInt(9)));
        }
        return data;
    }

    /** Lines of made-up words, a few of them common. */
    public static byte[] text(int length, long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            Random word = new Random(random.nextInt(1 << random.nextInt(12)) * 0x9E3779B97F4A7C15L);
            for (int letters = 2 + word.nextInt(7); letters > 0; letters--) {
                text.append(LETTERS.charAt(word.nextInt(LETTERS.length())));
            }
            text.append(random.nextInt(12) == 0 ? ".\n" : " ");
        }
        return text.substring(0, length).getBytes(US_ASCII);
    }

    /** Log lines in JSON, of about 200 bytes each. */
    public static byte[][] logLines(int count, long seed) {
        Random random = new Random(seed);
        String[] levels = {"INFO", "INFO", "INFO", "DEBUG", "WARN", "ERROR"};
        String[] services = {"orders", "billing", "search", "accounts", "shipping"};
        String[] events = {"request served", "cache miss", "retrying upstream", "token refreshed", "slow query"};
        int[] statuses = {200, 200, 200, 200, 201, 304, 404, 500};
        byte[][] lines = new byte[count][];
        long millis = 0;
        for (int i = 0; i < count; i++) {
            millis += random.nextInt(400);
            String service = services[random.nextInt(services.length)];
            lines[i] = String.format(
                            Locale.ROOT,
                            "{\"time\":\"2024-05-17T%02d:%02d:%02d.%03dZ\",\"level\":\"%s\",\"service\":\"%s\","
                                    + "\"trace\":\"%016x\",\"path\":\"/api/v2/%s/%d\",\"status\":%d,\"millis\":%d,"
                                    + "\"user\":%d,\"message\":\"%s\"}\n",
                            millis / 3_600_000 % 24,
                            millis / 60_000 % 60,
                            millis / 1000 % 60,
                            millis % 1000,
                            levels[random.nextInt(levels.length)],
                            service,
                            random.nextLong(),
                            service,
                            random.nextInt(100_000),
                            statuses[random.nextInt(statuses.length)],
                            random.nextInt(1 << random.nextInt(12)),
                            random.nextInt(5000),
                            events[random.nextInt(events.length)])
                    .getBytes(US_ASCII);
        }
        return lines;
    }

    /** Text, noise, a run and skewed bytes in turn. */
    public static byte[] varied(int length, long seed) {
        int part = length / 5;
        return join(
                text(part, seed), noise(part, seed), run(0, part), skewed(part, seed), text(length - 4 * part, ~seed));
    }

    public static byte[] join(byte[]... parts) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            joined.writeBytes(part);
        }
        return joined.toByteArray();
    }
}
