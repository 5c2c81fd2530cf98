package entropio.internal.codec.markov;

import entropio.internal.memory.MemoryBudget;
import entropio.internal.zoom.ZoomDecoder;
import entropio.internal.zoom.ZoomEncoder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A {@link CountList} for each context of one order that has occurred. A byte that is new to its context escapes to the
 * table of the order below, and from order 0 to an even choice of all 256 (Cleary and Witten, 1984).
 */
final class ContextTable {
    /** After this many values have been added, the table starts afresh. The tables below it soften that. */
    static final int MAX_ADDED = 1 << 20;

    static final int MAX_ORDER = 2;

    /** Room for every value, the escape and a zero tail. */
    private static final int MAX_ROOM = 256 + CountList.GROUP;

    /** A list that moves to twice the room leaves its old place unused. With all of those, it takes at most this. */
    private static final int MAX_LIST_BYTES = 1600;

    /** Each context takes 28 bytes at first, and each value added less than 13, old places included. */
    private static final int MAX_POOL = 16 << 20;

    private static final int FIRST_POOL = 2048;

    /** While no more contexts than this have a list, starting afresh wipes just those. */
    private static final int LISTED_CONTEXTS = 256;

    /** The heap of a table's small arrays and objects. */
    private static final int SMALL_PARTS = 2048;

    private static final int LAST_INDICES = 1 << 16;

    private final MemoryBudget budget;
    private final @Nullable ContextTable lower;
    private final int contextMask;
    private final int maxAdded;
    private final int[] scratch = new int[256];

    /** Where each context's list lies in the pool, or 0 if it has none. */
    private final int[] lists;

    /** The first contexts that got a list. */
    private final char[] listed = new char[LISTED_CONTEXTS];

    /** By context and value, a guess at the value's index. It is checked, so it needs no upkeep. Empty until used. */
    private byte[] lastIndices = {};

    private int contexts;
    private byte[] pool;
    private int used;
    private int added;

    ContextTable(int order, int maxAdded, MemoryBudget budget) {
        this.budget = budget;
        this.maxAdded = maxAdded;
        lower = order == 0 ? null : new ContextTable(order - 1, maxAdded, budget);
        int count = 1 << (Byte.SIZE * order);
        budget.claim((long) count * Integer.BYTES + FIRST_POOL + SMALL_PARTS);
        lists = new int[count];
        pool = new byte[FIRST_POOL];
        contextMask = lists.length - 1;
    }

    /** The most heap that a table and those below it hold, even while a pool is being copied to a larger one. */
    static long memoryNeeded(int order) {
        long contexts = 1L << (Byte.SIZE * order);
        long pool = Math.min(MAX_POOL, 2 * Long.highestOneBit(contexts * MAX_LIST_BYTES));
        return pool
                + pool / 2
                + contexts * Integer.BYTES
                + SMALL_PARTS
                + (order == 1 ? LAST_INDICES : 0)
                + (order == 0 ? 0 : memoryNeeded(order - 1));
    }

    /** Codes and learns a byte. The low bytes of {@code history} are those before it, the latest lowest. */
    void encode(ZoomEncoder coder, int history, int value) {
        int list = lists[history & contextMask];
        if (list != 0) {
            byte[] pool = this.pool;
            int total = CountList.tail(pool, list, 0);
            int index = CountList.indexOfValue(pool, list, value);
            coder.encode(CountList.low(pool, list, index), CountList.count(pool, list, index), total);
            CountList.hitAt(pool, list, index);
            if (index < CountList.size(pool, list)) {
                halveIfFull(list, total + CountList.HIT);
                return;
            }
        }
        encodeNew(coder, history, value);
    }

    /**
     * As {@link #encode} at order 1, for each of many bytes. Values seldom move within a list, so most are found
     * without a search, where they lay last time.
     */
    void encodeAll(ZoomEncoder coder, int history, byte[] data, int from, int to) {
        if (lastIndices.length == 0) {
            lastIndices = budget.grow(lastIndices, LAST_INDICES);
        }
        for (int at = from; at < to; at++) {
            int context = (at == from ? history : data[at - 1]) & 0xFF;
            int value = data[at] & 0xFF;
            encode(coder, context, value);
            lastIndices[context << Byte.SIZE | value] = (byte) indexIn(lists[context], value);
            at = encodeUnmoved(coder, data, at + 1, to) - 1;
        }
    }

    private int indexIn(int list, int value) {
        return list == 0 ? 0 : CountList.indexOfValue(pool, list, value);
    }

    /** Stops at a byte that is not at its last index, or whose list must be halved, and returns its offset. */
    private int encodeUnmoved(ZoomEncoder coder, byte[] data, int from, int to) {
        byte[] pool = this.pool;
        int context = data[from - 1] & 0xFF;
        for (int at = from; at < to; at++) {
            int value = data[at] & 0xFF;
            int list = lists[context];
            int index = lastIndices[context << Byte.SIZE | value] & 0xFF;
            if (list == 0 || index >= CountList.size(pool, list) || CountList.value(pool, list, index) != value) {
                return at;
            }
            int total = CountList.tail(pool, list, 0);
            if (CountList.isFull(total + CountList.HIT)) {
                return at;
            }
            coder.encode(CountList.low(pool, list, index), CountList.count(pool, list, index), total);
            CountList.hitAt(pool, list, index);
            context = value;
        }
        return to;
    }

    private void encodeNew(ZoomEncoder coder, int history, int value) {
        if (lower == null) {
            coder.encodeShifted(value, 1, Byte.SIZE);
        } else {
            lower.encode(coder, history, value);
        }
        add(history & contextMask, value);
    }

    /** As {@link #encode}, without coding. */
    void learn(int history, int value) {
        int list = lists[history & contextMask];
        if (list != 0) {
            int total = CountList.tail(pool, list, 0);
            int index = CountList.indexOfValue(pool, list, value);
            CountList.hitAt(pool, list, index);
            if (index < CountList.size(pool, list)) {
                halveIfFull(list, total + CountList.HIT);
                return;
            }
        }
        if (lower != null) {
            lower.learn(history, value);
        }
        add(history & contextMask, value);
    }

    /** Undoes {@link #encode} for each of many bytes, and returns the history after them. */
    int decodeAll(ZoomDecoder coder, int history, byte[] data, int from, int to) {
        int before = history;
        int at = from;
        while (at < to) {
            int stop = decodeListed(coder, before, data, at, to);
            for (at = Math.max(at, stop - MAX_ORDER); at < stop; at++) {
                before = before << Byte.SIZE | (data[at] & 0xFF);
            }
            if (at < to) {
                int value = decode(coder, before);
                data[at++] = (byte) value;
                before = before << Byte.SIZE | value;
            }
        }
        return before;
    }

    /** Stops at a byte that escapes, is misjudged by the estimate, or fills its list, and returns its offset. */
    private int decodeListed(ZoomDecoder coder, int history, byte[] data, int from, int to) {
        byte[] pool = this.pool;
        int[] lists = this.lists;
        int before = history;
        for (int at = from; at < to; at++) {
            int list = lists[before & (lists.length - 1)];
            if (list == 0) {
                return at;
            }
            int total = CountList.tail(pool, list, 0);
            int index = CountList.indexOfTarget(pool, list, coder.estimateTarget(total));
            int low = CountList.low(pool, list, index);
            // Only the escape's share starts at 0.
            if (low == 0
                    || CountList.isFull(total + CountList.HIT)
                    || !coder.acceptIfRight(low, CountList.count(pool, list, index), total)) {
                return at;
            }
            int value = CountList.value(pool, list, index);
            CountList.hitAt(pool, list, index);
            data[at] = (byte) value;
            before = before << Byte.SIZE | value;
        }
        return to;
    }

    private int decode(ZoomDecoder coder, int history) {
        int list = lists[history & contextMask];
        if (list != 0) {
            byte[] pool = this.pool;
            int total = CountList.tail(pool, list, 0);
            int index = CountList.indexOfTarget(pool, list, coder.target(total));
            coder.accept(CountList.low(pool, list, index), CountList.count(pool, list, index));
            CountList.hitAt(pool, list, index);
            if (index < CountList.size(pool, list)) {
                int value = CountList.value(pool, list, index);
                halveIfFull(list, total + CountList.HIT);
                return value;
            }
        }
        return decodeNew(coder, history);
    }

    private int decodeNew(ZoomDecoder coder, int history) {
        int value;
        if (lower == null) {
            value = coder.targetShifted(Byte.SIZE);
            coder.accept(value, 1);
        } else {
            value = lower.decode(coder, history);
        }
        add(history & contextMask, value);
        return value;
    }

    private void add(int context, int value) {
        int list = lists[context];
        if (list == 0) {
            list = allocate(context, CountList.GROUP);
            if (contexts < LISTED_CONTEXTS) {
                listed[contexts] = (char) context;
            }
            contexts++;
        } else if (CountList.size(pool, list) + 3 > CountList.room(pool, list)) {
            int room = 2 * CountList.room(pool, list);
            int old = list;
            list = allocate(context, room < 256 ? room : MAX_ROOM);
            CountList.move(pool, old, list);
        }
        // Only damaged input escapes from a list that holds every value.
        if (CountList.size(pool, list) < 256) {
            CountList.append(pool, list, value);
        }
        halveIfFull(list, CountList.tail(pool, list, 0));
        if (++added == maxAdded) {
            forget();
        }
    }

    private void halveIfFull(int list, int total) {
        if (CountList.isFull(total)) {
            CountList.halve(pool, list, scratch);
        }
    }

    private int allocate(int context, int room) {
        int list = used + CountList.HEADER;
        used += CountList.bytesFor(room);
        if (used > pool.length) {
            pool = budget.grow(pool, 2 * pool.length);
        }
        CountList.create(pool, list, room);
        lists[context] = list;
        return list;
    }

    private void forget() {
        if (contexts > LISTED_CONTEXTS) {
            Arrays.fill(lists, 0);
        } else {
            for (int i = 0; i < contexts; i++) {
                lists[listed[i]] = 0;
            }
        }
        contexts = 0;
        used = 0;
        added = 0;
    }

    void reset() {
        forget();
        if (lower != null) {
            lower.reset();
        }
    }

    /** Becomes a copy of another table of the same order. */
    void copyFrom(ContextTable other) {
        System.arraycopy(other.lists, 0, lists, 0, lists.length);
        System.arraycopy(other.listed, 0, listed, 0, LISTED_CONTEXTS);
        contexts = other.contexts;
        if (pool.length < other.used) {
            pool = budget.grow(pool, Integer.highestOneBit(2 * other.used - 1));
        }
        System.arraycopy(other.pool, 0, pool, 0, other.used);
        used = other.used;
        added = other.added;
        if (lower != null && other.lower != null) {
            lower.copyFrom(other.lower);
        }
    }
}
