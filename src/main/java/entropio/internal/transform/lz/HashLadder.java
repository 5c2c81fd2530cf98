package entropio.internal.transform.lz;

import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;
import java.util.List;

/**
 * An index for each of several string lengths, its rungs. Between them they name, for a place, the nearest match of
 * about each length. That is what a search of a chain or a tree is after, but it takes the same time on any data.
 *
 * <p>Places are looked up a batch ahead of the parser, and the answers are kept in a ring.
 */
final class HashLadder {
    /** How far before the furthest place that was {@linkplain #reach reached} the answers are still kept. */
    static final int KEPT = 256;

    private static final int BATCH = 256;
    private static final int RING = KEPT + BATCH;

    /** Of the places that a parser passes over, the last few are all indexed, and the others sparsely. */
    private static final int DENSE_TAIL = 16;

    private static final int SPARSE_LENGTH = 16;

    private final SlidingWindow window;
    private final HashIndex[] rungs;

    /** By length, the highest rung whose strings are no longer, or else the lowest. */
    private final byte[] rungWithin = new byte[HashIndex.MAX_LENGTH + 1];

    private final int[] lengths;

    /** A ring for each rung, end to end. */
    private final int[] gaps;

    /** The first place that is not yet indexed. */
    private int next;

    HashLadder(List<HashIndex.Shape> shapes, SlidingWindow window, MemoryBudget budget) {
        this.window = window;
        this.rungs = new HashIndex[shapes.size()];
        this.lengths = new int[rungs.length];
        this.gaps = budget.grow(new int[0], RING * rungs.length);
        for (int rung = 0; rung < rungs.length; rung++) {
            rungs[rung] = new HashIndex(shapes.get(rung), window, budget);
            lengths[rung] = shapes.get(rung).length();
            Arrays.fill(rungWithin, lengths[rung], rungWithin.length, (byte) rung);
        }
    }

    static long memoryNeeded(List<HashIndex.Shape> shapes) {
        long bytes = 0;
        for (HashIndex.Shape shape : shapes) {
            bytes += shape.memoryNeeded() + Integer.BYTES * RING;
        }
        return bytes;
    }

    int rungs() {
        return rungs.length;
    }

    void clear(int historyLog) {
        for (HashIndex rung : rungs) {
            rung.clear(historyLog);
        }
    }

    /** What is indexed sparsely serves long repeats alone, which one rung finds. */
    void index(int from, int to, int stride) {
        if (stride > 1) {
            rungs[rungWithin[SPARSE_LENGTH]].putAll(from, to, stride);
            return;
        }
        for (HashIndex rung : rungs) {
            rung.putAll(from, to, stride);
        }
    }

    void startBlock(int start) {
        next = start;
    }

    /** Indexes the places before one, which will not be asked about. */
    void passTo(int at) {
        if (at > next) {
            int dense = Math.max(next, at - DENSE_TAIL);
            index(next, dense, Parser.SPARSE_STRIDE);
            index(dense, at, 1);
            next = at;
        }
    }

    /** Looks up the places as far as one in the block. */
    void reach(int at) {
        while (at >= next) {
            lookUpBatch();
        }
    }

    private void lookUpBatch() {
        int to = Math.min(window.end(), (next + BATCH) & -BATCH);
        for (int rung = 0; rung < rungs.length; rung++) {
            rungs[rung].exchangeAll(next, to, gaps, slot(rung, next));
        }
        next = to;
    }

    /** The distance at which a rung's string at a place was probably seen last, or 0. */
    int distance(int rung, int at) {
        int gap = gaps[slot(rung, at)];
        return HashIndex.isHit(gap, Math.min(at, window.maxDistance())) ? gap : 0;
    }

    /** The distance that the highest rung with one gives, or 0. */
    int longestDistance(int at) {
        for (int rung = rungs.length - 1; rung >= 0; rung--) {
            int gap = gaps[slot(rung, at)];
            if (HashIndex.isHit(gap, Math.min(at, window.maxDistance()))) {
                return gap;
            }
        }
        return 0;
    }

    /** The distance of the longest string that ends at {@code end} and starts no sooner than {@code start}, or 0. */
    int distanceEndingAt(int start, int end) {
        int rung = rungWithin[Math.min(end - start, HashIndex.MAX_LENGTH)];
        return distance(rung, Math.max(start, end - lengths[rung]));
    }

    private static int slot(int rung, int at) {
        return rung * RING + (at & (RING - 1));
    }
}
