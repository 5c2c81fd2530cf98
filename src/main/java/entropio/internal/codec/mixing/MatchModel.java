package entropio.internal.codec.mixing;

import entropio.internal.memory.MemoryBudget;

/**
 * Follows an earlier occurrence of the latest bytes, and expects what came next there. A match survives a few misses,
 * because an edited copy usually goes on as before.
 *
 * <p>Short keys go into an index that fits the cache and so knows only the near past. Long keys go into a large one,
 * whose answer is used a byte later, when its cache miss is over.
 */
final class MatchModel {
    /** Distinct values of {@link #grade}. */
    static final int GRADES = 8;

    private static final int MIN_LENGTH = 5;
    private static final int MAX_LENGTH = 65_535;
    private static final int MAX_MISSES = 8;
    private static final int SHORT_KEY_ENTRIES = 1 << 15;
    private static final long SHORT_KEY_MASK = (1L << (8 * MIN_LENGTH)) - 1;

    /** Folds the four oldest bytes of a 12-byte key into the other eight. */
    private static final long LONG_KEY_MULTIPLIER = 0x2F0B_4A87_3D4D_51CBL;

    private final Window window;
    private final MatchIndex shortKeys;
    private final MatchIndex longKeys;

    /** What the long keys answered at the last search. */
    private int pending;

    /** The place of the expected byte. */
    private int place;

    /** 0 without a match, 1 after a miss, and one more for each byte that agrees. */
    private int length;

    /** A bit for each of this match's last 16 bytes, set where it missed. */
    private int misses;

    /** The model is of no use until {@link #reset} or {@link #copyFrom}. */
    MatchModel(Window window, MemoryBudget budget) {
        this.window = window;
        shortKeys = new MatchIndex(SHORT_KEY_ENTRIES, SHORT_KEY_ENTRIES, budget);
        longKeys = new MatchIndex(window.firstSize(), window.fullSize() / Integer.BYTES, budget);
    }

    /** What a {@link #signal} says before anything is learned about it. Signal 0 stands for no match. */
    static int initialLogit(int signal) {
        int lengthClass = signal >> 3;
        int strength = lengthClass == 0 ? 0 : 128 + 40 * lengthClass;
        return (signal & 1) == 1 ? strength : -strength;
    }

    void reset() {
        shortKeys.reset();
        longKeys.reset();
        dropMatch();
    }

    /** As {@link #reset}, by going over the keys again. The window must not have grown yet. */
    void forgetWindow() {
        long recent = 0;
        long older = 0;
        for (int at = 0; at <= window.count(); at++) {
            shortKeys.forget(shortKeyHash(recent));
            longKeys.forget(longKeyHash(recent, older));
            older = older << Byte.SIZE | recent >>> (Long.SIZE - Byte.SIZE);
            recent = recent << Byte.SIZE | window.at(at);
        }
        dropMatch();
    }

    private void dropMatch() {
        pending = MatchIndex.NONE;
        place = 0;
        length = 0;
        misses = 0;
    }

    void copyFrom(MatchModel other) {
        shortKeys.copyFrom(other.shortKeys);
        longKeys.copyFrom(other.longKeys);
        pending = other.pending;
        place = other.place;
        length = other.length;
        misses = other.misses;
    }

    int length() {
        return length;
    }

    /** Only of use while there is a match. */
    int expected() {
        return window.at(place);
    }

    /** A class of the length, and one of the recent misses. The lowest bit is left free for the expected decision. */
    int signal() {
        int lengthClass = length < 16 ? length : Math.min(31, 14 + (length >> 3));
        return lengthClass << 3 | Math.min(3, (Integer.bitCount(misses) + 1) >> 1) << 1;
    }

    /** The number of binary digits in the length, up to a limit. */
    int grade() {
        return Math.min(GRADES - 1, Integer.SIZE - Integer.numberOfLeadingZeros(length));
    }

    /** Moves past a byte, before the window takes it. */
    void follow(int value) {
        if (length > 0) {
            if (expected() == value) {
                length = Math.min(length + 1, MAX_LENGTH);
                misses = (misses << 1) & 0xFFFF;
            } else {
                misses = (misses << 1 | 1) & 0xFFFF;
                length = Integer.bitCount(misses) > MAX_MISSES ? 0 : 1;
            }
            place++;
        }
    }

    /** Indexes the latest bytes, and takes up an earlier occurrence if that agrees for longer than the match does. */
    void search() {
        long recent = window.recent();

        int far = pending;
        pending = longKeys.exchange(longKeyHash(recent, window.older()), window.end());
        int near = shortKeys.exchange(shortKeyHash(recent), window.end());
        if (length < Window.MAX_AGREEMENT) {
            if (far != MatchIndex.NONE) {
                consider(far + 1);
            }
            if (near != MatchIndex.NONE) {
                consider(near);
            }
        }
    }

    private static int shortKeyHash(long recent) {
        return Hash.of(recent & SHORT_KEY_MASK, 0);
    }

    private static int longKeyHash(long recent, long older) {
        return Hash.of(recent + (older & 0xFFFF_FFFFL) * LONG_KEY_MULTIPLIER, 0);
    }

    private void consider(int candidate) {
        int agreement = window.agreement(candidate);
        if (agreement >= MIN_LENGTH && agreement > length) {
            place = candidate;
            length = agreement;
            misses = 0;
        }
    }

    void growWithWindow() {
        longKeys.growFor(window.count());
    }
}
