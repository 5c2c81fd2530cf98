package entropio.internal.codec.arithmetic;

import static entropio.internal.bits.Branchless.ifAtLeast;
import static entropio.internal.codec.arithmetic.Lanes.TOTAL_BITS;

import entropio.error.CorruptDataException;
import entropio.internal.bits.Unaligned;
import entropio.internal.bits.Zeros;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.memory.Reservation;
import entropio.internal.zoom.ZoomDecoder;

/** Undoes {@link LaneEncoder}, call for call. */
final class LaneDecoder {
    private static final int MIN_BUCKET_BITS = 6;
    private static final int MAX_BUCKET_BITS = 13;

    /** The least, before rounding up to a power of two. More cost more to fill than they save in searching. */
    private static final int BUCKETS_PER_USE = 3;

    /** Multiplying by this turns each of eight bytes into its sum with those below it. */
    private static final long EACH_BYTE = 0x0101_0101_0101_0101L;

    /** An upper bound on the heap that an instance holds. */
    static final int MEMORY = (1 << MAX_BUCKET_BITS) + 1024;

    private final Reservation reservation;
    private ZoomDecoder[] lanes = new ZoomDecoder[0];

    /** What all lanes had cost at the end of the last round. */
    private long bits;

    /** For each equal bucket of targets, the byte whose share holds the bucket's first. The search starts there. */
    private byte[] hints = new byte[0];

    LaneDecoder(MemoryBudget budget) {
        reservation = new Reservation(budget);
    }

    /** Finds a segment's lanes from {@code position <= end} on, and returns the position after them. */
    int start(byte[] payload, int position, int end, int laneCount, boolean lastSegment) throws CorruptDataException {
        if (lanes.length != laneCount) {
            lanes = new ZoomDecoder[laneCount];
            for (int lane = 0; lane < laneCount; lane++) {
                lanes[lane] = new ZoomDecoder();
            }
        }
        int at = position;
        for (int lane = 0; lane < laneCount; lane++) {
            int length = end - at;
            if (!lastSegment || lane < laneCount - 1) {
                length = Unaligned.getShortLE(payload, at) & 0xFFFF;
                at += Lanes.LENGTH_BYTES;
                if (length > end - at) {
                    throw new CorruptDataException("a lane runs past the end of the payload");
                }
            }
            lanes[lane].start(payload, at, length);
            at += length;
        }
        bits = 0;
        return at;
    }

    int decode(int[] shares, byte[] data, int from, int least, int end, boolean wary) {
        int shift = buildHints(shares, Math.min(least, end - from));
        int round = Lanes.STEPS_PER_ROUND * lanes.length;
        int bitLimit = wary ? Lanes.surprisingBits(round) : Integer.MAX_VALUE;
        int at = from;
        int cost;
        do {
            int length = Math.min(round, end - at);
            collect(lanes, shares, hints, shift, data, at, length);
            at += length;
            cost = zoomAll();
        } while (cost <= bitLimit && at < end && at - from < least);
        return at;
    }

    private static void collect(
            ZoomDecoder[] lanes, int[] shares, byte[] hints, int shift, byte[] data, int at, int length) {
        int i = 0;
        if (lanes.length == Lanes.MAX_COUNT) {
            ZoomDecoder a = lanes[0];
            ZoomDecoder b = lanes[1];
            ZoomDecoder c = lanes[2];
            ZoomDecoder d = lanes[3];
            for (; i <= length - Lanes.MAX_COUNT; i += Lanes.MAX_COUNT) {
                // The four divisions start before any search can be mispredicted.
                int first = a.targetLazily();
                int second = b.targetLazily();
                int third = c.targetLazily();
                int fourth = d.targetLazily();
                int four = accept(a, first, shares, hints, shift)
                        | accept(b, second, shares, hints, shift) << 8
                        | accept(c, third, shares, hints, shift) << 16
                        | accept(d, fourth, shares, hints, shift) << 24;
                Unaligned.putIntLE(data, at + i, four);
            }
        }
        for (; i < length; i++) {
            ZoomDecoder lane = lanes[i & (lanes.length - 1)];
            data[at + i] = (byte) accept(lane, lane.targetLazily(), shares, hints, shift);
        }
    }

    /** The search ends, on a share that is not empty, because every target is below the table's last entry. */
    private static int accept(ZoomDecoder lane, int target, int[] shares, byte[] hints, int shift) {
        int value = hints[target >>> shift] & 0xFF;
        int low = shares[value];
        int high = shares[value + 1];
        while (high <= target) {
            low = high;
            high = shares[++value + 1];
        }
        lane.acceptLazily(low, high - low);
        return value;
    }

    /** Ends a round, and returns its cost in bits. */
    private int zoomAll() {
        long now = 0;
        for (ZoomDecoder lane : lanes) {
            lane.zoom();
            now += lane.rulesApplied();
        }
        int cost = (int) (now - bits);
        bits = now;
        return cost;
    }

    /** Uses the more buckets, the more bytes will repay them. Returns the shift that takes a target to its bucket. */
    private int buildHints(int[] shares, int uses) {
        int wanted = Integer.SIZE - Integer.numberOfLeadingZeros(BUCKETS_PER_USE * uses);
        int bits = Math.max(MIN_BUCKET_BITS, Math.min(MAX_BUCKET_BITS, wanted));
        int buckets = 1 << bits;
        if (hints.length <= buckets) {
            reservation.growTo(buckets + 1);
            hints = new byte[buckets + 1];
        }
        int shift = TOTAL_BITS - bits;
        countStarts(shares, shift, hints, buckets);
        // A bucket's hint is the number of shares, after the first, that have started by then.
        long before = 0;
        for (int bucket = 0; bucket < buckets; bucket += Long.BYTES) {
            long sums = Unaligned.getLongLE(hints, bucket) * EACH_BYTE;
            Unaligned.putLongLE(hints, bucket, before + sums);
            before += (sums >>> (Long.SIZE - Byte.SIZE)) * EACH_BYTE;
        }
        return shift;
    }

    /** Counts each share but the first at the first bucket that does not start before it. */
    private static void countStarts(int[] shares, int shift, byte[] starts, int buckets) {
        Zeros.clear(starts, buckets);
        int roundUp = (1 << shift) - 1;
        int last = -1;
        int count = 0;
        for (int value = 1; value < 256; value++) {
            int bucket = (shares[value] + roundUp) >>> shift;
            count = ifAtLeast(last, bucket, count) + 1;
            starts[bucket] = (byte) count;
            last = bucket;
        }
    }
}
