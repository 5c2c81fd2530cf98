package entropio.internal.codec.mixing;

/**
 * Predicts whether a very long match goes on. While it does, a byte costs one decision and no context is consulted, so
 * runs, short periods and large copies go faster than text.
 */
final class RunModel {
    /** The match length at which this model takes over. */
    static final int MIN_LENGTH = 256;

    private static final int FRACTION_BITS = 14;
    private static final int ONE = Logistic.ONE << FRACTION_BITS;

    /** The probability of a miss, by the number of binary digits in the match length. */
    private final int[] missRates = new int[17];

    void reset() {
        for (int digits = 0; digits < missRates.length; digits++) {
            missRates[digits] = ONE >> digits;
        }
    }

    void copyFrom(RunModel other) {
        System.arraycopy(other.missRates, 0, missRates, 0, missRates.length);
    }

    /** From 1 to 65,535. */
    int probabilityOfMiss(int length) {
        return Math.max(1, missRates[digits(length)] >> FRACTION_BITS);
    }

    /** The longer the match, the rarer its misses, and the more bytes an estimate must span. */
    void train(int length, int miss) {
        int digits = digits(length);
        missRates[digits] += (miss * (ONE - 1) - missRates[digits]) >> (digits + 2);
    }

    private static int digits(int length) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(length);
    }
}
