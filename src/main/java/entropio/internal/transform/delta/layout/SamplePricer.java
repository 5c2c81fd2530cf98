package entropio.internal.transform.delta.layout;

import entropio.internal.bits.Log2;
import java.util.Arrays;

/** Prices a short sample as plain bytes and as records, in parts of a bit for each byte. Serves one thread at a time. */
final class SamplePricer {
    /** Prices are in these parts of a bit. */
    static final int BIT = 256;

    /** The bytes that are priced, unless they hold very few records. */
    static final int SAMPLE = 192;

    private static final int LEAST_RECORDS = 4;

    /** Enough for two tones at once. */
    private static final int FITTED_ORDER = 4;

    private static final int LEAST_FITTED_RECORDS = 6 * FITTED_ORDER;

    private final FieldCost differences;
    private final FittedCost fitted;
    private final int[] counts = new int[256];

    SamplePricer(FieldCost differences, FittedCost fitted) {
        this.differences = differences;
        this.fitted = fitted;
    }

    /** The bytes that {@code length} bytes take at a price. */
    static int bytesAt(int price, int length) {
        return (int) ((long) price * length / (Byte.SIZE * BIT));
    }

    /** For how many bytes the start of {@code data[from, to)} is one pair of them, again and again. */
    static int silence(byte[] data, int from, int to) {
        int repeated = to - from < 2 ? -1 : Arrays.mismatch(data, from, to - 2, data, from + 2, to);
        return repeated < 0 ? Math.max(0, to - from) : repeated + 2;
    }

    /** How many records make a sample, where so many bytes are left. Over {@link FieldCost#WARM_UP} are needed. */
    static int records(RecordLayout layout, int bytesLeft) {
        int wanted = Math.max(SAMPLE / Math.max(2, layout.size()), LEAST_RECORDS) + FieldCost.WARM_UP;
        return Math.min(wanted, bytesLeft / layout.size());
    }

    /** A small sample seems more orderly than its source, by about a bit for each value that occurs in it. */
    int asBytes(byte[] data, int from, int to) {
        int length = Math.min(SAMPLE, to - from);
        for (int i = from; i < from + length; i++) {
            counts[data[i] & 0xFF]++;
        }
        long logs = 0;
        int distinct = 0;
        for (int i = from; i < from + length; i++) {
            int count = counts[data[i] & 0xFF];
            counts[data[i] & 0xFF] = 0;
            logs += (long) count * Log2.of(Math.max(1, count));
            distinct += Integer.signum(count);
        }
        long bits = (((long) length * Log2.of(length) - logs) >> Log2.FRACTION_BITS) + 3 * distinct / 2;
        return (int) (bits * BIT / length);
    }

    int byDifferences(RecordLayout layout, byte[] data, int offset, int records) {
        return priceOf(differences.ofRecord(layout, data, offset, records), layout);
    }

    /** The price under a fitted predictor, or {@link Integer#MAX_VALUE} if the records are few or unlike sound's. */
    int asTone(RecordLayout layout, byte[] data, int offset, int records) {
        return records >= LEAST_FITTED_RECORDS && layout.isMonoOrStereo()
                ? priceOf(fitted.ofRecord(layout, data, offset, records, FITTED_ORDER, 1), layout)
                : Integer.MAX_VALUE;
    }

    private static int priceOf(int recordCost, RecordLayout layout) {
        return recordCost * (BIT / FieldCost.BIT) / layout.size();
    }
}
