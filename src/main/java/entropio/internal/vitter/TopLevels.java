package entropio.internal.vitter;

import static entropio.internal.vitter.VitterTree.ESCAPE;
import static entropio.internal.vitter.VitterTree.LENGTH_BITS;
import static entropio.internal.vitter.VitterTree.LENGTH_MASK;
import static entropio.internal.vitter.VitterTree.ROOT;

import entropio.internal.bits.Unaligned;
import java.util.Arrays;

/**
 * Codewords, paths and a decoding table for the first eight levels of a {@link VitterTree} over bytes, where nearly all
 * symbols end. Most updates move no node, so these are mended only when the tree reports a move, and an update need
 * not follow links or guess how deep its leaf is.
 */
public final class TopLevels {
    /** The deepest level held, and so the bits that index the decoding table. */
    public static final int DEPTH = 8;

    /** The codeword of a symbol that is not held. */
    public static final int NOT_HELD = 0;

    /** Holds no symbol, and leads all bits to the root. It is never changed, so it is right for every tree. */
    public static final TopLevels NONE = new TopLevels(new VitterTree(1));

    /** A path has a byte for each level: the slot there, or below the leaf the spare slot of the byte's own number. */
    private static final long PATH_OF_ROOT = 0x07060504_03020100L;

    private static final int LAST_SLOT_IN_A_PATH = 0xFF;

    /** Keys of spare slots start this far apart, more than they can gain between two halvings. */
    private static final int SPARE_GAP = 1 << 24;

    private final VitterTree tree;
    private final int[] keys;

    /** Packed as the tree packs them. */
    private final char[] codewordsBySlot = new char[ROOT + (2 << DEPTH)];

    private final long[] pathsBySlot = new long[ROOT + (2 << DEPTH)];
    private final char[] codewords = new char[256];

    /** By symbol, in bytes, so that each step is one load. */
    private final byte[] paths = new byte[256 * DEPTH];

    private final int[] table = new int[1 << DEPTH];

    /** The first slot below the levels held. */
    private int end;

    private boolean decoding;

    public TopLevels(VitterTree tree) {
        this.tree = tree;
        keys = tree.keys;
        pathsBySlot[ROOT] = PATH_OF_ROOT;
        Arrays.fill(table, ~(ROOT << LENGTH_BITS));
    }

    /** Starts to follow the tree, until that is reset or overwritten. Only a decoder pays for the table's upkeep. */
    public void follow(boolean decoding) {
        if (!tree.notifies(this) || this.decoding != decoding) {
            this.decoding = decoding;
            tree.notifyOfMoves(this);
            rebuild();
        }
    }

    /** A symbol's packed codeword, or {@link #NOT_HELD}. */
    public int codeword(int symbol) {
        return codewords[symbol];
    }

    /**
     * Where the next eight bits lead: a symbol held, packed with its length as a codeword is. If there is none, the
     * complement of the slot reached, packed with its depth.
     */
    public int lookUp(int bits) {
        return table[bits];
    }

    /**
     * Does the tree's update for a symbol held. It climbs by the path, and hands over at the first node that must move.
     * The two deepest steps are mostly padding, and are then skipped.
     */
    @SuppressWarnings("AssignmentExpression") // Each step names its slot, so that the chain stops knowing where it is.
    public void update(int symbol) {
        byte[] steps = paths;
        int path = symbol * DEPTH;
        int[] k = keys;
        int slot;
        if ((steps[path + 6] == 6
                        || (grows(k, slot = steps[path + 7] & 0xFF) && grows(k, slot = steps[path + 6] & 0xFF)))
                && grows(k, slot = steps[path + 5] & 0xFF)
                && grows(k, slot = steps[path + 4] & 0xFF)
                && grows(k, slot = steps[path + 3] & 0xFF)
                && grows(k, slot = steps[path + 2] & 0xFF)
                && grows(k, slot = steps[path + 1] & 0xFF)
                && grows(k, slot = steps[path] & 0xFF)
                && grows(k, slot = ROOT)) {
            return;
        }
        tree.resumeUpdate(symbol, slot);
    }

    /** Adds one to a node's weight, unless its key would then pass the one before it. */
    private static boolean grows(int[] keys, int slot) {
        int key = keys[slot] + 2;
        if (key > keys[slot - 1]) {
            return false;
        }
        keys[slot] = key;
        return true;
    }

    void rebuild() {
        for (int spare = 0; spare < DEPTH; spare++) {
            keys[spare] = (DEPTH - spare) * SPARE_GAP;
        }
        // The root would pass this key as its weight reached the limit.
        keys[ROOT - 1] = 2 * tree.limit - 1;
        Arrays.fill(codewords, (char) NOT_HELD);
        mendFrom(ROOT);
        end = tree.endOfLevel(DEPTH);
    }

    /** A new symbol has been given a leaf, at or just below this slot. */
    void grew(int slot) {
        if (slot < end) {
            mendFrom(slot);
            end = tree.endOfLevel(DEPTH);
        }
    }

    /** The leaves in two slots have changed places. */
    void swapped(int earlier, int later) {
        if (earlier < end) {
            mendFrom(earlier);
            if (later < end) {
                mendFrom(later);
            } else {
                drop(later);
            }
        }
    }

    /** Other nodes now lie in these slots. The way to each of the slots is as it was, but not the ways on from it. */
    void slid(int first, int last) {
        if (first >= end) {
            return;
        }
        for (int slot = first; slot <= last && slot < end; slot++) {
            mendFrom(slot);
        }
        // Moves within one level leave the sizes of all levels as they were.
        if (last >= end || depth(first) != depth(last)) {
            int formerEnd = Math.max(end, last + 1);
            end = tree.endOfLevel(DEPTH);
            for (int slot = end; slot < formerEnd; slot++) {
                drop(slot);
            }
        }
    }

    private int depth(int slot) {
        return codewordsBySlot[slot] & LENGTH_MASK;
    }

    private void drop(int slot) {
        if (tree.isLeaf(slot) && tree.symbolAt(slot) != ESCAPE) {
            codewords[tree.symbolAt(slot)] = NOT_HELD;
        }
    }

    /** Brings a node and all that are held below it up to date, given the codeword and the path of its slot. */
    private void mendFrom(int slot) {
        int depth = depth(slot);
        int bits = codewordsBySlot[slot] >>> LENGTH_BITS;
        int entry = ~(slot << LENGTH_BITS | depth);
        if (tree.isLeaf(slot)) {
            int symbol = tree.symbolAt(slot);
            if (symbol != ESCAPE && slot <= LAST_SLOT_IN_A_PATH) {
                codewords[symbol] = codewordsBySlot[slot];
                Unaligned.putLongLE(paths, symbol * DEPTH, pathsBySlot[slot]);
                entry = symbol << LENGTH_BITS | depth;
            } else {
                drop(slot);
            }
        } else if (depth < DEPTH) {
            mendChild(slot, 0, bits, depth);
            mendChild(slot, 1, bits, depth);
            return;
        }
        if (decoding) {
            int i = bits << (DEPTH - depth);
            do {
                table[i++] = entry;
            } while (i >>> (DEPTH - depth) == bits);
        }
    }

    private void mendChild(int slot, int bit, int bits, int depth) {
        int child = tree.child(slot, bit);
        codewordsBySlot[child] = (char) ((2 * bits + bit) << LENGTH_BITS | (depth + 1));
        pathsBySlot[child] = pathsBySlot[slot] + ((long) (child - depth) << (Byte.SIZE * depth));
        mendFrom(child);
    }
}
