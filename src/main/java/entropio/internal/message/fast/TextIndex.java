package entropio.internal.message.fast;

import entropio.internal.bits.Unaligned;
import entropio.internal.message.DictionaryLayout;
import entropio.internal.message.PayloadCoder;
import java.util.Arrays;

/**
 * A dictionary's text, and for each hash of a few bytes the last places where they occur. Since the text never changes,
 * the places of one hash lie side by side, and need no chain.
 */
final class TextIndex {
    /** The places kept for a hash. It bounds a search, whatever the dictionary's size. */
    static final int WAYS = 2;

    static final int SHORT_KEY = 4;
    static final int LONG_KEY = 8;

    /** 2^64 over the golden ratio. */
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private static final int MIN_BITS = 8;
    private static final int MAX_BITS = 22;
    private static final int TAG_BITS = 7;
    private static final int TAG_MASK = (1 << TAG_BITS) - 1;

    private final byte[] text;
    private final int length;
    private final int shift;

    /** One more than a place, above more bits of its hash; the latest first, and zeros after the earliest. */
    private final int[] entries;

    TextIndex(DictionaryLayout dictionary) {
        length = dictionary.content().length - dictionary.textStart();
        text = Arrays.copyOfRange(
                dictionary.content(), dictionary.textStart(), dictionary.content().length + PayloadCoder.SLACK);
        // A row for each of the two keys of a place.
        int bits = Math.max(MIN_BITS, Math.min(MAX_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(2 * length - 1)));
        shift = Long.SIZE - bits - TAG_BITS;
        entries = new int[WAYS << bits];
        for (int place = 0; place + SHORT_KEY <= length; place++) {
            long word = Unaligned.getLongLE(text, place);
            add(key(word, SHORT_KEY), place);
            add(key(word, LONG_KEY), place);
        }
    }

    /** Hashes the first bytes of a little-endian word. The high bits are the good ones. */
    static long hash(long word, int count) {
        return (word << (Long.SIZE - Byte.SIZE * count) | count) * MULTIPLIER;
    }

    /** The text, and {@link PayloadCoder#SLACK} zeros. */
    byte[] text() {
        return text;
    }

    int length() {
        return length;
    }

    int key(long word, int count) {
        return (int) (hash(word, count) >>> shift);
    }

    /** A place that likely has the key's bytes, or a negative number. */
    int place(int key, int way) {
        int entry = entries[(key >>> TAG_BITS) * WAYS + way];
        return ((entry ^ key) & TAG_MASK) == 0 ? (entry >>> TAG_BITS) - 1 : -1;
    }

    private void add(int key, int place) {
        int row = (key >>> TAG_BITS) * WAYS;
        for (int way = WAYS - 1; way > 0; way--) {
            entries[row + way] = entries[row + way - 1];
        }
        entries[row] = (place + 1) << TAG_BITS | (key & TAG_MASK);
    }
}
