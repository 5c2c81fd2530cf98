package entropio.internal.codec.ppm;

import static entropio.internal.codec.ppm.ContextTree.NONE;
import static entropio.internal.codec.ppm.ContextTree.ROOT;
import static entropio.internal.codec.ppm.ContextTree.lead;

/**
 * Keeps the tree up to date, and knows the longest context that it holds for the next symbol.
 *
 * <p>Only the longest context that held a symbol counts it (update exclusion). Each longer one gains an entry whose
 * count reflects how likely the symbol was there (information inheritance). A context gets its node at its second
 * occurrence; the first is looked up in the history.
 */
final class Learner {
    /** What one occurrence adds to a count. Inherited counts are fractions of it. */
    private static final int OCCURRENCE = 32;

    /** A node's counts are halved when one of them, or their sum, passes its limit. So recent symbols weigh more. */
    private static final int MAX_COUNT = 2000;

    /** Leaves room in 16 bits for a lead to reach its own limit. */
    private static final int MAX_TOTAL = 60_000;

    /** The least count of a new entry, and the most that it inherits on top. */
    private static final int ENTRY_BASE = 20;

    private static final int ENTRY_INHERITANCE = 48;

    /** The same for the only entry of a new node. */
    private static final int NODE_BASE = 12;

    private static final int NODE_INHERITANCE = 48;

    /** The most that a symbol keeps of its count when it stops being the only one. */
    private static final int MAX_FORMER_CERTAINTY = 256;

    private final int maxOrder;
    private final ContextTree tree;
    private final History history;
    private final NovelSymbols novel;

    /** One symbol's entries that lack a successor, longest context first. */
    private final int[] unlinked;

    private int context;

    Learner(PpmLimits limits, ContextTree tree, History history, NovelSymbols novel) {
        this.maxOrder = limits.order();
        unlinked = new int[maxOrder + 1];
        this.tree = tree;
        this.history = history;
        this.novel = novel;
    }

    int context() {
        return context;
    }

    void copyFrom(Learner other) {
        context = other.context;
    }

    /** Starts as if a zero byte had been seen, so that the root is a node like any other. */
    void reset() {
        history.reset();
        restart();
    }

    /** Drops every context, and starts again from a root that holds the last byte. */
    void restart() {
        int place = history.move(history.end(), -1);
        tree.clear();
        tree.reserve();
        novel.reset();
        novel.markSeen(history.at(place));
        context = tree.newNode(0, ROOT, history.at(place), 1, history.end());
    }

    /** Learns a symbol that no context holds. */
    void learnNovel(int symbol) {
        for (int node = context; node != ROOT; node = tree.suffix(node)) {
            add(node, symbol, ENTRY_BASE);
        }
        add(ROOT, symbol, ENTRY_BASE);
        novel.markSeen(symbol);
        history.append(symbol);
        context = ROOT;
    }

    /** Learns the symbol of an entry of {@code node}, which is the longest context that holds it. */
    void learn(int node, int entry) {
        int symbol = tree.symbol(entry);
        if (node != context) {
            bequeath(node, entry);
        }
        history.append(symbol);
        tree.addToCount(node, entry, OCCURRENCE);
        tree.recordOutcome(node, entry == lead(node) ? 1 : 0);
        int moved = entry == lead(node) ? entry : tree.promote(node, entry);
        if (tree.count(moved) > MAX_COUNT || tree.total(node) > MAX_TOTAL) {
            tree.halve(node);
        }
        int successor = tree.successor(moved);
        int longest = context;
        context = successor > 0 ? successor : makeSuccessor(node, moved);
        if (longest != node && tree.order(context) == maxOrder) {
            // The entry just bequeathed leads to the same node. Saying so now saves a search later.
            tree.setSuccessor(tree.tail(longest), context);
        }
    }

    /** Learns the lead of the longest context: the commonest case of {@link #learn(int, int)}. */
    void learnLead(int node) {
        int entry = lead(node);
        int successor = tree.successor(entry);
        history.append(tree.symbol(entry));
        if (tree.confirmLead(node, OCCURRENCE) > MAX_COUNT) {
            tree.halve(node);
        }
        context = successor > 0 ? successor : makeSuccessor(node, entry);
    }

    /** Adds the entry's symbol to each longer context, at about the odds that it had against the other symbols. */
    private void bequeath(int node, int entry) {
        int symbol = tree.symbol(entry);
        int count = tree.count(entry);
        int others = tree.total(node) - count;
        for (int longer = context; longer != node; longer = tree.suffix(longer)) {
            int total = tree.total(longer);
            int inherited = (count * 5 / 4) * (total + ENTRY_INHERITANCE) / (others + total + OCCURRENCE);
            add(longer, symbol, ENTRY_BASE + Math.min(inherited, ENTRY_INHERITANCE));
        }
    }

    private void add(int node, int symbol, int count) {
        if (tree.size(node) == 1) {
            int certainty = tree.total(node);
            tree.addToCount(node, lead(node), Math.min(certainty * 3 / 4, MAX_FORMER_CERTAINTY) + 1 - certainty);
        }
        tree.recordOutcome(node, 0);
        tree.add(node, symbol, count, history.move(history.end(), 1));
        if (tree.total(node) > MAX_TOTAL) {
            tree.halve(node);
        }
    }

    /**
     * Makes the node that an entry leads to, after any of its suffixes that are missing. Not recursive, because the JIT
     * would inline it into itself and have no budget left for the common path.
     */
    private int makeSuccessor(int node, int entry) {
        int symbol = tree.symbol(entry);
        int count = 0;
        int successor;
        do {
            unlinked[count++] = entry;
            if (node == ROOT) {
                successor = ROOT;
            } else {
                node = tree.suffix(node);
                entry = tree.find(node, symbol);
                successor = tree.successor(entry);
            }
        } while (successor < 0);
        while (count > 0) {
            entry = unlinked[--count];
            if (tree.order(successor) < maxOrder) {
                successor = makeNode(successor, ~tree.successor(entry));
            }
            tree.setSuccessor(entry, successor);
        }
        return successor;
    }

    /** Makes a node one byte longer than {@code suffix}, which first occurred before the byte at {@code place}. */
    private int makeNode(int suffix, int place) {
        int heir = tree.find(suffix, history.at(place));
        if (heir == NONE) {
            // The ring has overwritten the byte.
            heir = lead(suffix);
        }
        int order = tree.order(suffix) + 1;
        int count = NODE_BASE + NODE_INHERITANCE * tree.count(heir) / (tree.total(suffix) + OCCURRENCE);
        int node = tree.newNode(order, suffix, tree.symbol(heir), count, history.move(place, 1));
        if (order == maxOrder && tree.successor(heir) > 0) {
            tree.setSuccessor(lead(node), tree.successor(heir));
        }
        return node;
    }
}
