package entropio.cli.analyze;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Counts each byte after each context of a fixed number of bytes, exactly, for input of any length. */
final class ContextCounts {
    private static final char[] UNSEEN = {};

    private static final double NOTABLE_BIAS = 0.05;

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

    /**
     * The entropy of a byte given its context.
     *
     * @param bits per byte
     * @param understated whether the counts are too thin to tell what a coder, which has to learn them, could do
     */
    record Entropy(double bits, boolean understated) {}

    /** Summed here in floating point: an exact distribution for each of 65,536 contexts would take seconds. */
    Entropy entropy() {
        double nats = 0;
        long freedom = 0;
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].length > 0) {
                long[] counts = after(row);
                double total = (double) Arrays.stream(counts).sum();
                for (long count : counts) {
                    if (count > 0) {
                        nats += count * Math.log(total / count);
                        freedom++;
                    }
                }
                freedom--;
            }
        }
        // Miller and Madow's estimate of how far the entropy of counts falls below that of their source.
        double bias = freedom / 2.0;
        return new Entropy(nats / Math.log(2) / Math.max(seen - order, 1), bias > NOTABLE_BIAS * nats);
    }
}
