package entropio.internal.codec.ppm;

import entropio.internal.memory.MemoryBudget;

/**
 * The latest bytes, in a ring. New contexts grow from them, and the {@link MatchPredictor} follows them. A place is
 * an index into the ring, so an old one may come to name a newer byte, which only costs a prediction.
 */
final class History {
    private static final byte[] NO_BYTES = {};

    private final MemoryBudget budget;

    /** A power of two. */
    private final int ringSize;

    private byte[] bytes = NO_BYTES;

    /** How many places have been written, or will be by the end of the block. */
    private int filled;

    private int end;

    History(PpmLimits limits, MemoryBudget budget) {
        this.budget = budget;
        ringSize = limits.historyBytes();
    }

    /** Starts with a zero at place 0. */
    void reset() {
        filled = 0;
        end = 0;
        expect(1);
        append(0);
    }

    void copyFrom(History other) {
        filled = 0;
        expect(other.filled);
        end = other.end;
        System.arraycopy(other.bytes, 0, bytes, 0, filled);
    }

    /** Makes room for the bytes about to be appended. */
    void expect(int count) {
        filled = Math.min(filled + count, ringSize);
        if (bytes.length < filled) {
            bytes = budget.grow(bytes, PpmLimits.capacity(filled, ringSize));
        }
    }

    int length() {
        return filled;
    }

    /** The place of the next byte. */
    int end() {
        return end;
    }

    /** The place that lies a distance after another, or before it if that is negative. */
    int move(int place, int distance) {
        return (place + distance) & (ringSize - 1);
    }

    int at(int place) {
        return bytes[place] & 0xFF;
    }

    void append(int symbol) {
        bytes[end] = (byte) symbol;
        end = move(end, 1);
    }
}
