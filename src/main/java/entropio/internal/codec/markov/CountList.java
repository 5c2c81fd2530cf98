package entropio.internal.codec.markov;

import entropio.internal.bits.Unaligned;
import java.util.Arrays;

/**
 * The layout of one context's counts in a pool of bytes: the values seen there, roughly commonest first, and then an
 * escape that stands for all others. A list is named by its place in the pool.
 *
 * <p>Each entry holds a 16-bit tail: its count plus those of all after it. So the first tail is the total, and an
 * entry's share runs from the next tail up to its own. Zero tails follow the escape, one at least. The values come
 * after the tails; the size and the room come before them.
 *
 * <p>Entries are searched and counted eight at a time, in 64-bit words, so most bytes cost no mispredicted branch.
 */
final class CountList {
    /** What each use adds to a count: a power of two. */
    static final int HIT = 8;

    /** A list's room is a multiple of this. */
    static final int GROUP = 8;

    /** The bytes before a list's place. */
    static final int HEADER = 4;

    /** Of the hit that an escape scores, half goes to the new value (Howard's method D, 1993). */
    private static final int FIRST_COUNT = HIT / 2;

    /** Counts are halved once their total passes this, so a tail's top bit is free for comparing. */
    private static final int MAX_TOTAL = 8192;

    private static final long EACH_TAIL = 0x0001_0001_0001_0001L;
    private static final long TAIL_TOPS = EACH_TAIL << 15;
    private static final long EACH_BYTE = 0x0101_0101_0101_0101L;

    /** By an index within a group, what {@link #hitAt} adds to the group's first four tails, and then its last four. */
    private static final long[] RAISES = new long[2 * GROUP];

    static {
        for (int index = 0; index < GROUP; index++) {
            for (int raised = 0; raised <= index; raised++) {
                RAISES[index + raised / 4 * GROUP] += (long) HIT << (Short.SIZE * (raised % 4));
            }
        }
    }

    private CountList() {}

    static int bytesFor(int room) {
        return HEADER + 3 * room;
    }

    /** The number of values, which is also the escape's index. */
    static int size(byte[] pool, int list) {
        return Unaligned.getShortLE(pool, list - 2);
    }

    static int room(byte[] pool, int list) {
        return Unaligned.getShortLE(pool, list - 4);
    }

    static int tail(byte[] pool, int list, int index) {
        return Unaligned.getShortLE(pool, list + 2 * index);
    }

    /** Where an entry's share starts. One wide load of both its ends would stall on the stores of {@link #hitAt}. */
    static int low(byte[] pool, int list, int index) {
        return tail(pool, list, index + 1);
    }

    static int count(byte[] pool, int list, int index) {
        return tail(pool, list, index) - low(pool, list, index);
    }

    static int value(byte[] pool, int list, int index) {
        return pool[values(pool, list) + index] & 0xFF;
    }

    private static int values(byte[] pool, int list) {
        return list + 2 * room(pool, list);
    }

    private static void setTail(byte[] pool, int list, int index, int tail) {
        Unaligned.putShortLE(pool, list + 2 * index, (short) tail);
    }

    private static void setSize(byte[] pool, int list, int size) {
        Unaligned.putShortLE(pool, list - 2, (short) size);
    }

    /** Lays out a list with no values, as if its escape had just been used. */
    static void create(byte[] pool, int list, int room) {
        Arrays.fill(pool, list - 2, list + 2 * room, (byte) 0);
        Unaligned.putShortLE(pool, list - 4, (short) room);
        setTail(pool, list, 0, HIT);
    }

    /** Copies a list over a roomier one that was just created. */
    static void move(byte[] pool, int from, int to) {
        int size = size(pool, from);
        System.arraycopy(pool, from, pool, to, 2 * (size + 1));
        System.arraycopy(pool, values(pool, from), pool, values(pool, to), size);
        setSize(pool, to, size);
    }

    /** The index of a value, or of the escape if it is absent. */
    static int indexOfValue(byte[] pool, int list, int value) {
        int size = size(pool, list);
        int values = values(pool, list);
        int group = -GROUP;
        long matches;
        do {
            group += GROUP;
            long difference = Unaligned.getLongLE(pool, values + group) ^ value * EACH_BYTE;
            // The lowest byte that is zero sets its top bit here, and no byte below it does.
            matches = (difference - EACH_BYTE) & ~difference & EACH_BYTE << 7;
        } while (matches == 0 && group + GROUP < size);
        return Math.min(size, group + (Long.numberOfTrailingZeros(matches) >>> 3));
    }

    /** The index of the entry whose share holds {@code target}: the last whose tail is above it. */
    static int indexOfTarget(byte[] pool, int list, int target) {
        long targets = target * EACH_TAIL;
        int index = -1;
        int at = list;
        long lastFour;
        do {
            long firstFour = topsAbove(Unaligned.getLongLE(pool, at), targets);
            lastFour = topsAbove(Unaligned.getLongLE(pool, at + Long.BYTES), targets);
            index += Long.bitCount(firstFour) + Long.bitCount(lastFour);
            at += 2 * GROUP;
        } while (lastFour < 0);
        return index;
    }

    /** Of four tails, the top bits of those that are above their targets. */
    private static long topsAbove(long tails, long targets) {
        return (tails + ~TAIL_TOPS - targets) & TAIL_TOPS;
    }

    /** Counts a use of an entry, by raising its tail and all before it. */
    static void hitAt(byte[] pool, int list, int index) {
        int last = list + 2 * (index & -GROUP);
        raise(pool, last, RAISES[index & (GROUP - 1)], RAISES[GROUP + (index & (GROUP - 1))]);
        while (last != list) {
            last -= 2 * GROUP;
            raise(pool, last, HIT * EACH_TAIL, HIT * EACH_TAIL);
        }
    }

    private static void raise(byte[] pool, int group, long firstFour, long lastFour) {
        Unaligned.putLongLE(pool, group, Unaligned.getLongLE(pool, group) + firstFour);
        Unaligned.putLongLE(pool, group + Long.BYTES, Unaligned.getLongLE(pool, group + Long.BYTES) + lastFour);
    }

    /** Gives a new value part of the escape's count, which was just hit. The room must be three more than the size. */
    static void append(byte[] pool, int list, int value) {
        int size = size(pool, list);
        setTail(pool, list, size + 1, tail(pool, list, size) - FIRST_COUNT);
        pool[values(pool, list) + size] = (byte) value;
        setSize(pool, list, size + 1);
    }

    static boolean isFull(int total) {
        return total > MAX_TOTAL;
    }

    /** Halves the counts, drops the values that reach zero, and sorts the rest, through 256 ints of scratch. */
    static void halve(byte[] pool, int list, int[] scratch) {
        int size = size(pool, list);
        int kept = 0;
        for (int index = 0; index < size; index++) {
            int count = count(pool, list, index) / 2;
            if (count > 0) {
                // An insertion sort, because the list is nearly in order already.
                int entry = count << 8 | value(pool, list, index);
                int place = kept++;
                for (; place > 0 && scratch[place - 1] < entry; place--) {
                    scratch[place] = scratch[place - 1];
                }
                scratch[place] = entry;
            }
        }
        int tail = (tail(pool, list, size) + 1) / 2;
        Arrays.fill(pool, list + 2 * kept, list + 2 * (size + 1), (byte) 0);
        setTail(pool, list, kept, tail);
        for (int index = kept - 1; index >= 0; index--) {
            tail += scratch[index] >>> 8;
            setTail(pool, list, index, tail);
            pool[values(pool, list) + index] = (byte) scratch[index];
        }
        setSize(pool, list, kept);
    }
}
