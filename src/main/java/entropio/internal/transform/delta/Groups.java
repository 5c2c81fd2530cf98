package entropio.internal.transform.delta;

import entropio.internal.bits.Unaligned;

/** Up to eight buckets in a long, the first lowest. Buckets go to their parts a group at a time. */
final class Groups {
    static final int SIZE = Long.BYTES;

    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long TOP_BITS = 0x8080808080808080L;
    private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;
    private static final long EACH_SHORT = 0x0001000100010001L;

    private Groups() {}

    /** A whole group's room must follow the offset. */
    static long get(byte[] bytes, int offset) {
        return Unaligned.getLongLE(bytes, offset);
    }

    static void put(byte[] bytes, int offset, long group) {
        Unaligned.putLongLE(bytes, offset, group);
    }

    /** The first 1 to 8 buckets, and zeros. */
    static long first(long group, int count) {
        return group & (-1L >>> (Long.SIZE - Byte.SIZE * count));
    }

    /** Adds an amount to each bucket, modulo 256. */
    static long turn(long group, int amount) {
        long amounts = (amount & 0xFF) * EACH_BYTE;
        return ((group & ~TOP_BITS) + (amounts & ~TOP_BITS)) ^ ((group ^ amounts) & TOP_BITS);
    }

    static int sum(long group) {
        long pairs = (group & EVEN_BYTES) + ((group >>> Byte.SIZE) & EVEN_BYTES);
        return (int) ((pairs * EACH_SHORT) >>> (Long.SIZE - Short.SIZE));
    }
}
