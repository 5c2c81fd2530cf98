package entropio.internal.codec.ppm;

import static entropio.internal.bits.Branchless.ifAtLeast;
import static entropio.internal.bits.Branchless.ifBelow;
import static entropio.internal.codec.ppm.ContextTree.ALPHABET;
import static entropio.internal.codec.ppm.ContextTree.ENTRY_CELLS;
import static entropio.internal.codec.ppm.ContextTree.NONE;
import static entropio.internal.codec.ppm.ContextTree.lead;

import java.util.Arrays;

/**
 * The entries of a context that may still be the coming symbol, laid end to end in proportion to their counts.
 *
 * <p>In the longest context they are simply the tail, and a walk stops at the one that it seeks. In a shorter context,
 * one pass leaves out what longer ones offered, and writes a mark for each symbol: {@code round:7 rank:8 end:16}. The
 * rank is the entry's place in the node, and the end is the sum of the candidates' counts up to and including it.
 */
final class Candidates {
    private static final int RANK = 1 << 16;
    private static final int ROUND = 1 << 24;
    private static final int LAST_ROUND = 127 * ROUND;
    private static final int FEW = 8;

    private final ContextTree tree;

    /** A symbol has been offered for the coming byte if its mark is at least {@link #round}. */
    private final int[] marks = new int[ALPHABET];

    private int round;
    private int node;
    private boolean marked;
    private int total;

    /** Where the share of the entry last returned begins. */
    private int start;

    Candidates(ContextTree tree) {
        this.tree = tree;
    }

    /** Starts on a new byte, with the tail of its longest context. */
    void openLongest(int node) {
        this.node = node;
        marked = false;
        total = tree.total(node) - tree.count(lead(node));
    }

    /** Moves on to a shorter context that has more symbols than the last. */
    void openShorter(int shorter) {
        if (!marked) {
            if (round == LAST_ROUND) {
                Arrays.fill(marks, 0);
                round = 0;
            }
            round += ROUND;
            marks[tree.symbol(lead(node))] = round;
            for (int entry = tree.tail(node), end = tree.tailEnd(node); entry != end; entry += ENTRY_CELLS) {
                marks[tree.symbol(entry)] = round;
            }
            marked = true;
        }
        node = shorter;
        int mark = mark(lead(node), round);
        for (int entry = tree.tail(node), end = tree.tailEnd(node); entry < end; entry += ENTRY_CELLS) {
            mark = mark(entry, mark + RANK);
        }
        total = mark & (RANK - 1);
    }

    /** Adds the entry's count to the mark unless it was offered before. A branch would be unpredictable. */
    private int mark(int entry, int before) {
        int symbol = tree.symbol(entry);
        int mark = before + ifBelow(marks[symbol], round, tree.count(entry));
        marks[symbol] = mark;
        return mark;
    }

    /** The sum of the candidates' counts. */
    int total() {
        return total;
    }

    int start() {
        return start;
    }

    /** The entry of a symbol that no longer context holds, or {@link ContextTree#NONE}. */
    int find(int symbol) {
        if (marked) {
            int mark = marks[symbol] - round;
            if (mark < 0) {
                return NONE;
            }
            int entry = entryAt(mark / RANK);
            start = mark % RANK - tree.count(entry);
            return entry;
        }
        int sum = 0;
        for (int entry = tree.tail(node), end = tree.tailEnd(node); entry != end; entry += ENTRY_CELLS) {
            if (tree.symbol(entry) == symbol) {
                start = sum;
                return entry;
            }
            sum += tree.count(entry);
        }
        return NONE;
    }

    /** The candidate whose share holds a count below the total. */
    int seek(int target) {
        int entry = tree.tail(node);
        int end;
        if (marked) {
            if (end(lead(node)) > target) {
                start = 0;
                return lead(node);
            }
            for (int span = tree.size(node) - 1; span > FEW; span -= span >> 1) {
                int step = (span >> 1) * ENTRY_CELLS;
                entry += ifAtLeast(target, end(entry + step - ENTRY_CELLS), step);
            }
            while ((end = end(entry)) <= target) {
                entry += ENTRY_CELLS;
            }
        } else {
            for (end = tree.count(entry); end <= target; end += tree.count(entry)) {
                entry += ENTRY_CELLS;
            }
        }
        start = end - tree.count(entry);
        return entry;
    }

    private int end(int entry) {
        return marks[tree.symbol(entry)] & (RANK - 1);
    }

    private int entryAt(int rank) {
        return rank == 0 ? lead(node) : tree.tail(node) + (rank - 1) * ENTRY_CELLS;
    }
}
