package entropio.internal.transform.lz;

import entropio.internal.bits.Unaligned;
import entropio.internal.memory.MemoryBudget;

/** Looks up one hash at each place, and takes the first match that it finds. */
final class GreedyParser implements Parser {
    static final HashIndex.Shape SHAPE = new HashIndex.Shape(6, 16);

    private static final int MIN_LENGTH = 4;

    /** The step grows by one for every two to this power of literals in a row. */
    private static final int PATIENCE_LOG = 6;

    private final SlidingWindow window;
    private final HashIndex index;

    GreedyParser(SlidingWindow window, MemoryBudget budget) {
        this.window = window;
        this.index = new HashIndex(SHAPE, window, budget);
    }

    @Override
    public void clear(int historyLog) {
        index.clear(historyLog);
    }

    @Override
    public void index(int from, int to, int stride) {
        index.putAll(from, to, stride);
    }

    @Override
    public void parse(int start, Sequences out) {
        byte[] bytes = window.bytes();
        int end = window.end();
        int covered = start;
        int at = start;
        while (at < end - MIN_LENGTH) {
            int gap = index.exchange(Unaligned.getLongLE(bytes, at), at);
            if (!index.isHit(gap)) {
                at += 1 + ((at - covered) >>> PATIENCE_LOG);
                continue;
            }
            int distance = HashIndex.distance(gap, at);
            int length = MatchLength.forward(bytes, at - distance, at, end);
            if (length < MIN_LENGTH || distance == 0) {
                at++;
                continue;
            }
            int back = MatchLength.backward(bytes, at - distance, at, covered);
            out.add(at - back, back + length, distance);
            index.put(Unaligned.getLongLE(bytes, at + 1), at + 1);
            index.put(Unaligned.getLongLE(bytes, at + 2), at + 2);
            at += length;
            index.put(Unaligned.getLongLE(bytes, at - 2), at - 2);
            index.put(Unaligned.getLongLE(bytes, at - 1), at - 1);
            covered = at;
        }
    }
}
