package entropio.internal.codec.mixing;

import entropio.internal.bits.Unaligned;
import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;

/** The latest bytes, in a ring that grows until it reaches its full size. Zeros precede the first byte. */
final class Window {
    /** The most bytes that {@link #agreement} compares. */
    static final int MAX_AGREEMENT = 2 * Long.BYTES;

    private static final int LEAST_SIZE = 1 << 14;

    private final MemoryBudget budget;
    private final int fullSize;

    /** May be longer than {@code size}, after a reset. What lies beyond that is garbage. */
    private byte[] ring = {};

    private int size;
    private long count;

    /** The last eight bytes, the latest lowest. */
    private long recent;

    /** The eight bytes before {@code recent}. */
    private long older;

    /** The window is of no use until {@link #reset} or {@link #copyFrom}. */
    Window(int fullSize, MemoryBudget budget) {
        this.budget = budget;
        this.fullSize = fullSize;
    }

    void reset() {
        count = 0;
        recent = 0;
        older = 0;
        size = 0;
        extendTo(firstSize());
    }

    void copyFrom(Window other) {
        count = other.count;
        recent = other.recent;
        older = other.older;
        size = other.size;
        if (ring.length < size) {
            ring = budget.grow(ring, size);
        }
        System.arraycopy(other.ring, 0, ring, 0, size);
    }

    void append(int value) {
        if (count == size && size < fullSize) {
            extendTo(4 * size);
        }
        ring[wrap((int) count++)] = (byte) value;
        older = older << 8 | recent >>> 56;
        recent = recent << 8 | value;
    }

    private void extendTo(int newSize) {
        if (ring.length < newSize) {
            ring = budget.grow(ring, newSize);
        }
        Arrays.fill(ring, size, newSize, (byte) 0);
        size = newSize;
    }

    int firstSize() {
        return MemoryPlan.firstSize(fullSize, LEAST_SIZE);
    }

    int fullSize() {
        return fullSize;
    }

    /** How many bytes have ever been appended. */
    long count() {
        return count;
    }

    long recent() {
        return recent;
    }

    long older() {
        return older;
    }

    /** Where the next byte will go, once the ring has grown for it. */
    int end() {
        return (int) count & (fullSize - 1);
    }

    /** The byte at a place, which is any number that is congruent to its position modulo the full size. */
    int at(int place) {
        return ring[wrap(place)] & 0xFF;
    }

    /** The byte that came {@code distance} bytes ago, from 1 to 8,192. */
    int back(int distance) {
        return at((int) count - distance);
    }

    /** For how many bytes what precedes a former {@link #end} agrees with the latest ones; 0 near the ring's start. */
    int agreement(int place) {
        if (place < MAX_AGREEMENT) {
            return 0;
        }
        long near = Unaligned.getLongBE(ring, place - Long.BYTES) ^ recent;
        long far = Unaligned.getLongBE(ring, place - 2 * Long.BYTES) ^ older;
        return (near != 0 ? Long.numberOfTrailingZeros(near) : Long.SIZE + Long.numberOfTrailingZeros(far)) >> 3;
    }

    private int wrap(int place) {
        return place & (size - 1);
    }
}
