package entropio.internal.transform.lz;

import entropio.internal.bits.Unaligned;
import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;

/**
 * The latest place of each string of one length, by its hash. An entry is the low 24 bits of a place in the member, above
 * a tag of 8 more bits of the hash. So most false candidates are told without a look at the window, and nothing needs
 * changing when the window slides or the count of bytes wraps around. An entry that has outlived its 24 bits is one more
 * false candidate.
 *
 * <p>A lookup gives a <i>gap</i>: the difference of two entries, less one place. It is a hit if the tags cancel and the
 * places are within the window, which one mask tells.
 */
final class HashIndex {
    /** The longest string. */
    static final int MAX_LENGTH = WideCopy.OVERRUN;

    private static final int TAG_BITS = 8;
    private static final int TAG_MASK = (1 << TAG_BITS) - 1;

    /** 2^64 over the golden ratio (Knuth's multiplicative hashing), and the fractions of the roots of 3 and 5. */
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private static final long MIDDLE_MULTIPLIER = 0xBB67AE8584CAA73BL;
    private static final long LAST_MULTIPLIER = 0x3C6EF372FE94F82BL;

    /** The length of the strings, and the logarithm of the most entries. */
    record Shape(int length, int maxLog) {
        long memoryNeeded() {
            return (long) Integer.BYTES << maxLog;
        }
    }

    private final Shape shape;
    private final SlidingWindow window;
    private final MemoryBudget budget;

    /** Shifted so that the bytes of a word beyond the string's length fall out of the product. */
    private final long multiplier;

    private final int missMask;
    private int[] entries = {};
    private int shift;

    HashIndex(Shape shape, SlidingWindow window, MemoryBudget budget) {
        this.shape = shape;
        this.window = window;
        this.budget = budget;
        this.multiplier = MULTIPLIER << (Byte.SIZE * Math.max(0, Long.BYTES - shape.length()));
        this.missMask = ~((window.maxDistance() - 1) << TAG_BITS);
    }

    /** Starts again, with as many empty entries as suit {@code 2^historyLog} bytes. */
    void clear(int historyLog) {
        int log = Math.min(historyLog, shape.maxLog());
        if (entries.length < 1 << log) {
            budget.claim((long) Integer.BYTES * ((1 << log) - entries.length));
            entries = new int[1 << log];
        } else {
            Arrays.fill(entries, 0, 1 << log, 0);
        }
        shift = Long.SIZE - TAG_BITS - log;
    }

    /** Enters a place, given the word that starts there, and returns its gap. For strings of up to eight bytes. */
    int exchange(long word, int at) {
        return exchangeKey((int) ((word * multiplier) >>> shift), at);
    }

    /** As {@link #exchange}, but enters nothing. */
    int find(long word, int at) {
        int key = (int) ((word * multiplier) >>> shift);
        return gap(entry(key, at), entries[key >>> TAG_BITS]);
    }

    /** As {@link #exchange}, but looks nothing up. */
    void put(long word, int at) {
        int key = (int) ((word * multiplier) >>> shift);
        entries[key >>> TAG_BITS] = entry(key, at);
    }

    /** Enters every {@code stride}th place of a range. */
    void putAll(int from, int to, int stride) {
        byte[] bytes = window.bytes();
        for (int at = from; at < to; at += stride) {
            int key = shape.length() <= Long.BYTES ? shortKey(bytes, at) : longKey(bytes, at);
            entries[key >>> TAG_BITS] = entry(key, at);
        }
    }

    /** Enters every place of a range, and lists their gaps. No step waits for another, so cache misses overlap. */
    void exchangeAll(int from, int to, int[] gaps, int first) {
        byte[] bytes = window.bytes();
        if (shape.length() <= Long.BYTES) {
            for (int at = from; at < to; at++) {
                gaps[first + at - from] = exchangeKey(shortKey(bytes, at), at);
            }
        } else {
            for (int at = from; at < to; at++) {
                gaps[first + at - from] = exchangeKey(longKey(bytes, at), at);
            }
        }
    }

    boolean isHit(int gap) {
        return (gap & missMask) == 0;
    }

    /** The distance of a hit at a place. A false hit may point before the history, and is then moved into it. */
    static int distance(int gap, int at) {
        return Math.min(at, (gap >>> TAG_BITS) + 1);
    }

    private int shortKey(byte[] bytes, int at) {
        return (int) ((Unaligned.getLongLE(bytes, at) * multiplier) >>> shift);
    }

    /** Three words stand for the string, which is all of it up to 24 bytes. */
    private int longKey(byte[] bytes, int at) {
        int last = shape.length() - Long.BYTES;
        long hash = Unaligned.getLongLE(bytes, at) * MULTIPLIER
                + Unaligned.getLongLE(bytes, at + (last >> 1)) * MIDDLE_MULTIPLIER
                + Unaligned.getLongLE(bytes, at + last) * LAST_MULTIPLIER;
        return (int) (hash >>> shift);
    }

    private int exchangeKey(int key, int at) {
        int entry = entry(key, at);
        int old = entries[key >>> TAG_BITS];
        entries[key >>> TAG_BITS] = entry;
        return gap(entry, old);
    }

    private int entry(int key, int at) {
        return (window.origin() + at) << TAG_BITS | (key & TAG_MASK);
    }

    private static int gap(int entry, int old) {
        return entry - old - (1 << TAG_BITS);
    }
}
