package entropio.internal.codec.mixing;

/** Multiplicative hashing (Knuth, The Art of Computer Programming, section 6.4). */
final class Hash {
    /** 2^64 divided by the golden ratio, which is odd. */
    private static final long MULTIPLIER = 0x9E37_79B9_7F4A_7C15L;

    private Hash() {}

    /** The salt, from 0 to 31, keeps the same value apart in different contexts. */
    static int of(long value, int salt) {
        return (int) (((value + ((long) salt << 59)) * MULTIPLIER) >>> 32);
    }

    /** Maps hashes onto 0 to {@code size - 1}, keeping their unsigned order. */
    static int scale(int hash, int size) {
        return (int) ((Integer.toUnsignedLong(hash) * size) >>> 32);
    }
}
