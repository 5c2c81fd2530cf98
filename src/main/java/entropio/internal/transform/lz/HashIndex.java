package entropio.internal.transform.lz;

import entropio.internal.bits.Unaligned;
import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;

/**
 * The latest place of each string of one length, by its hash. An entry is the sum of the string's 32-bit key and its
 * place in the member, so the <i>gap</i> between two entries for one string is their distance. Other strings that share
 * the slot have other keys, and their gaps are mostly far beyond the window. So few false candidates cost a look at the
 * window, and nothing needs changing when it slides or when the count of bytes wraps around.
 */
final class HashIndex {
    /** The longest string. */
    static final int MAX_LENGTH = WideCopy.OVERRUN;

    /** 2^64 over the golden ratio (Knuth's multiplicative hashing), and the fractions of the roots of 3 and 5. */
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private static final long MIDDLE_MULTIPLIER = 0xBB67AE8584CAA73BL;
    private static final long LAST_MULTIPLIER = 0x3C6EF372FE94F82BL;

    private static final int[] NONE = {};

    /** The length of the strings, and the logarithm of the most entries. */
    record Shape(int length, int maxLog) {
        long memoryNeeded() {
            return (long) Integer.BYTES << maxLog;
        }
    }

    private final Shape shape;
    private final SlidingWindow window;
    private final MemoryBudget budget;
    private int[] entries = NONE;
    private int stringLength;

    HashIndex(Shape shape, SlidingWindow window, MemoryBudget budget) {
        this.shape = shape;
        this.window = window;
        this.budget = budget;
    }

    /** Starts again, with as many empty entries as suit {@code 2^historyLog} bytes. */
    void clear(int historyLog) {
        clear(historyLog, shape.length());
    }

    /** As {@link #clear(int)}, for strings of another length than the shape's. */
    void clear(int historyLog, int stringLength) {
        this.stringLength = stringLength;
        int length = 1 << Math.min(historyLog, shape.maxLog());
        if (entries.length == length) {
            Arrays.fill(entries, 0);
        } else {
            budget.release((long) Integer.BYTES * entries.length);
            entries = NONE;
            entries = budget.grow(NONE, length);
        }
    }

    long multiplier() {
        return multiplier(stringLength);
    }

    /** Shifted so that the bytes of a word beyond the first {@code length <= 8} fall out of the product. */
    static long multiplier(int length) {
        return MULTIPLIER << (Byte.SIZE * (Long.BYTES - length));
    }

    /** For a parser's loop to hold in a register, until the next {@link #clear}. */
    int[] entries() {
        return entries;
    }

    /** The key of the string that starts a word. The product's best bits become the lowest. */
    static int key(long word, long multiplier) {
        return (int) Long.reverseBytes(word * multiplier);
    }

    /** Enters a place in the member, and returns its gap. */
    static int exchange(int[] entries, int key, int place) {
        int gap = find(entries, key, place);
        put(entries, key, place);
        return gap;
    }

    static int find(int[] entries, int key, int place) {
        return key + place - entries[key & (entries.length - 1)];
    }

    static void put(int[] entries, int key, int place) {
        entries[key & (entries.length - 1)] = key + place;
    }

    /** Whether a gap is a distance from 1 to {@code reach}. */
    static boolean isHit(int gap, int reach) {
        return gap + Integer.MAX_VALUE < reach + Integer.MIN_VALUE;
    }

    /** Enters every {@code stride}th place of a range. */
    void putAll(int from, int to, int stride) {
        byte[] bytes = window.bytes();
        int length = stringLength;
        long multiplier = multiplier();
        for (int at = from; at < to; at += stride) {
            int key =
                    length <= Long.BYTES ? key(Unaligned.getLongLE(bytes, at), multiplier) : longKey(bytes, at, length);
            put(entries, key, window.origin() + at);
        }
    }

    /** Enters every place of a range, and lists their gaps. No step waits for another, so cache misses overlap. */
    void exchangeAll(int from, int to, int[] gaps, int first) {
        byte[] bytes = window.bytes();
        int[] entries = this.entries;
        int origin = window.origin();
        int length = stringLength;
        long multiplier = multiplier();
        if (length <= Long.BYTES) {
            for (int at = from; at < to; at++) {
                gaps[first - from + at] =
                        exchange(entries, key(Unaligned.getLongLE(bytes, at), multiplier), origin + at);
            }
        } else {
            for (int at = from; at < to; at++) {
                gaps[first - from + at] = exchange(entries, longKey(bytes, at, length), origin + at);
            }
        }
    }

    /** Three words stand for the string, which is all of it up to 24 bytes. */
    private static int longKey(byte[] bytes, int at, int length) {
        int last = length - Long.BYTES;
        return (int) Long.reverseBytes(Unaligned.getLongLE(bytes, at) * MULTIPLIER
                + Unaligned.getLongLE(bytes, at + (last >> 1)) * MIDDLE_MULTIPLIER
                + Unaligned.getLongLE(bytes, at + last) * LAST_MULTIPLIER);
    }
}
