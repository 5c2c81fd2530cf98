package entropio.internal.message.fast;

import entropio.internal.transform.lz.Buckets;
import java.util.Arrays;

/**
 * The codes of a fast payload, and what their symbols mean. A match's <em>source</em> is the last match's distance
 * again, a distance within the message, or a place in the dictionary's text. Places are told by zone, so that the
 * popular parts of a dictionary get short codewords.
 */
final class Alphabets {
    // The codes. A literal's code is picked by the byte before it, and a length's by the kind of source.
    static final int LITERALS = 0;
    static final int RUNS = 4;
    static final int SOURCES = 5;
    static final int LENGTHS = 6;
    static final int CODES = 9;

    static final int MIN_MATCH = 3;
    static final Buckets RUN_BUCKETS = new Buckets(32);
    static final Buckets LENGTH_BUCKETS = new Buckets(64);
    static final Buckets DISTANCE_BUCKETS = new Buckets(8);

    // The symbols of sources.
    static final int REPEAT = 0;
    static final int FIRST_DISTANCE = 1;
    static final int FIRST_ZONE = FIRST_DISTANCE + bucketCount(DISTANCE_BUCKETS);
    static final int ZONES = 128;

    private static final byte[] LITERAL_CODES = new byte[256];

    static {
        Arrays.fill(LITERAL_CODES, '0', '9' + 1, (byte) 1);
        Arrays.fill(LITERAL_CODES, 'a', 'z' + 1, (byte) 2);
        Arrays.fill(LITERAL_CODES, 'A', 'Z' + 1, (byte) 3);
    }

    private Alphabets() {}

    /** How many symbols a code has. */
    static int size(int code) {
        if (code < RUNS) {
            return 256;
        }
        return code == SOURCES ? FIRST_ZONE + ZONES : bucketCount(code == RUNS ? RUN_BUCKETS : LENGTH_BUCKETS);
    }

    /** The code of the literal after this byte. */
    static int literalCode(int previous) {
        return LITERAL_CODES[previous & 0xFF];
    }

    /** The code of the length after this symbol of a source. */
    static int lengthCode(int source) {
        return LENGTHS + (source == REPEAT ? 0 : source < FIRST_ZONE ? 1 : 2);
    }

    /** The low bits of a place that its zone does not tell. */
    static int zoneWidth(int textLength) {
        return Integer.SIZE - Integer.numberOfLeadingZeros((textLength - 1) / ZONES);
    }

    private static int bucketCount(Buckets buckets) {
        return buckets.bucket(Buckets.LIMIT - 1) + 1;
    }
}
