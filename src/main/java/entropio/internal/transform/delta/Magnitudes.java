package entropio.internal.transform.delta;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.transform.delta.layout.Residuals;

/** Cuts residuals into buckets, four to an octave of their folded values, and raw low bits; and joins them again. */
final class Magnitudes {
    private static final int BUCKETS = 256;

    // By bucket. Those above 251 are never written, and are read as if the folded value wrapped.
    private static final byte[] RAW_BITS = new byte[BUCKETS];
    private static final long[] MASKS = new long[BUCKETS];
    private static final long[] BASES = new long[BUCKETS];

    static {
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            int count = Math.max(0, bucket / 4 - 1);
            RAW_BITS[bucket] = (byte) count;
            MASKS[bucket] = (1L << count) - 1;
            BASES[bucket] = (long) (bucket - 4 * count) << count;
        }
    }

    private Magnitudes() {}

    static int bucketOf(long folded) {
        int count = Long.SIZE - 3 - Long.numberOfLeadingZeros(folded | 4);
        return (4 * count + (int) (folded >>> count)) & (BUCKETS - 1);
    }

    /** Cuts {@code count} residuals. Their buckets go to {@code buckets}, from {@code from} on. */
    static void cut(long[] residuals, int count, byte[] buckets, int from, BitPacker out) {
        int done = 0;
        // The raw bits of four residuals mostly fit one write.
        for (; done + 4 <= count; done += 4) {
            long raw = 0;
            int length = 0;
            for (int i = 0; i < 4; i++) {
                long folded = Residuals.fold(residuals[done + i]);
                int bucket = bucketOf(folded);
                buckets[from + done + i] = (byte) bucket;
                raw |= (folded & MASKS[bucket]) << length;
                length += RAW_BITS[bucket];
            }
            if (length <= WideNumbers.WIDEST) {
                out.write(raw, length);
            } else {
                cutSingly(residuals, done, done + 4, buckets, from, out);
            }
        }
        cutSingly(residuals, done, count, buckets, from, out);
    }

    /** Undoes {@link #cut}, for {@code residuals[from, to)} and the buckets in the same places. */
    static void join(byte[] buckets, int from, int to, BitUnpacker in, long[] residuals) throws CorruptDataException {
        int at = from;
        for (; at + 4 <= to; at += 4) {
            long raw = in.peek();
            int length = 0;
            for (int i = 0; i < 4; i++) {
                int bucket = buckets[at + i] & 0xFF;
                residuals[at + i] = Residuals.unfold(BASES[bucket] | ((raw >>> length) & MASKS[bucket]));
                length += RAW_BITS[bucket];
            }
            if (length <= WideNumbers.WIDEST) {
                in.skip(length);
            } else {
                joinSingly(buckets, at, at + 4, in, residuals);
            }
        }
        joinSingly(buckets, at, to, in, residuals);
    }

    private static void cutSingly(long[] residuals, int start, int end, byte[] buckets, int from, BitPacker out) {
        for (int i = start; i < end; i++) {
            long folded = Residuals.fold(residuals[i]);
            int bucket = bucketOf(folded);
            buckets[from + i] = (byte) bucket;
            WideNumbers.writeBits(out, folded, RAW_BITS[bucket]);
        }
    }

    private static void joinSingly(byte[] buckets, int from, int to, BitUnpacker in, long[] residuals)
            throws CorruptDataException {
        for (int at = from; at < to; at++) {
            int bucket = buckets[at] & 0xFF;
            residuals[at] = Residuals.unfold(BASES[bucket] | WideNumbers.readBits(in, RAW_BITS[bucket]));
        }
    }
}
