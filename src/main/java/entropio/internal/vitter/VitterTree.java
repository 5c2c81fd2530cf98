package entropio.internal.vitter;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A Huffman tree for the counts of the symbols so far, kept by Algorithm Lambda of J. S. Vitter, "Design and analysis
 * of dynamic Huffman codes", 1987.
 *
 * <p>Nodes lie in slots, from the root down, each level from its heaviest node to its lightest. A node's key is twice
 * its weight, plus one if it is inner, so Vitter's invariant is just that keys never rise from one slot to the next.
 * Leaves and inner nodes are each ranked in slot order. The inner node of rank r owns the r-th pair of slots after the
 * root, so there are no links to mend when nodes move.
 *
 * <p>Until every symbol has occurred, the last slot holds the escape, a leaf of weight 0. When the total weight reaches
 * its limit, all counts are halved, rounding up.
 */
public final class VitterTree {
    /** The root's slot. Those before it hold no nodes; {@link TopLevels} keeps its padding there. */
    public static final int ROOT = TopLevels.DEPTH + 1;

    /** The symbol of the escape leaf. */
    public static final int ESCAPE = -1;

    /** A packed codeword holds its length in this many low bits, and its bits above them. */
    public static final int LENGTH_BITS = 6;

    public static final int LENGTH_MASK = (1 << LENGTH_BITS) - 1;

    private static final int UNSEEN = -1;

    final int[] keys;
    final int limit;

    /** By slot, the node's rank among those of its kind. */
    private final char[] ranks;

    private final int[] leafSlots;
    private final int[] innerSlots;

    /** By leaf rank. */
    private final int[] symbols;

    /** By symbol. */
    private final int[] leafRanks;

    /** Leaves in the tree, the escape included. */
    private int leaves;

    private int unseen;
    private @Nullable TopLevels cache;

    /** Creates a tree of only the escape, for 1 to 65,536 symbols. Its limit keeps it at most 31 levels deep. */
    public VitterTree(int alphabetSize) {
        // A lower limit follows drift sooner, but makes ties, and so moves, more frequent.
        this(alphabetSize, Math.max(1 << 15, 32 * alphabetSize));
    }

    /** The limit is from twice the alphabet's size to 2^21. */
    VitterTree(int alphabetSize, int limit) {
        this.limit = limit;
        keys = new int[ROOT + 2 * alphabetSize - 1];
        ranks = new char[keys.length];
        leafSlots = new int[alphabetSize];
        innerSlots = new int[alphabetSize];
        symbols = new int[alphabetSize];
        leafRanks = new int[alphabetSize];
        reset();
    }

    /** Forgets all symbols, and any cache. */
    public void reset() {
        Arrays.fill(leafRanks, UNSEEN);
        keys[ROOT] = 0;
        ranks[ROOT] = 0;
        leafSlots[0] = ROOT;
        symbols[0] = ESCAPE;
        leaves = 1;
        unseen = leafRanks.length;
        cache = null;
    }

    /** Becomes a copy of a tree with the same alphabet and limit, and forgets any cache. */
    public void copyFrom(VitterTree other) {
        System.arraycopy(other.keys, 0, keys, 0, keys.length);
        System.arraycopy(other.ranks, 0, ranks, 0, ranks.length);
        System.arraycopy(other.leafSlots, 0, leafSlots, 0, leafSlots.length);
        System.arraycopy(other.innerSlots, 0, innerSlots, 0, innerSlots.length);
        System.arraycopy(other.symbols, 0, symbols, 0, symbols.length);
        System.arraycopy(other.leafRanks, 0, leafRanks, 0, leafRanks.length);
        leaves = other.leaves;
        unseen = other.unseen;
        cache = null;
    }

    boolean notifies(TopLevels cache) {
        return this.cache == cache;
    }

    /** From now on, tells this cache alone of each change of shape. */
    void notifyOfMoves(TopLevels cache) {
        this.cache = cache;
    }

    /** The bits that spell out a symbol after the escape. */
    public int literalBits() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(leafRanks.length - 1);
    }

    public boolean contains(int symbol) {
        return leafRanks[symbol] != UNSEEN;
    }

    /** The slot of the symbol's leaf, or of the escape if it has none. */
    public int slotOf(int symbol) {
        int rank = leafRanks[symbol];
        return rank == UNSEEN ? lastSlot() : leafSlots[rank];
    }

    public int lastSlot() {
        return ROOT + 2 * (leaves - 1);
    }

    public boolean isLeaf(int slot) {
        return (keys[slot] & 1) == 0;
    }

    public int weight(int slot) {
        return keys[slot] >> 1;
    }

    /** The symbol of a leaf, or {@link #ESCAPE}. */
    public int symbolAt(int slot) {
        return symbols[ranks[slot]];
    }

    /** The slot of an inner node's child. Bit 1 leads to the earlier of the pair, which is never the lighter. */
    public int child(int slot, int bit) {
        return ROOT + 2 + 2 * ranks[slot] - bit;
    }

    private int parent(int slot) {
        return innerSlots[(slot - ROOT - 1) >> 1];
    }

    /** The first slot deeper than this. */
    int endOfLevel(int depth) {
        int last = ROOT;
        for (int level = 0; level < depth; level++) {
            int innersUpToLast = isLeaf(last) ? last - ROOT - ranks[last] : ranks[last] + 1;
            last = ROOT + 2 * innersUpToLast;
        }
        return last + 1;
    }

    /** The packed codeword that stands for a symbol now: its own, or the escape's and then the literal. */
    public long codeword(int symbol) {
        long bits = 0;
        int length = 0;
        if (!contains(symbol)) {
            bits = symbol;
            length = literalBits();
        }
        for (int slot = slotOf(symbol); slot != ROOT; slot = parent(slot)) {
            bits |= (long) ((slot - ROOT) & 1) << length++;
        }
        return bits << LENGTH_BITS | length;
    }

    /** Counts one occurrence of a symbol. */
    public void update(int symbol) {
        int slot = contains(symbol) ? swapWithLeader(symbol) : admit(symbol);
        if (unseen > 0 && slot == lastSlot() - 1) {
            // The escape's sibling weighs as much as its parent, and must not pass it. So the parent goes first.
            incrementUpFrom(parent(slot));
            keys[slot] += 2;
        } else if (slot == ROOT) {
            keys[ROOT] += 2;
        } else {
            incrementUpFrom(parent(slideAndIncrement(slot, leafSlots, innerSlots)));
        }
        halveIfDue();
    }

    /** Ends an update whose path has been incremented, with no move, from the leaf to just below this slot. */
    void resumeUpdate(int symbol, int slot) {
        if (isLeaf(slot)) {
            update(symbol);
        } else {
            incrementUpFrom(slot);
            halveIfDue();
        }
    }

    /** Gives a new symbol a leaf of weight 0: the escape's own if it is the last, or else one beside the escape. */
    private int admit(int symbol) {
        int rank = leaves - 1;
        int slot = lastSlot();
        symbols[rank] = symbol;
        leafRanks[symbol] = rank;
        if (--unseen > 0) {
            symbols[leaves++] = ESCAPE;
            place(slot, 1, rank, innerSlots);
            place(slot + 1, 0, rank, leafSlots);
            place(slot + 2, 0, rank + 1, leafSlots);
        }
        if (cache != null) {
            cache.grew(slot);
        }
        return leafSlots[rank];
    }

    /** Moves a symbol to the first leaf of its weight, and returns that slot. The tree keeps its shape. */
    private int swapWithLeader(int symbol) {
        int rank = leafRanks[symbol];
        int slot = leafSlots[rank];
        if (keys[slot - 1] != keys[slot] || slot == ROOT) {
            return slot;
        }
        int leader = leader(slot - 1);
        int leaderRank = ranks[leader];
        int displaced = symbols[leaderRank];
        symbols[rank] = displaced;
        leafRanks[displaced] = rank;
        symbols[leaderRank] = symbol;
        leafRanks[symbol] = leaderRank;
        if (cache != null) {
            cache.swapped(leader, slot);
        }
        return leader;
    }

    /** An inner node that slides leaves a leaf of its new weight in its place, so its former parent is the next. */
    private void incrementUpFrom(int inner) {
        for (int slot = inner; slot != ROOT; slot = parent(slot)) {
            slideAndIncrement(slot, innerSlots, leafSlots);
        }
        keys[ROOT] += 2;
    }

    /**
     * Adds one to the weight of a node that is the first with its key, and returns its new slot. It must pass the nodes
     * whose key is one more, which are all of the other kind.
     */
    private int slideAndIncrement(int slot, int[] ownSlots, int[] otherSlots) {
        int key = keys[slot];
        if (keys[slot - 1] != key + 1) {
            keys[slot] = key + 2;
            return slot;
        }
        return slide(slot, ownSlots, otherSlots);
    }

    private int slide(int from, int[] ownSlots, int[] otherSlots) {
        int rank = ranks[from];
        int to = from - 1;
        if (keys[to - 1] != keys[to]) {
            ranks[from] = ranks[to];
            otherSlots[ranks[to]] = from;
        } else {
            to = leader(to - 1);
            shiftDown(to, from - to, otherSlots);
        }
        place(to, ++keys[from] + 1, rank, ownSlots);
        if (cache != null) {
            cache.slid(to, from);
        }
        return to;
    }

    /** Moves a run of nodes of one kind down by a slot. Their ranks are consecutive, so both passes go by vectors. */
    private void shiftDown(int first, int count, int[] slots) {
        int firstRank = ranks[first];
        for (int rank = firstRank; rank < firstRank + count; rank++) {
            slots[rank]++;
        }
        System.arraycopy(ranks, first, ranks, first + 1, count);
    }

    /** The first slot with the same key as this one, by strides that double and then halve. */
    private int leader(int slot) {
        int key = keys[slot];
        int first = slot;
        int stride = 1;
        while (first - stride > ROOT && keys[first - stride] == key) {
            first -= stride;
            stride *= 2;
        }
        for (stride /= 2; stride > 0; stride /= 2) {
            if (first - stride > ROOT && keys[first - stride] == key) {
                first -= stride;
            }
        }
        return first;
    }

    private void halveIfDue() {
        if (weight(ROOT) >= limit) {
            halve();
        }
    }

    /** Halving keeps the leaves in order, so Huffman's two-queue method rebuilds the tree, from the last slot up. */
    private void halve() {
        // Until a node is placed, its entry in the table of slots holds its key.
        for (int rank = 0; rank < leaves; rank++) {
            leafSlots[rank] = (weight(leafSlots[rank]) + 1) & -2;
        }
        int leaf = leaves - 1;
        int inner = leaves - 2;
        int unmade = inner;
        for (int slot = lastSlot(); slot >= ROOT; slot--) {
            if (inner == unmade || (leaf >= 0 && leafSlots[leaf] < innerSlots[inner])) {
                place(slot, leafSlots[leaf], leaf--, leafSlots);
            } else {
                place(slot, innerSlots[inner], inner--, innerSlots);
            }
            if ((slot - ROOT) % 2 == 1) {
                innerSlots[unmade--] = 2 * (weight(slot) + weight(slot + 1)) + 1;
            }
        }
        if (cache != null) {
            cache.rebuild();
        }
    }

    private void place(int slot, int key, int rank, int[] slots) {
        keys[slot] = key;
        ranks[slot] = (char) rank;
        slots[rank] = slot;
    }
}
