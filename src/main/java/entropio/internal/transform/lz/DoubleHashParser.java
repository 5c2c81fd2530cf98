package entropio.internal.transform.lz;

import entropio.internal.bits.Unaligned;
import entropio.internal.memory.MemoryBudget;

/**
 * Looks up a long string and a short one at each place. Before it takes a match, it tries one more: that of the long
 * string which ends a byte past it.
 */
final class DoubleHashParser implements Parser {
    static final HashIndex.Shape LONG = new HashIndex.Shape(8, 16);
    static final HashIndex.Shape SHORT = new HashIndex.Shape(5, 16);

    private static final long LONG_MULTIPLIER = HashIndex.multiplier(LONG.length());
    private static final long SHORT_MULTIPLIER = HashIndex.multiplier(SHORT.length());

    private static final int MIN_LENGTH = 4;

    /** The step grows by one for every two to this power of literals in a row. */
    private static final int PATIENCE_LOG = 7;

    private final SlidingWindow window;
    private final HashIndex longIndex;
    private final HashIndex shortIndex;

    DoubleHashParser(SlidingWindow window, MemoryBudget budget) {
        this.window = window;
        this.longIndex = new HashIndex(LONG, window, budget);
        this.shortIndex = new HashIndex(SHORT, window, budget);
    }

    @Override
    public void clear(int historyLog) {
        longIndex.clear(historyLog);
        shortIndex.clear(historyLog);
    }

    @Override
    public void index(int from, int to, int stride) {
        longIndex.putAll(from, to, stride);
        shortIndex.putAll(from, to, stride);
    }

    @Override
    public void parse(int start, Sequences out) {
        int at = Math.max(1, start);
        index(start, at, 1);
        while (at < window.end() - MIN_LENGTH) {
            at = parseStint(at, out);
            out.drain();
        }
    }

    private int parseStint(int from, Sequences out) {
        byte[] bytes = window.bytes();
        int[] longs = longIndex.entries();
        int[] shorts = shortIndex.entries();
        int origin = window.origin();
        int end = window.end();
        int stop = Math.min(end - MIN_LENGTH, from + STINT);
        int reach = window.maxDistance();
        int covered = out.covered();
        int at = from;
        int latest = out.latestDistance();
        while (at < stop) {
            long word = Unaligned.getLongLE(bytes, at);
            int far = HashIndex.exchange(longs, HashIndex.key(word, LONG_MULTIPLIER), origin + at);
            int near = HashIndex.exchange(shorts, HashIndex.key(word, SHORT_MULTIPLIER), origin + at);
            int distance = HashIndex.isHit(far, reach) ? far : near;
            if (Unaligned.getIntLE(bytes, at + 1 - latest) == (int) (word >>> 8)) {
                distance = latest;
                at++;
            } else if (!HashIndex.isHit(distance, reach)) {
                at += 1 + ((at - covered) >>> PATIENCE_LOG);
                continue;
            }
            distance = Math.min(distance, at);
            int length = MatchLength.inWindow(bytes, at - distance, at, end);
            if (length < MIN_LENGTH) {
                at++;
                continue;
            }
            int probe = Math.max(at + 1, at + length + 1 - LONG.length());
            int other = HashIndex.find(
                    longs, HashIndex.key(Unaligned.getLongLE(bytes, probe), LONG_MULTIPLIER), origin + probe);
            if (HashIndex.isHit(other, Math.min(reach, at))) {
                int otherLength = MatchLength.inWindow(bytes, at + 1 - other, at + 1, end);
                if (otherLength > length) {
                    at++;
                    length = otherLength;
                    distance = other;
                }
            }
            int back = MatchLength.backward(bytes, at - distance, at, covered);
            out.enqueue(at - back, back + length, distance);
            latest = distance;
            put(bytes, longs, shorts, origin, at + 1);
            put(bytes, longs, shorts, origin, at + 2);
            at += length;
            put(bytes, longs, shorts, origin, at - 2);
            put(bytes, longs, shorts, origin, at - 1);
            covered = at;
        }
        return at;
    }

    private static void put(byte[] bytes, int[] longs, int[] shorts, int origin, int at) {
        long word = Unaligned.getLongLE(bytes, at);
        HashIndex.put(longs, HashIndex.key(word, LONG_MULTIPLIER), origin + at);
        HashIndex.put(shorts, HashIndex.key(word, SHORT_MULTIPLIER), origin + at);
    }
}
