package entropio.internal.transform.lz;

import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;

/**
 * The latest place of each hash. An entry is the low 24 bits of a place in the member, above 8 more bits of the hash. So
 * most false candidates are told without a look at the window, and nothing needs changing when the window slides or the
 * count of bytes wraps around. An entry that has outlived its 24 bits is one more false candidate.
 */
final class HashIndex {
    private static final int TAG_BITS = 8;
    private static final int TAG_MASK = (1 << TAG_BITS) - 1;

    /** 2^64 over the golden ratio (Knuth's multiplicative hashing). */
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final SlidingWindow window;
    private final MemoryBudget budget;

    /** The bits in which two entries agree if they have one tag and are at most the longest distance apart. */
    private final int mismatchMask;

    private int[] entries = {};
    private int shift;

    HashIndex(SlidingWindow window, MemoryBudget budget) {
        this.window = window;
        this.budget = budget;
        this.mismatchMask = ~((window.maxDistance() - 1) << TAG_BITS);
    }

    static long memoryNeeded(int log) {
        return (long) Integer.BYTES << log;
    }

    /** Hashes the first {@code length} bytes of a little-endian word. The high bits are the good ones. */
    static long hash(long word, int length) {
        return word * (MULTIPLIER << (Long.SIZE - Byte.SIZE * length));
    }

    /** Starts again with {@code 2^log} empty entries. */
    void clear(int log) {
        if (entries.length < 1 << log) {
            budget.claim(memoryNeeded(log) - (long) Integer.BYTES * entries.length);
            entries = new int[1 << log];
        } else {
            Arrays.fill(entries, 0, 1 << log, 0);
        }
        shift = Long.SIZE - TAG_BITS - log;
    }

    void put(long hash, int at) {
        int key = (int) (hash >>> shift);
        entries[key >>> TAG_BITS] = entry(key, at);
    }

    /** Puts a place, and returns the distance to the last with that hash, which is within the window; or else 0. */
    int exchange(long hash, int at) {
        int key = (int) (hash >>> shift);
        int entry = entry(key, at);
        int gap = entry - entries[key >>> TAG_BITS] - (1 << TAG_BITS);
        entries[key >>> TAG_BITS] = entry;
        if ((gap & mismatchMask) != 0) {
            return 0;
        }
        int distance = (gap >>> TAG_BITS) + 1;
        return distance <= at ? distance : 0;
    }

    private int entry(int key, int at) {
        return (window.origin() + at) << TAG_BITS | (key & TAG_MASK);
    }
}
