package entropio.internal.transform.lz;

import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;

/**
 * The latest bytes of a member, in one piece. The array grows with the data to about twice the longest distance, and
 * from then on its second half is moved down whenever it is full, which copies each byte about once.
 *
 * <p>Every byte below {@link #end} is history, and {@link WideCopy#OVERRUN} spare bytes follow.
 */
final class SlidingWindow {
    /** A short array is cheaper to make too long than to make twice. */
    private static final int QUADRUPLED_UP_TO = 256 << 10;

    private final int maxDistance;
    private final int maxBlockLength;
    private final int maxCapacity;
    private final MemoryBudget budget;
    private byte[] bytes = Buffers.EMPTY;
    private int end;
    private int origin;
    private int expected;

    SlidingWindow(int windowLog, int maxBlockLength, MemoryBudget budget) {
        this.maxDistance = 1 << windowLog;
        this.maxCapacity = maxCapacity(windowLog, maxBlockLength);
        this.maxBlockLength = maxBlockLength;
        this.budget = budget;
    }

    /** While it grows, the old array is held too, which is at most half as long. */
    static long memoryNeeded(int windowLog, int maxBlockLength) {
        return 3L * maxCapacity(windowLog, maxBlockLength) / 2 + 2 * WideCopy.OVERRUN;
    }

    private static int maxCapacity(int windowLog, int maxBlockLength) {
        return (1 << windowLog) + Math.max(1 << windowLog, maxBlockLength);
    }

    byte[] bytes() {
        return bytes;
    }

    int end() {
        return end;
    }

    int maxDistance() {
        return maxDistance;
    }

    /** The place in the member of the array's first byte. It wraps around, so only differences mean anything. */
    int origin() {
        return origin;
    }

    /** Forgets the history, and numbers the next byte {@code origin}. */
    void restart(int origin) {
        this.origin = origin;
        this.end = 0;
    }

    /** Hints at how many bytes are to come. If a full block bears that out, the array grows for them all at once. */
    void expect(int bytesToCome) {
        expected = Math.min(bytesToCome, maxCapacity);
    }

    /** Adds bytes, of which only the last {@link #maxDistance} if they are more than a block, and returns their start. */
    int append(byte[] data, int offset, int length) {
        int kept = length > maxCapacity - maxDistance ? maxDistance : length;
        expect(data.length - offset);
        int start = extend(kept);
        System.arraycopy(data, offset + length - kept, bytes, start, kept);
        // A hash of the last bytes reads past them, and must not depend on what an earlier member left there.
        Arrays.fill(bytes, end, end + WideCopy.OVERRUN, (byte) 0);
        return start;
    }

    /** Adds at most a block of bytes for the caller to fill in, and returns their start. */
    int extend(int length) {
        if (end + length > maxCapacity) {
            slide();
        }
        if (end + length > bytes.length - WideCopy.OVERRUN) {
            int capacity = bytes.length - WideCopy.OVERRUN;
            int wanted = end + (length < maxBlockLength ? length : Math.max(length, expected));
            int grown = Math.max(wanted, capacity <= QUADRUPLED_UP_TO ? 4 * capacity : 2 * capacity);
            bytes = budget.grow(bytes, (grown > maxCapacity / 2 ? maxCapacity : grown) + WideCopy.OVERRUN);
        }
        end += length;
        return end - length;
    }

    private void slide() {
        int dropped = end - maxDistance;
        System.arraycopy(bytes, dropped, bytes, 0, maxDistance);
        origin += dropped;
        end = maxDistance;
    }
}
