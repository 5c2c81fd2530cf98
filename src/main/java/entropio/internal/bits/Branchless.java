package entropio.internal.bits;

/**
 * Comparisons by the sign of a difference, for hot loops in which a branch could not be predicted. The difference of
 * the two numbers must not overflow, which holds whenever neither is negative.
 */
public final class Branchless {
    private Branchless() {}

    /** {@return all ones if {@code a < b}, or else 0} */
    public static int maskIfBelow(int a, int b) {
        return (a - b) >> 31;
    }

    /** {@return all ones if {@code a < b}, or else 0} */
    public static long maskIfBelow(long a, long b) {
        return (a - b) >> 63;
    }

    /** {@return {@code value} if {@code a < b}, or else 0} */
    public static int ifBelow(int a, int b, int value) {
        return value & maskIfBelow(a, b);
    }

    /** {@return {@code value} if {@code a >= b}, or else 0} */
    public static int ifAtLeast(int a, int b, int value) {
        return value & ~maskIfBelow(a, b);
    }

    /** {@return 1 if {@code a < b}, or else 0} */
    public static int oneIfBelow(int a, int b) {
        return (a - b) >>> 31;
    }

    /** {@return 1 if two numbers that are not negative are equal, or else 0} */
    public static int oneIfEqual(int a, int b) {
        return oneIfBelow(a ^ b, 1);
    }

    /** {@return {@code ifSet} where the mask is all ones, and {@code ifClear} where it is 0} */
    public static int select(int mask, int ifSet, int ifClear) {
        return ifClear ^ ((ifClear ^ ifSet) & mask);
    }
}
