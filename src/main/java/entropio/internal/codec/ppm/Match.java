package entropio.internal.codec.ppm;

/**
 * Follows an earlier passage of the history that resembles the present one. It tells how far a repeat reaches beyond
 * the tree's order, and carries on over a differing byte, as between two records or log lines.
 */
final class Match {
    /** How many values {@link #trust} takes. */
    static final int TRUST_LEVELS = 32;

    /** A passage that has been right this often in a row is not given up for another. */
    private static final int PROVEN_LENGTH = 6;

    private final History history;

    /** The place of the predicted byte, always inside the history. */
    private int place;

    /** A bit for each of the last 16 predictions, set if it was wrong. */
    private int misses;

    Match(History history) {
        this.history = history;
    }

    void reset() {
        place = 0;
        misses = -1;
    }

    void copyFrom(Match other) {
        place = other.place;
        misses = other.misses;
    }

    void offer(int candidate) {
        if (Integer.numberOfTrailingZeros(misses) < PROVEN_LENGTH && candidate != place) {
            place = candidate;
            misses |= 1;
        }
    }

    int predicted() {
        return history.at(place);
    }

    /** Combines the length of the current success with the number of recent failures. */
    int trust() {
        return TRUST[misses & 255] + (TS & (((misses & 0xFFFFFF) - 1) >> 31));
    }

    static final int TS = 31;
    static final byte[] TRUST = new byte[256];

    static {
        for (int i = 0; i < 256; i++)
            TRUST[i] = (byte)
                    (i == 0 ? 0 : 1 + Math.min(5, Integer.numberOfTrailingZeros(i)) * 5 + Integer.bitCount(i) / 2);
    }

    void advance(int wasRight) {
        place = history.move(place, 1);
        misses = misses << 1 | wasRight ^ 1;
    }
}
