package entropio.internal.message.small;

/**
 * For each context, the byte that mostly followed it. A <em>tally</em> is an {@code int} that holds, from the top, a check
 * of the context, the <em>lead's</em> hits and its misses in four bits each, the last byte that missed, and the lead.
 */
final class TallyTable {
    static final int MAX_COUNT = 15;

    /** A new context evicts one that was seen at most so often. */
    static final int EVICTABLE = 2;

    private final int[] tallies;
    private final int shift;

    TallyTable(int bits) {
        tallies = new int[1 << bits];
        shift = Long.SIZE - bits;
    }

    static int lead(int tally) {
        return tally & 0xFF;
    }

    /** Sixteen times the hits, plus the misses. */
    static int counts(int tally) {
        return (tally >>> 16) & 0xFF;
    }

    static int hits(int tally) {
        return (tally >>> 20) & MAX_COUNT;
    }

    static int misses(int tally) {
        return (tally >>> 16) & MAX_COUNT;
    }

    /** The context's tally, or 0 if it has none. */
    int get(long hash) {
        int tally = tallies[(int) (hash >>> shift)];
        return tally & ByteMasks.ifEqual(tally >>> 24, MessageContexts.check(hash));
    }

    void add(long hash, int value) {
        int slot = (int) (hash >>> shift);
        int tally = tallies[slot];
        if (tally >>> 24 == MessageContexts.check(hash) && hits(tally) > 0) {
            tallies[slot] = counted(tally, value);
        } else if (hits(tally) + misses(tally) <= EVICTABLE) {
            tallies[slot] = pack(MessageContexts.check(hash), 1, 0, value, value);
        }
    }

    /** A byte takes the lead from one that has a single hit, or by missing twice running when misses outweigh hits. */
    private static int counted(int tally, int value) {
        int check = tally >>> 24;
        int hits = hits(tally);
        int misses = misses(tally);
        int rival = (tally >>> 8) & 0xFF;
        if (value == lead(tally)) {
            return pack(check, hits + 1, misses, rival, value);
        } else if (hits == 1) {
            return pack(check, 1, misses + 1, lead(tally), value);
        } else if (value == rival && misses >= hits) {
            int share = misses / 2 + 1;
            return pack(check, share, hits + misses + 1 - share, lead(tally), value);
        }
        return pack(check, hits, misses + 1, value, lead(tally));
    }

    /** Halves both counts, each below 32, if one does not fit. */
    private static int pack(int check, int hits, int misses, int rival, int lead) {
        int halvings = (hits | misses) >>> 4;
        return check << 24 | ((hits + halvings) >> halvings) << 20 | (misses >> halvings) << 16 | rival << 8 | lead;
    }
}
