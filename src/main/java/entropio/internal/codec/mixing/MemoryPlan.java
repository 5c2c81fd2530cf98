package entropio.internal.codec.mixing;

/**
 * How a model's memory is shared out. Tables grow fourfold, one at a time, so the peak is all of them at full size
 * and the quarter-size slot table that the full one replaces.
 *
 * @param window the most past bytes kept, a power of two; their index takes as many bytes again
 * @param lines the most lines in the slot table, before rounding down to a size that growth can reach
 */
record MemoryPlan(int window, int lines) {
    static final int MIN_KIB = 1 << 10;
    static final int MAX_KIB = 1 << 20;

    /** Gives an 8 MiB window. More memory helps only streams of many megabytes, and slows every cache miss. */
    static final int DEFAULT_KIB = 56 << 10;

    /** Covers the tables that never grow. */
    private static final int FIXED_BYTES = 512 << 10;

    /** The most places that a {@link MatchIndex} can tell apart. */
    private static final int MAX_WINDOW = 1 << 26;

    static MemoryPlan of(int memoryKib) {
        long bytes = memoryKib * 1024L;
        int window = Integer.highestOneBit((int) Math.min(bytes / 7, MAX_WINDOW));
        long forSlots = (bytes - FIXED_BYTES - 2L * window) * 4 / 5;
        return new MemoryPlan(window, (int) (forSlots / SlotTable.LINE_BYTES));
    }

    /** The smallest of {@code full}, a quarter of it, a sixteenth and so on that is at least {@code least}. */
    static int firstSize(int full, int least) {
        int size = full;
        while (size / 4 >= least) {
            size /= 4;
        }
        return size;
    }
}
