package entropio.internal.bits;

/**
 * Clears small tables in hot paths. All callers of {@code Arrays.fill} share one profile, so after some short fills
 * HotSpot compiles it to a store for each element. A copy always goes by vectors.
 */
public final class Zeros {
    private static final byte[] BYTES = new byte[4096];
    private static final int[] INTS = new int[1024];

    private Zeros() {}

    /** Clears the first {@code length} bytes. */
    public static void clear(byte[] table, int length) {
        for (int at = 0; at < length; at += BYTES.length) {
            System.arraycopy(BYTES, 0, table, at, Math.min(BYTES.length, length - at));
        }
    }

    /** Clears a whole table of at most 1,024 entries. */
    public static void clear(int[] table) {
        System.arraycopy(INTS, 0, table, 0, table.length);
    }
}
