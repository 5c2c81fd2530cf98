package entropio.internal.codec.mixing;

import static entropio.internal.bits.Branchless.maskIfBelow;

import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;

/** Remembers, by hash, the place in the window where a key last ended. A place may be stale or another key's. */
final class MatchIndex {
    static final int NONE = -1;

    private static final int CHECK_BITS = 6;
    private static final int CHECK_MASK = (1 << CHECK_BITS) - 1;

    private final MemoryBudget budget;
    private final int firstSize;
    private final int fullSize;

    /** A place, above the low bits of its key's hash. May be longer than {@code size}, with garbage there. */
    private int[] entries = {};

    private int size;

    /** The index is of no use until {@link #reset} or {@link #copyFrom}. */
    MatchIndex(int firstSize, int fullSize, MemoryBudget budget) {
        this.budget = budget;
        this.firstSize = firstSize;
        this.fullSize = fullSize;
    }

    void reset() {
        resize(firstSize);
        Arrays.fill(entries, 0, size, 0);
    }

    void copyFrom(MatchIndex other) {
        resize(other.size);
        System.arraycopy(other.entries, 0, entries, 0, size);
    }

    /** Enters a place below 2^26, and returns the one that it replaces, or {@link #NONE} if that is another key's. */
    int exchange(int hash, int place) {
        int at = Hash.scale(hash, size);
        int entry = entries[at];
        entries[at] = place << CHECK_BITS | (hash & CHECK_MASK);
        // Branch-free, so that nothing waits for the entry to arrive from memory.
        return entry >>> CHECK_BITS | maskIfBelow(0, (entry ^ hash) & CHECK_MASK);
    }

    /** Empties the entry of a hash. */
    void forget(int hash) {
        entries[Hash.scale(hash, size)] = 0;
    }

    /** Quadruples the index if it has fewer entries than keys. Of an entry's four copies, one is in the right place. */
    void growFor(long keys) {
        if (keys > size && size < fullSize) {

            resize(4 * size);
            for (int at = size - 1; at >= 0; at--) {
                entries[at] = entries[at >> 2];
            }
        }
    }

    private void resize(int newSize) {
        size = newSize;
        if (entries.length < size) {
            entries = budget.grow(entries, size);
        }
    }
}
