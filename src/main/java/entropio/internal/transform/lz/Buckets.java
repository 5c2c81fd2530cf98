package entropio.internal.transform.lz;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.Unaligned;

/**
 * Splits a number into a byte for a codec, its bucket, and low bits that are not worth coding. Small numbers have a
 * bucket each, and above them there are four buckets to each power of two.
 */
public final class Buckets {
    /** Numbers are below this, which is the longest block. */
    public static final int LIMIT = 1 << 26;

    /** For {@link Offsets}. */
    public static final Buckets OFFSETS = new Buckets(8);

    /** For what a length has beyond its token. Records of one size make some exact lengths common. */
    public static final Buckets EXTENSIONS = new Buckets(128);

    /** The bits after a number's leading one that its bucket tells. */
    private static final int KEPT_BITS = 2;

    private static final int BUCKETS = 256;

    private final int exactBelow;

    /** How many more buckets the small numbers take than they would at four to a power of two. */
    private final int extraBuckets;

    /** By bucket, its least number; {@link #LIMIT} where there is none. */
    private final int[] bases = new int[BUCKETS];

    private final byte[] widths = new byte[BUCKETS];
    private final int[] masks = new int[BUCKETS];

    /** Gives a bucket to each number below a power of two from 8 to 128. */
    public Buckets(int exactBelow) {
        this.exactBelow = exactBelow;
        this.extraBuckets = exactBelow - logarithmicBucket(exactBelow);
        int base = 0;
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            bases[bucket] = base;
            if (base < LIMIT) {
                widths[bucket] = (byte) (base < exactBelow ? 0 : logarithmicWidth(base));
                masks[bucket] = (1 << widths[bucket]) - 1;
                base += 1 << widths[bucket];
            }
        }
    }

    public int bucket(int number) {
        // Without extra buckets one formula serves, which saves a branch that cannot be predicted.
        return extraBuckets != 0 && number < exactBelow ? number : logarithmicBucket(number) + extraBuckets;
    }

    /** The least number of a bucket, or {@link #LIMIT} for a byte that is no bucket. */
    public int base(int bucket) {
        return bases[bucket];
    }

    /** How many low bits go with a bucket. */
    public int width(int bucket) {
        return widths[bucket];
    }

    /** Writes the buckets of {@code count} numbers, and their low bits from a byte on. Returns the byte after those. */
    int split(int[] numbers, int count, byte[] buckets, byte[] lowBits, int start) {
        BitPacker out = new BitPacker(lowBits, start);
        // The low bits of two numbers fit one write.
        for (int i = 0; i < count - 1; i += 2) {
            int first = bucket(numbers[i]) & 0xFF;
            int second = bucket(numbers[i + 1]) & 0xFF;
            buckets[i] = (byte) first;
            buckets[i + 1] = (byte) second;
            long secondLow = (long) numbers[i + 1] - bases[second];
            out.write((numbers[i] - bases[first]) | secondLow << widths[first], widths[first] + widths[second]);
        }
        if (count % 2 != 0) {
            int last = bucket(numbers[count - 1]) & 0xFF;
            buckets[count - 1] = (byte) last;
            out.write(numbers[count - 1] - bases[last], widths[last]);
        }
        return out.end();
    }

    /** Undoes {@link #split}. The low bits must end by {@code limit}, which eight more bytes follow. */
    int join(byte[] buckets, int count, byte[] lowBits, int start, int limit, int[] numbers)
            throws CorruptDataException {
        int bit = Byte.SIZE * start;
        int bitLimit = Byte.SIZE * limit;
        int i = 0;
        // The low bits of two numbers fit one load.
        for (; i < count - 1 && bit <= bitLimit; i += 2) {
            int first = buckets[i] & 0xFF;
            int second = buckets[i + 1] & 0xFF;
            long low = Unaligned.getLongLE(lowBits, bit >>> 3) >>> (bit & 7);
            numbers[i] = number(first, low);
            numbers[i + 1] = number(second, low >>> widths[first]);
            bit += widths[first] + widths[second];
        }
        if (i < count && bit <= bitLimit) {
            int last = buckets[i] & 0xFF;
            numbers[i] = number(last, Unaligned.getLongLE(lowBits, bit >>> 3) >>> (bit & 7));
            bit += widths[last];
        }
        if (bit > bitLimit) {
            throw new CorruptDataException("the low bits of its numbers run past the end of its payload");
        }
        return (bit + 7) >>> 3;
    }

    private int number(int bucket, long lowBits) {
        return bases[bucket] + ((int) lowBits & masks[bucket]);
    }

    private static int logarithmicWidth(int number) {
        return Integer.SIZE - 1 - KEPT_BITS - Integer.numberOfLeadingZeros(number | 1 << KEPT_BITS);
    }

    private static int logarithmicBucket(int number) {
        int width = logarithmicWidth(number);
        return (width << KEPT_BITS) + (number >>> width);
    }
}
