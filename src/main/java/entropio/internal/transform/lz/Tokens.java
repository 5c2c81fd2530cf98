package entropio.internal.transform.lz;

import entropio.internal.bits.Unaligned;

/**
 * A sequence is a run of literals and then a match. Its token is a byte that holds both lengths. A field's highest value
 * says that the length is at least that, and that an extension holds the rest.
 */
public final class Tokens {
    public static final int MIN_MATCH = 2;

    private static final int LENGTH_BITS = 5;
    private static final int LENGTH_MASK = (1 << LENGTH_BITS) - 1;

    /** The shortest run that has an extension. */
    public static final int LONG_RUN = 0xFF >>> LENGTH_BITS;

    /** The shortest match that has an extension. */
    public static final int LONG_MATCH = MIN_MATCH + LENGTH_MASK;

    private static final long EACH_BYTE = 0x0101010101010101L;

    /** What some tokens add up to without their extensions, and how many extensions they have. */
    record Sums(int runs, int matchLengths, int longRuns, int longMatches) {}

    private Tokens() {}

    public static int of(int run, int matchLength) {
        return Math.min(run, LONG_RUN) << LENGTH_BITS | (Math.min(matchLength, LONG_MATCH) - MIN_MATCH);
    }

    /** The run of a token from 0 to 255, without its extension. */
    public static int run(int token) {
        return token >>> LENGTH_BITS;
    }

    /** The match length of a token, without its extension. */
    public static int matchLength(int token) {
        return (token & LENGTH_MASK) + MIN_MATCH;
    }

    /** Adds up eight tokens at a time. Overwrites the eight bytes after them. */
    static Sums sum(byte[] tokens, int count) {
        Unaligned.putLongLE(tokens, count, 0);
        int runs = 0;
        int matchLengths = MIN_MATCH * count;
        int longRuns = 0;
        int longMatches = 0;
        for (int i = 0; i < count; i += Long.BYTES) {
            long eight = Unaligned.getLongLE(tokens, i);
            long runFields = (eight >>> LENGTH_BITS) & (LONG_RUN * EACH_BYTE);
            long lengthFields = eight & (LENGTH_MASK * EACH_BYTE);
            runs += sumOfBytes(runFields);
            matchLengths += sumOfBytes(lengthFields);
            longRuns += countFull(runFields, LONG_RUN);
            longMatches += countFull(lengthFields, LENGTH_MASK);
        }
        return new Sums(runs, matchLengths, longRuns, longMatches);
    }

    /** The sum must be below 256. */
    private static int sumOfBytes(long bytes) {
        return (int) ((bytes * EACH_BYTE) >>> 56);
    }

    /** How many bytes equal a mask of low bits that none exceeds: adding 1 carries out of just those. */
    private static int countFull(long bytes, int mask) {
        return Long.bitCount((bytes + EACH_BYTE) & ((mask + 1) * EACH_BYTE));
    }
}
