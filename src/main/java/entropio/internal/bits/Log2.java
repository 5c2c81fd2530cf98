package entropio.internal.bits;

/** Binary logarithms in fixed point, so that a choice made by them is the same on every machine. */
public final class Log2 {
    /** Logarithms have this many bits after the point. */
    public static final int FRACTION_BITS = 12;

    /** Each small count times its logarithm. Most counts are small, and 0 then needs no branch of its own. */
    private static final int[] TIMES_LOG = new int[1024];

    static {
        for (int count = 1; count < TIMES_LOG.length; count++) {
            TIMES_LOG[count] = count * of(count);
        }
    }

    private Log2() {}

    /**
     * The logarithm of {@code value >= 1}. Between powers of two, log2(1 + x) is taken as x + x(1 - x)(27 - 10x) / 64,
     * which is off by about 0.001.
     */
    public static int of(int value) {
        int zeros = Integer.numberOfLeadingZeros(value);
        int one = 1 << FRACTION_BITS;
        int x = value << zeros << 1 >>> -FRACTION_BITS;
        int bulge = ((x * (one - x)) >> FRACTION_BITS) * (27 * one - 10 * x);
        return (31 - zeros) * one + x + (bulge >> (FRACTION_BITS + 6));
    }

    /** Roughly the bits that a code made for these counts, which add up to {@code total >= 1}, would spend on them. */
    public static long entropy(int[] counts, int total) {
        long sum = (long) total * of(total);
        for (int count : counts) {
            sum -= count < TIMES_LOG.length ? TIMES_LOG[count] : (long) count * of(count);
        }
        return sum >> FRACTION_BITS;
    }
}
