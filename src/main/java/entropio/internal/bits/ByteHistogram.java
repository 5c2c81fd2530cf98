package entropio.internal.bits;

/** Counts byte values. An instance reuses its tables, and serves one thread at a time. */
public final class ByteHistogram {
    /** An upper bound on the heap that an instance holds. */
    public static final int MEMORY = 6 << 10;

    /** Below this length, clearing and adding up the split tables costs more than they save. */
    private static final int SPLIT_FROM = 2048;

    /** The bytes counted by each turn of the loop. */
    private static final int STEP = 16;

    private int[] counts = new int[0];

    /** Four tables end to end, so that in a run of one value no increment waits for the one before it. */
    private int[] split = new int[0];

    /** {@return how often each of the 256 values occurs, in an array that the next call overwrites} */
    public int[] count(byte[] data, int offset, int length) {
        if (counts.length == 0) {
            counts = new int[256];
        }
        int counted = length < SPLIT_FROM ? 0 : length & -STEP;
        if (counted == 0) {
            Zeros.clear(counts);
        } else {
            countSplit(data, offset, counted);
        }
        addSingly(data, offset + counted, offset + length, counts);
        return counts;
    }

    /** Adds to 256 totals how often each value occurs. */
    public void add(byte[] data, int offset, int length, int[] totals) {
        if (length < SPLIT_FROM) {
            addSingly(data, offset, offset + length, totals);
            return;
        }
        int[] more = count(data, offset, length);
        for (int value = 0; value < 256; value++) {
            totals[value] += more[value];
        }
    }

    private static void addSingly(byte[] data, int from, int to, int[] totals) {
        for (int i = from; i < to; i++) {
            totals[data[i] & 0xFF]++;
        }
    }

    private void countSplit(byte[] data, int offset, int length) {
        if (split.length == 0) {
            split = new int[4 * 256];
        }
        int[] tables = split;
        Zeros.clear(tables);
        tally(data, offset, offset + length, tables);
        for (int value = 0; value < 256; value++) {
            counts[value] = tables[value] + tables[256 + value] + tables[512 + value] + tables[768 + value];
        }
    }

    @Standalone
    private static void tally(byte[] data, int from, int to, int[] tables) {
        for (int i = from; i < to; i += STEP) {
            tables[data[i] & 0xFF]++;
            tables[256 + (data[i + 1] & 0xFF)]++;
            tables[512 + (data[i + 2] & 0xFF)]++;
            tables[768 + (data[i + 3] & 0xFF)]++;
            tables[data[i + 4] & 0xFF]++;
            tables[256 + (data[i + 5] & 0xFF)]++;
            tables[512 + (data[i + 6] & 0xFF)]++;
            tables[768 + (data[i + 7] & 0xFF)]++;
            tables[data[i + 8] & 0xFF]++;
            tables[256 + (data[i + 9] & 0xFF)]++;
            tables[512 + (data[i + 10] & 0xFF)]++;
            tables[768 + (data[i + 11] & 0xFF)]++;
            tables[data[i + 12] & 0xFF]++;
            tables[256 + (data[i + 13] & 0xFF)]++;
            tables[512 + (data[i + 14] & 0xFF)]++;
            tables[768 + (data[i + 15] & 0xFF)]++;
        }
    }
}
