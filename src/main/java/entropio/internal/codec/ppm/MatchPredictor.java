package entropio.internal.codec.ppm;

import static entropio.internal.bits.Branchless.ifBelow;
import static entropio.internal.bits.Branchless.maskIfBelow;
import static entropio.internal.bits.Branchless.oneIfBelow;
import static entropio.internal.bits.Branchless.select;

import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;

/**
 * Follows an earlier passage of the history that resembles the present one. It stands in for contexts longer than the
 * tree's, at a fraction of their cache misses, and carries on over a differing byte, as between two log lines.
 */
final class MatchPredictor {
    /** How many of the last bytes a passage is looked up by. */
    private static final int KEY_BYTES = 7;

    /** Its low zeros push older bytes out of the product. */
    private static final long KEY_MULTIPLIER = 0x9E3779B97F4A7C15L << (Long.SIZE - Byte.SIZE * KEY_BYTES);

    /** A passage is not given up for another while these of its {@link #misses} are clear. */
    private static final int PROVEN = 0b111;

    /** The same for a prediction to be worth a search among the candidates. */
    private static final int PROMISING = 0b11;

    /** The record of a passage just taken up: two hits, after nothing but misses. */
    private static final int FRESH = ~0b11;

    private static final int PLACE_MASK = PpmLimits.MAX_HISTORY_BYTES - 1;
    private static final int MIN_SLOTS = 1024;
    private static final int[] NO_SLOTS = {};

    /** With these misses clear, a passage has the highest trust. */
    private static final int LONG_RUN = (1 << 24) - 1;

    private static final int FULL_TRUST = 31;
    private static final byte[] TRUST = tabulateTrust();

    private final MemoryBudget budget;
    private final History history;
    private final int maxSlots;

    /** For each hash of a key, {@code check:8 place:24}: where the byte after the key last stood. */
    private int[] slots = NO_SLOTS;

    /** One less than the number of slots in use, which is a power of two. */
    private int slotMask;

    /** The place of the predicted byte, always one that has been written. */
    private int place;

    /** A bit for each of the last predictions, newest lowest, set if it was wrong. */
    private int misses;

    private int predicted;

    /** The last eight bytes, newest lowest. */
    private long recent;

    @SuppressWarnings("UnusedVariable") // Only keeps the compiler from dropping the loads of a prefetch.
    private int prefetched;

    MatchPredictor(PpmLimits limits, History history, MemoryBudget budget) {
        this.budget = budget;
        this.history = history;
        maxSlots = limits.matchSlots();
    }

    void reset() {
        place = 0;
        misses = -1;
        recent = 0;
        resize(MIN_SLOTS);
        Arrays.fill(slots, 0, MIN_SLOTS, 0);
    }

    void copyFrom(MatchPredictor other) {
        place = other.place;
        misses = other.misses;
        recent = other.recent;
        resize(other.slotMask + 1);
        System.arraycopy(other.slots, 0, slots, 0, slotMask + 1);
    }

    /** Sizes the table to the history. Doubling it repeats its content, so each key keeps what it had. */
    void fitHistory() {
        int old = slotMask + 1;
        int wanted = old;
        while (wanted < maxSlots && wanted < 2 * history.length()) {
            wanted *= 2;
        }
        resize(wanted);
        for (int filled = old; filled < wanted; filled *= 2) {
            System.arraycopy(slots, 0, slots, filled, filled);
        }
    }

    private void resize(int count) {
        slotMask = count - 1;
        if (slots.length < count) {
            slots = budget.grow(slots, PpmLimits.capacity(count, maxSlots));
        }
    }

    /** Notes the place of the coming byte, perhaps takes up another passage, and makes the prediction. */
    void predict() {
        int hash = hash(recent);
        int index = index(hash);
        int check = check(hash);
        int candidate = slots[index] ^ check;
        slots[index] = check | history.end();
        int unproven = maskIfBelow(0, misses & PROVEN);
        int another = maskIfBelow(0, candidate ^ place);
        int take = maskIfCheckAgreed(candidate) & unproven & another;
        place = select(take, candidate, place);
        misses = select(take, FRESH, misses);
        predicted = history.at(place);
    }

    /**
     * Loads what {@link #predict} will need for bytes that are yet to be encoded, and changes nothing. Here the cache
     * misses overlap, where the predictions would wait for one at a time.
     */
    void prefetch(byte[] data, int from, int to) {
        long key = recent;
        int sum = 0;
        for (int at = from; at < to; at++) {
            key = key << Byte.SIZE | (data[at] & 0xFF);
            int hash = hash(key);
            int candidate = slots[index(hash)] ^ check(hash);
            sum += history.at(candidate & maskIfCheckAgreed(candidate));
        }
        prefetched += sum;
    }

    private static int hash(long key) {
        return (int) ((key * KEY_MULTIPLIER) >>> Integer.SIZE);
    }

    private int index(int hash) {
        return hash >>> 12 & slotMask;
    }

    private static int check(int hash) {
        return hash << 20 & ~PLACE_MASK;
    }

    /** Takes a slot after an exclusive or with the check, which leaves the bare place if the two agree. */
    private static int maskIfCheckAgreed(int candidate) {
        return maskIfBelow(candidate >>> 24, 1);
    }

    int predicted() {
        return predicted;
    }

    /** The last four bytes, newest lowest. */
    int recent() {
        return (int) recent;
    }

    boolean isPromising() {
        return (misses & PROMISING) == 0;
    }

    /** From 0 to 31. Combines the length of the current success with the number of recent failures. */
    int trust() {
        return TRUST[misses & 0xFF] + ifBelow(misses & LONG_RUN, 1, FULL_TRUST);
    }

    private static byte[] tabulateTrust() {
        byte[] trust = new byte[256];
        for (int record = 1; record < trust.length; record++) {
            int hits = Math.min(5, Integer.numberOfTrailingZeros(record));
            trust[record] = (byte) (1 + 5 * hits + Integer.bitCount(record) / 2);
        }
        return trust;
    }

    void advance(int symbol) {
        recent = recent << Byte.SIZE | symbol;
        place = history.move(place, 1);
        misses = misses << 1 | oneIfBelow(0, symbol ^ predicted);
    }
}
