package entropio.internal.frame;

/** Buffers start empty and grow with the data, so that a short stream stays cheap. */
final class Buffers {
    static final byte[] EMPTY = {};

    private Buffers() {}

    /** {@code buffer} if it is long enough, or else a new, blank array. */
    static byte[] atLeast(byte[] buffer, int needed, int mostEverNeeded) {
        return buffer.length >= needed ? buffer : new byte[grownSize(buffer, needed, mostEverNeeded)];
    }

    /** Doubling makes all the growth cost no more than the last buffer. */
    static int grownSize(byte[] buffer, int needed, int mostEverNeeded) {
        return Math.max(needed, Math.min(2 * buffer.length, mostEverNeeded));
    }
}
