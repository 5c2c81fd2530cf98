package entropio.internal.transform.delta.layout;

/** Places to sample that are evenly spread however many are taken, and in step with no period of the data. */
public final class Scatter {
    private static final int GOLDEN_RATIO = 0x9E3779B1;

    private Scatter() {}

    /** The place with that number, from 0 up to {@code bound}. */
    public static int below(int bound, int number) {
        return (int) ((Integer.toUnsignedLong((number + 1) * GOLDEN_RATIO) * bound) >>> Integer.SIZE);
    }
}
