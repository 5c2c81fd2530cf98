package entropio.internal.transform.lz;

import entropio.internal.bits.Unaligned;
import entropio.internal.memory.MemoryBudget;

/** Looks up one hash at each place, and takes the first match that it finds. */
final class GreedyParser implements Parser {
    private static final int MAX_INDEX_LOG = 16;
    static final long MEMORY = HashIndex.memoryNeeded(MAX_INDEX_LOG);

    private static final int HASHED = 6;
    private static final int MIN_LENGTH = 4;

    /** The step grows by one for every two to this power of literals in a row. */
    private static final int PATIENCE_LOG = 6;

    private final SlidingWindow window;
    private final HashIndex index;

    GreedyParser(SlidingWindow window, MemoryBudget budget) {
        this.window = window;
        this.index = new HashIndex(window, budget);
    }

    @Override
    public void clear(int historyLog) {
        index.clear(Math.min(historyLog, MAX_INDEX_LOG));
    }

    @Override
    public void index(int from, int to, int stride) {
        byte[] bytes = window.bytes();
        for (int at = from; at < to; at += stride) {
            index.put(hash(bytes, at), at);
        }
    }

    @Override
    public void parse(int start, Sequences out) {
        byte[] bytes = window.bytes();
        int end = window.end();
        int covered = start;
        int at = start;
        while (at <= end - HASHED) {
            int distance = index.exchange(hash(bytes, at), at);
            int length = distance == 0 ? 0 : MatchLength.forward(bytes, at - distance, at, end);
            if (length < MIN_LENGTH) {
                at += 1 + ((at - covered) >>> PATIENCE_LOG);
                continue;
            }
            int back = MatchLength.backward(bytes, at - distance, at, covered);
            out.add(at - back, back + length, distance);
            index.put(hash(bytes, at + 1), at + 1);
            at += length;
            index.put(hash(bytes, at - 2), at - 2);
            covered = at;
        }
    }

    private static long hash(byte[] bytes, int at) {
        return HashIndex.hash(Unaligned.getLongLE(bytes, at), HASHED);
    }
}
