package entropio.internal.transform.lz;

import entropio.internal.bits.Unaligned;
import entropio.internal.memory.MemoryBudget;

/**
 * Looks up three places at once, and takes the first match among them. The latest distance goes before all. Where a
 * match starts cannot be predicted, so the candidates are ranked by arithmetic, and only the winner is measured.
 */
final class GreedyParser implements Parser {
    static final HashIndex.Shape SHAPE = new HashIndex.Shape(7, 15);

    private static final int MIN_LENGTH = 4;
    private static final int TINY_HISTORY_LOG = 14;
    private static final int SHORT_HISTORY_LOG = 17;

    /** The step after a miss. It grows by one for every two to the power {@link #PATIENCE_LOG} literals in a row. */
    private static final int STEP = 4;

    private static final int PATIENCE_LOG = 6;

    // A candidate is its rank, how many bytes ahead it starts, and its distance less 1; or else it is negative.
    private static final int AHEAD_SHIFT = LzEncoder.MAX_WINDOW_LOG;
    private static final int RANK_SHIFT = AHEAD_SHIFT + 2;
    private static final int REPEAT_AHEAD = 2;
    private static final int REPEAT_RANK = 3;

    private final SlidingWindow window;
    private final HashIndex index;

    GreedyParser(SlidingWindow window, MemoryBudget budget) {
        this.window = window;
        this.index = new HashIndex(SHAPE, window, budget);
    }

    @Override
    public void clear(int historyLog) {
        // In a short history, long strings seldom recur and short matches are cheap.
        int shorter = historyLog <= TINY_HISTORY_LOG ? 3 : historyLog <= SHORT_HISTORY_LOG ? 2 : 0;
        index.clear(historyLog, SHAPE.length() - shorter);
    }

    @Override
    public void index(int from, int to, int stride) {
        index.putAll(from, to, stride);
    }

    @Override
    public void parse(int start, Sequences out) {
        int at = Math.max(1, start);
        index(start, at, 1);
        while (at < window.end() - MIN_LENGTH) {
            at = parseStint(at, out);
        }
    }

    private int parseStint(int from, Sequences out) {
        byte[] bytes = window.bytes();
        int[] entries = index.entries();
        long multiplier = index.multiplier();
        int origin = window.origin();
        int end = window.end();
        int stop = Math.min(end - MIN_LENGTH, from + STINT);
        int reach = window.maxDistance();
        int covered = out.covered();
        int latest = out.latestDistance();
        int at = from;
        while (at < stop) {
            int best = lookUp(bytes, entries, multiplier, origin, at, 0, reach);
            best = Math.max(best, lookUp(bytes, entries, multiplier, origin, at, 1, reach));
            best = Math.max(best, lookUp(bytes, entries, multiplier, origin, at, 2, reach));
            best = Math.max(best, repeat(bytes, at, latest));
            if (best < 0) {
                at += STEP + ((at - covered) >>> PATIENCE_LOG);
                continue;
            }
            at += ahead(best);
            int distance = Math.min(distance(best), at);
            int length = MatchLength.inWindow(bytes, at - distance, at, end);
            if (length < MIN_LENGTH) {
                at++;
                continue;
            }
            int back = MatchLength.backward(bytes, at - distance, at, covered);
            out.add(at - back, back + length, distance);
            latest = distance;
            at += length;
            covered = at;
            HashIndex.put(entries, key(bytes, at - 1, multiplier), origin + at - 1);
        }
        return at;
    }

    private static int key(byte[] bytes, int at, long multiplier) {
        return HashIndex.key(Unaligned.getLongLE(bytes, at), multiplier);
    }

    private static int lookUp(byte[] bytes, int[] entries, long multiplier, int origin, int at, int ahead, int reach) {
        int gap = HashIndex.exchange(entries, key(bytes, at + ahead, multiplier), origin + at + ahead);
        return candidate(REPEAT_RANK - 1 - ahead, ahead, gap) | ifNegative((gap - 1) | (reach - gap));
    }

    private static int repeat(byte[] bytes, int at, int latest) {
        int there = at + REPEAT_AHEAD;
        int difference = Unaligned.getIntLE(bytes, there) ^ Unaligned.getIntLE(bytes, there - latest);
        return candidate(REPEAT_RANK, REPEAT_AHEAD, latest) | ifNegative(difference | -difference);
    }

    private static int candidate(int rank, int ahead, int distance) {
        return (rank << RANK_SHIFT) + (ahead << AHEAD_SHIFT) + distance - 1;
    }

    private static int ahead(int candidate) {
        return (candidate & ((1 << RANK_SHIFT) - 1)) >>> AHEAD_SHIFT;
    }

    private static int distance(int candidate) {
        return (candidate & ((1 << AHEAD_SHIFT) - 1)) + 1;
    }

    /** All ones, or else zero. */
    private static int ifNegative(int value) {
        return value >> 31;
    }
}
