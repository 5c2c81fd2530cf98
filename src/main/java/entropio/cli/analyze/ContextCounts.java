package entropio.cli.analyze;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Counts each byte after each context of a fixed number of bytes, exactly, for input of any length. */
final class ContextCounts {
    private static final char[] UNSEEN = {};

    private final int order;

    /** The low 16 bits of each count, a row for each context seen. At order 2 that is 32 MiB at most. */
    private final char[][] rows;

    /** The rest of each count that has passed 16 bits, by context and byte. */
    private final TreeMap<Integer, Long> carries = new TreeMap<>();

    private int context;
    private long seen;

    ContextCounts(int order) {
        this.order = order;
        rows = new char[1 << (8 * order)][];
        Arrays.fill(rows, UNSEEN);
    }

    void add(byte[] bytes, int length) {
        int mask = rows.length - 1;
        int recent = context;
        for (int i = 0; i < length; i++) {
            int value = bytes[i] & 0xFF;
            // The first bytes of the input have no whole context.
            if (seen + i >= order) {
                if (rows[recent].length == 0) {
                    rows[recent] = new char[256];
                }
                if (++rows[recent][value] == 0) {
                    carries.merge(recent << 8 | value, 1L << Character.SIZE, Long::sum);
                }
            }
            recent = (recent << 8 | value) & mask;
        }
        context = recent;
        seen += length;
    }

    /** {@return how often each byte followed a context} */
    long[] after(int context) {
        long[] counts = new long[256];
        for (int value = 0; value < rows[context].length; value++) {
            counts[value] = rows[context][value];
        }
        for (Map.Entry<Integer, Long> carry :
                carries.subMap(context << 8, (context + 1) << 8).entrySet()) {
            counts[carry.getKey() & 0xFF] += carry.getValue();
        }
        return counts;
    }

    /** {@return the entropy of a byte given its context, in bits} */
    double entropy() {
        double bits = 0;
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].length > 0) {
                long[] counts = after(row);
                bits += Arrays.stream(counts).sum() * ByteEntropy.of(counts);
            }
        }
        return seen > order ? bits / (seen - order) : 0;
    }
}
