package entropio.internal.memory;

/** Buffers start empty and grow with the data, so that a short stream stays cheap. */
public final class Buffers {
    public static final byte[] EMPTY = {};

    private Buffers() {}

    /** {@code buffer} if it is long enough, or else a new, blank array. */
    public static byte[] atLeast(byte[] buffer, int needed, int mostEverNeeded) {
        return buffer.length >= needed ? buffer : new byte[grownSize(buffer, needed, mostEverNeeded)];
    }

    /** Doubling makes all the growth cost no more than the last buffer. */
    public static int grownSize(byte[] buffer, int needed, int mostEverNeeded) {
        return Math.max(needed, Math.min(2 * buffer.length, mostEverNeeded));
    }
}
