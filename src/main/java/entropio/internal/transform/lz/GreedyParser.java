package entropio.internal.transform.lz;

import entropio.internal.bits.Branchless;
import entropio.internal.bits.Unaligned;
import entropio.internal.memory.MemoryBudget;

/**
 * Looks up the strings at four places in a row, and measures one match both ways from the last place, which they all
 * cover. The latest distance goes before all. Otherwise the farthest wins: a match that holds all four strings is at
 * least as far as each, and a nearer one may hold just one. No branch picks it, since none could be predicted.
 */
final class GreedyParser implements Parser {
    static final HashIndex.Shape SHAPE = new HashIndex.Shape(7, 15);

    private static final int PLACES = 4;
    private static final int TINY_HISTORY_LOG = 14;
    private static final int SHORT_HISTORY_LOG = 17;

    /** The step after a miss. It grows by one for every two to the power {@link #PATIENCE_LOG} literals in a row. */
    private static final int STEP = 5;

    private static final int PATIENCE_LOG = 6;

    private final SlidingWindow window;
    private final HashIndex index;

    GreedyParser(SlidingWindow window, MemoryBudget budget) {
        this.window = window;
        this.index = new HashIndex(SHAPE, window, budget);
    }

    @Override
    public void clear(int historyLog) {
        // In a short history, long strings seldom recur and short matches are cheap.
        int shorter = historyLog <= TINY_HISTORY_LOG ? 3 : historyLog <= SHORT_HISTORY_LOG ? 1 : 0;
        index.clear(historyLog, SHAPE.length() - shorter);
    }

    @Override
    public void index(int from, int to, int stride) {
        index.putAll(from, to, stride);
    }

    @Override
    public void parse(int start, Sequences out) {
        int at = start;
        while (at < window.end() - PLACES) {
            at = parseStint(at, out);
            out.drain();
        }
    }

    private int parseStint(int from, Sequences out) {
        byte[] bytes = window.bytes();
        int[] entries = index.entries();
        long multiplier = index.multiplier();
        int origin = window.origin();
        int end = window.end();
        int stop = Math.min(end - PLACES, from + STINT);
        int reach = window.maxDistance();
        int covered = out.covered();
        int latest = out.latestDistance();
        int at = from;
        while (at < stop) {
            int first = Math.min(
                    rank(lookUp(bytes, entries, multiplier, origin, at), reach),
                    rank(lookUp(bytes, entries, multiplier, origin, at + 1), reach));
            int second = Math.min(
                    rank(lookUp(bytes, entries, multiplier, origin, at + 2), reach),
                    rank(lookUp(bytes, entries, multiplier, origin, at + 3), reach));
            int farthest = rank(Math.min(first, second), reach);
            int middle = at + PLACES - 1;
            int distance = Branchless.select(differs(bytes, middle, middle - latest), farthest, latest);
            if (!HashIndex.isHit(distance, reach) || distance > middle) {
                at += STEP + ((at - covered) >>> PATIENCE_LOG);
                continue;
            }
            int length = MatchLength.inWindow(bytes, middle - distance, middle, end);
            int back = MatchLength.backward(bytes, middle - distance, middle, covered);
            if (length == 0 || back + length < PLACES) {
                at++;
                continue;
            }
            out.enqueue(middle - back, back + length, distance);
            latest = distance;
            at = middle + length;
            covered = at;
            HashIndex.put(entries, key(bytes, at - 1, multiplier), origin + at - 1);
        }
        return at;
    }

    private static int key(byte[] bytes, int at, long multiplier) {
        return HashIndex.key(Unaligned.getLongLE(bytes, at), multiplier);
    }

    private static int lookUp(byte[] bytes, int[] entries, long multiplier, int origin, int at) {
        return HashIndex.exchange(entries, key(bytes, at, multiplier), origin + at);
    }

    /** Least for a gap of {@code reach}, then for each nearer hit, then for the misses. It is its own inverse. */
    private static int rank(int gap, int reach) {
        return reach + Integer.MIN_VALUE - gap;
    }

    /** All ones if the four bytes at two places differ, or else zero. */
    private static int differs(byte[] bytes, int at, int other) {
        int difference = Unaligned.getIntLE(bytes, at) ^ Unaligned.getIntLE(bytes, other);
        return (difference | -difference) >> 31;
    }
}
