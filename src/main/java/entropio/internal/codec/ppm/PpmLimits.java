package entropio.internal.codec.ppm;

import entropio.internal.codec.ModelParameters;

/**
 * How a model's memory is shared out. Three quarters go to the tree, at most a twelfth to the history, and at most a
 * 32nd each to hashed weights and match slots. The rest covers the old copy of whichever array is being grown.
 */
record PpmLimits(int order, int memoryKib) {
    static final int MIN_ORDER = 1;
    static final int MAX_ORDER = 32;
    static final int MIN_MEMORY_KIB = 256;
    static final int MAX_MEMORY_KIB = 4 << 20;
    static final int MAX_HISTORY_BYTES = 1 << 24;

    private static final int DEFAULT_ORDER = 4;

    /** Leaves room for a stream's buffers within 64 MiB. */
    private static final int DEFAULT_MEMORY_KIB = 60 << 10;

    /** Taken from the tree's share, for the tables whose size is fixed. */
    private static final int FIXED_CELLS = 8192;

    /** These two tables are read for every byte, so they must stay in the processor's cache. */
    private static final int MAX_HASHED_WEIGHTS = 1 << 14;

    private static final int MAX_MATCH_SLOTS = 1 << 16;

    PpmLimits {
        if (order < MIN_ORDER || order > MAX_ORDER) {
            throw new IllegalArgumentException(
                    "ppm takes an order from " + MIN_ORDER + " to " + MAX_ORDER + ", not " + order);
        }
        if (memoryKib < MIN_MEMORY_KIB || memoryKib > MAX_MEMORY_KIB) {
            throw new IllegalArgumentException("ppm takes from " + MIN_MEMORY_KIB + " KiB to " + (MAX_MEMORY_KIB >> 20)
                    + " GiB of memory, not " + memoryKib + " KiB");
        }
    }

    static PpmLimits of(ModelParameters parameters) {
        return new PpmLimits(
                parameters.order() == 0 ? DEFAULT_ORDER : parameters.order(),
                parameters.memoryKib() == 0 ? DEFAULT_MEMORY_KIB : parameters.memoryKib());
    }

    int treeCells() {
        return 192 * memoryKib - FIXED_CELLS;
    }

    int historyBytes() {
        return Math.min(MAX_HISTORY_BYTES, Integer.highestOneBit(85 * memoryKib));
    }

    int hashedWeights() {
        return Math.min(MAX_HASHED_WEIGHTS, Integer.highestOneBit(8 * memoryKib));
    }

    int matchSlots() {
        return Math.min(MAX_MATCH_SLOTS, Integer.highestOneBit(8 * memoryKib));
    }

    /**
     * The length to give an array that needs {@code needed <= limit} elements. The last step is eightfold, so that the
     * old and the new array together exceed the limit by an eighth at most.
     */
    static int capacity(int needed, int limit) {
        int capacity = limit;
        for (int smaller = limit / 8; smaller >= Math.max(needed, 1); smaller /= 4) {
            capacity = smaller;
        }
        return capacity;
    }
}
