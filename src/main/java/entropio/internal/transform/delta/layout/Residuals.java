package entropio.internal.transform.delta.layout;

/** Signed differences as unsigned magnitudes. */
public final class Residuals {
    private Residuals() {}

    /** Maps 0, -1, 1, -2, ... to 0, 1, 2, 3, ... */
    public static long fold(long signed) {
        return (signed << 1) ^ (signed >> 63);
    }

    public static long unfold(long folded) {
        return (folded >>> 1) ^ -(folded & 1);
    }

    /** How many bits an unsigned number has without its leading zeros. */
    public static int length(long unsigned) {
        return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
    }
}
