package entropio.internal.codec.ppm;

import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;

/**
 * The contexts seen so far, and the symbols that followed each, in one array of cells. Nodes and entries are named by
 * the index of their first cell.
 *
 * <pre>
 * node   total:16 order:7 size:9 | suffix | the lead entry | tail
 * entry  count:16 outcomes:8 symbol:8 | successor
 * </pre>
 *
 * <p>The lead is the entry most likely to come next. It lies inside the node, so that a right guess costs one cache
 * miss. The other entries form the tail, a list whose capacity is a power of two. Outcomes belong to the node, and
 * are kept in its lead.
 *
 * <p>A node's suffix is the same context without its oldest byte, and holds every symbol that the node holds.
 */
final class ContextTree {
    static final int NONE = 0;
    static final int ROOT = 1;
    private static final int NODE_CELLS = 5;
    static final int ENTRY_CELLS = 2;
    static final int ALPHABET = 256;

    private static final int SUFFIX = 1;
    private static final int LEAD = 2;
    private static final int TAIL = 4;
    private static final int SUCCESSOR = 1;

    private static final int COUNT_SHIFT = 16;
    private static final int BELOW_COUNT = (1 << COUNT_SHIFT) - 1;
    private static final int ORDER_SHIFT = 9;
    private static final int OUTCOMES_SHIFT = 8;
    private static final int OUTCOMES_MASK = 0xFF << OUTCOMES_SHIFT;
    private static final int NO_OUTCOMES = 1;
    private static final int SIX_OUTCOMES = 1 << 6;
    private static final int[] NO_CELLS = {};

    private final MemoryBudget budget;
    private final int cellLimit;

    /** The most cells that learning one symbol takes: a longest tail and a node at each order. */
    private final int headroom;

    /** For each capacity {@code 1 << i}, the first of the tails that were outgrown, chained through their first cell. */
    private final int[] spareTails = new int[Integer.numberOfTrailingZeros(ALPHABET) + 1];

    private int[] cells = NO_CELLS;
    private int used;

    ContextTree(PpmLimits limits, MemoryBudget budget) {
        this.budget = budget;
        cellLimit = limits.treeCells();
        headroom = (limits.order() + 1) * (ALPHABET * ENTRY_CELLS + NODE_CELLS);
    }

    /** Drops every node. The next one made is the root. */
    void clear() {
        used = ROOT;
        Arrays.fill(spareTails, NONE);
    }

    void copyFrom(ContextTree other) {
        if (cells.length < other.used) {
            cells = budget.grow(cells, PpmLimits.capacity(other.used, cellLimit));
        }
        used = other.used;
        System.arraycopy(other.cells, 0, cells, 0, used);
        System.arraycopy(other.spareTails, 0, spareTails, 0, spareTails.length);
    }

    /** Makes room if it can, and returns how many symbols are sure to fit: 0 if the tree is full. */
    int reserve() {
        if (used + headroom > cells.length && cells.length < cellLimit) {
            cells = budget.grow(cells, PpmLimits.capacity(used + headroom, cellLimit));
        }
        return (cells.length - used) / headroom;
    }

    /** How many different symbols have followed the context. */
    int size(int node) {
        return cells[node] & (1 << ORDER_SHIFT) - 1;
    }

    int order(int node) {
        return (cells[node] & BELOW_COUNT) >>> ORDER_SHIFT;
    }

    /** The sum of the node's counts. */
    int total(int node) {
        return cells[node] >>> COUNT_SHIFT;
    }

    /** The root is its own suffix. */
    int suffix(int node) {
        return cells[node + SUFFIX];
    }

    static int lead(int node) {
        return node + LEAD;
    }

    /** The first entry after the lead, or {@link #NONE}. */
    int tail(int node) {
        return cells[node + TAIL];
    }

    int tailEnd(int node) {
        return tail(node) + (size(node) - 1) * ENTRY_CELLS;
    }

    /** Whether the lead was right on each of the node's last visits, up to six, newest lowest, below a leading 1. */
    int outcomes(int node) {
        return (cells[node + LEAD] & OUTCOMES_MASK) >>> OUTCOMES_SHIFT;
    }

    void recordOutcome(int node, int leadWasRight) {
        cells[node + LEAD] = withOutcome(cells[node + LEAD], leadWasRight);
    }

    private static int withOutcome(int lead, int wasRight) {
        int kept = lead & (~OUTCOMES_MASK | SIX_OUTCOMES << OUTCOMES_SHIFT);
        return kept | (lead & (SIX_OUTCOMES - 1) << OUTCOMES_SHIFT) << 1 | wasRight << OUTCOMES_SHIFT;
    }

    /** Adds to the lead's count, notes that it was right, and returns the count. */
    int confirmLead(int node, int amount) {
        int lead = withOutcome(cells[node + LEAD], 1) + (amount << COUNT_SHIFT);
        cells[node + LEAD] = lead;
        cells[node] += amount << COUNT_SHIFT;
        return lead >>> COUNT_SHIFT;
    }

    int symbol(int entry) {
        return cells[entry] & 0xFF;
    }

    int count(int entry) {
        return cells[entry] >>> COUNT_SHIFT;
    }

    /**
     * The node that the entry's symbol leads to. Until that is made, it is the complement of the place in the history of the byte
     * that came next.
     */
    int successor(int entry) {
        return cells[entry + SUCCESSOR];
    }

    void setSuccessor(int entry, int node) {
        cells[entry + SUCCESSOR] = node;
    }

    /** The node's entry for the symbol, or {@link #NONE}. */
    int find(int node, int symbol) {
        if (symbol(lead(node)) == symbol) {
            return lead(node);
        }
        for (int entry = tail(node), end = tailEnd(node); entry != end; entry += ENTRY_CELLS) {
            if (symbol(entry) == symbol) {
                return entry;
            }
        }
        return NONE;
    }

    /** Makes a context that has been seen once, before {@code symbol} and the byte at {@code nextPlace}. */
    int newNode(int order, int suffix, int symbol, int count, int nextPlace) {
        int node = used;
        used += NODE_CELLS;
        cells[node] = count << COUNT_SHIFT | order << ORDER_SHIFT | 1;
        cells[node + SUFFIX] = suffix;
        cells[node + LEAD] = count << COUNT_SHIFT | NO_OUTCOMES << OUTCOMES_SHIFT | symbol;
        cells[node + LEAD + SUCCESSOR] = ~nextPlace;
        cells[node + TAIL] = NONE;
        return node;
    }

    /** Gives the node a symbol, which the byte at {@code place} followed, as the first of its tail. The former first goes last. */
    void add(int node, int symbol, int count, int place) {
        int length = size(node) - 1;
        if ((length & length - 1) == 0) {
            enlargeTail(node, length);
        }
        int first = tail(node);
        move(first, first + length * ENTRY_CELLS);
        cells[first] = count << COUNT_SHIFT | symbol;
        cells[first + SUCCESSOR] = ~place;
        cells[node] += (count << COUNT_SHIFT) + 1;
    }

    private void enlargeTail(int node, int length) {
        int sizeClass = Integer.SIZE - Integer.numberOfLeadingZeros(length);
        int larger = spareTails[sizeClass];
        if (larger == NONE) {
            larger = used;
            used += ENTRY_CELLS << sizeClass;
        } else {
            spareTails[sizeClass] = cells[larger];
        }
        if (length > 0) {
            int outgrown = tail(node);
            System.arraycopy(cells, outgrown, cells, larger, length * ENTRY_CELLS);
            cells[outgrown] = spareTails[sizeClass - 1];
            spareTails[sizeClass - 1] = outgrown;
        }
        cells[node + TAIL] = larger;
    }

    void addToCount(int node, int entry, int amount) {
        cells[entry] += amount << COUNT_SHIFT;
        cells[node] += amount << COUNT_SHIFT;
    }

    /**
     * Moves an entry to the front of the tail, and on to the lead if it has the greater count. The former first goes
     * halfway back, which keeps recent symbols near the front without moving all that lie between.
     *
     * @return where the entry is now
     */
    int promote(int node, int entry) {
        int word = cells[entry];
        int successor = successor(entry);
        int target = tail(node);
        int halfway = target + ((entry - target) >> 2 << 1);
        move(halfway, entry);
        move(target, halfway);
        if (word >>> COUNT_SHIFT > count(lead(node))) {
            move(lead(node), target);
            target = lead(node);
            word = (word & ~OUTCOMES_MASK) | (cells[target] & OUTCOMES_MASK);
        }
        cells[target] = word;
        cells[target + SUCCESSOR] = successor;
        return target;
    }

    private void move(int from, int to) {
        cells[to] = cells[from];
        cells[to + SUCCESSOR] = cells[from + SUCCESSOR];
    }

    /** Halves each count, rounding up so that none reaches zero. */
    void halve(int node) {
        addToCount(node, lead(node), -(count(lead(node)) >>> 1));
        for (int entry = tail(node), end = tailEnd(node); entry != end; entry += ENTRY_CELLS) {
            addToCount(node, entry, -(count(entry) >>> 1));
        }
    }
}
