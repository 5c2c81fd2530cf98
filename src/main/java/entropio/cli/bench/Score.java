package entropio.cli.bench;

/**
 * How a contender did on one sample, or on several together.
 *
 * @param entropyBits the size that the order-0 entropy stands for, each sample's taken on its own
 */
record Score(long original, long compressed, double entropyBits, long encodeNanos, long decodeNanos) {
    static final Score NONE = new Score(0, 0, 0, 0, 0);

    Score plus(Score other) {
        return new Score(
                original + other.original,
                compressed + other.compressed,
                entropyBits + other.entropyBits,
                encodeNanos + other.encodeNanos,
                decodeNanos + other.decodeNanos);
    }

    /** {@return the better time each way, of two runs on the same sample} */
    Score best(Score other) {
        return new Score(
                original,
                compressed,
                entropyBits,
                Math.min(encodeNanos, other.encodeNanos),
                Math.min(decodeNanos, other.decodeNanos));
    }

    /** {@return the compressed size in bits per byte; like the entropy, 0 for no bytes} */
    double bitsPerByte() {
        return original == 0 ? 0 : 8.0 * compressed / original;
    }

    double entropy() {
        return original == 0 ? 0 : entropyBits / original;
    }

    double encodeSpeed() {
        return megabytesPerSecond(encodeNanos);
    }

    double decodeSpeed() {
        return megabytesPerSecond(decodeNanos);
    }

    private double megabytesPerSecond(long nanos) {
        return 1e3 * original / Math.max(nanos, 1);
    }
}
