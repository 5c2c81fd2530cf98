package entropio.internal.transform.lz;

import entropio.internal.bits.Unaligned;
import entropio.internal.memory.MemoryBudget;

/**
 * Looks up a long string and a short one at each place. Before it takes a match, it tries one more: that of the long
 * string which ends a byte past it.
 */
final class DoubleHashParser implements Parser {
    static final HashIndex.Shape LONG = new HashIndex.Shape(8, 16);
    static final HashIndex.Shape SHORT = new HashIndex.Shape(5, 15);

    private static final int MIN_LENGTH = 4;

    /** The step grows by one for every two to this power of literals in a row. */
    private static final int PATIENCE_LOG = 7;

    private final SlidingWindow window;
    private final HashIndex longs;
    private final HashIndex shorts;

    DoubleHashParser(SlidingWindow window, MemoryBudget budget) {
        this.window = window;
        this.longs = new HashIndex(LONG, window, budget);
        this.shorts = new HashIndex(SHORT, window, budget);
    }

    @Override
    public void clear(int historyLog) {
        longs.clear(historyLog);
        shorts.clear(historyLog);
    }

    @Override
    public void index(int from, int to, int stride) {
        longs.putAll(from, to, stride);
        shorts.putAll(from, to, stride);
    }

    @Override
    public void parse(int start, Sequences out) {
        byte[] bytes = window.bytes();
        int end = window.end();
        int covered = start;
        int at = Math.max(1, start);
        int latest = 1;
        while (at < end - MIN_LENGTH) {
            long word = Unaligned.getLongLE(bytes, at);
            int far = longs.exchange(word, at);
            int near = shorts.exchange(word, at);
            int distance;
            if (Unaligned.getIntLE(bytes, at + 1 - latest) == (int) (word >>> 8)) {
                distance = latest;
                at++;
            } else if (longs.isHit(far)) {
                distance = HashIndex.distance(far, at);
            } else if (longs.isHit(near)) {
                distance = HashIndex.distance(near, at);
            } else {
                at += 1 + ((at - covered) >>> PATIENCE_LOG);
                continue;
            }
            int length = MatchLength.forward(bytes, at - distance, at, end);
            if (length < MIN_LENGTH) {
                at++;
                continue;
            }
            int probe = Math.max(at + 1, at + length - 7);
            int gap = longs.find(Unaligned.getLongLE(bytes, probe), probe);
            if (longs.isHit(gap)) {
                int other = HashIndex.distance(gap, at + 1);
                int otherLength = MatchLength.forward(bytes, at + 1 - other, at + 1, end);
                if (otherLength >= length) {
                    at++;
                    length = otherLength;
                    distance = other;
                }
            }
            int back = MatchLength.backward(bytes, at - distance, at, covered);
            out.add(at - back, back + length, distance);
            latest = distance;
            put(bytes, at + 1);
            at += length;
            put(bytes, at - 2);
            put(bytes, at - 1);
            covered = at;
        }
    }

    private void put(byte[] bytes, int at) {
        long word = Unaligned.getLongLE(bytes, at);
        longs.put(word, at);
        shorts.put(word, at);
    }
}
