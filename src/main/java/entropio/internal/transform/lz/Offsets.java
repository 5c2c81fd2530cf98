package entropio.internal.transform.lz;

/**
 * A match's distance is sent as an offset: 0, 1 or 2 for one of the three latest distances, which then moves to the
 * front, or else the distance plus 2. Which it is can seldom be predicted, so both loops choose by masks.
 */
public final class Offsets {
    public static final int REPEATS = 3;

    /** The latest distances at the start of a block. */
    public static final int FIRST = 1;

    public static final int SECOND = 4;
    public static final int THIRD = 8;

    private Offsets() {}

    /** The offset that spells a distance out. */
    public static int of(int distance) {
        return distance + REPEATS - 1;
    }

    /** Replaces a block's distances by offsets. */
    static void fromDistances(int[] numbers, int count) {
        int first = FIRST;
        int second = SECOND;
        int third = THIRD;
        for (int i = 0; i < count; i++) {
            int distance = numbers[i];
            int pastFirst = differs(distance, first);
            int pastSecond = pastFirst & differs(distance, second);
            int pastThird = pastSecond & differs(distance, third);
            numbers[i] = (distance & pastThird) - pastFirst - pastSecond;
            third = choose(pastSecond, second, third);
            second = choose(pastFirst, first, second);
            first = distance;
        }
    }

    /** Replaces a block's offsets by distances, and says whether none exceeds {@code maxDistance}, a power of two. */
    static boolean toDistances(int[] numbers, int count, int maxDistance) {
        int first = FIRST;
        int second = SECOND;
        int third = THIRD;
        int bitsUsed = 0;
        for (int i = 0; i < count; i++) {
            int offset = numbers[i];
            if (isOlderRepeat(offset)) {
                int isThird = exceeds(offset, 1);
                int older = choose(isThird, third, second);
                third = choose(isThird, second, third);
                second = first;
                first = older;
            } else {
                int isNew = exceeds(offset, 0);
                third = choose(isNew, second, third);
                second = choose(isNew, first, second);
                first = choose(isNew, offset - (REPEATS - 1), first);
                bitsUsed |= first - 1;
            }
            numbers[i] = first;
        }
        return bitsUsed < maxDistance;
    }

    /** Whether an offset is 1 or 2, in one comparison. These are rare enough to branch on. */
    private static boolean isOlderRepeat(int offset) {
        return (offset - 1) >>> 1 == 0;
    }

    /** All ones if two numbers that are not negative differ, or else zero. */
    private static int differs(int a, int b) {
        return -(a ^ b) >> 31;
    }

    /** All ones if {@code a > b}, or else zero. */
    private static int exceeds(int a, int b) {
        return (b - a) >> 31;
    }

    private static int choose(int mask, int ifOnes, int ifZero) {
        return ifZero ^ ((ifOnes ^ ifZero) & mask);
    }
}
