package entropio.internal.codec.ppm;

import java.util.Arrays;

/**
 * Codes the answers to yes-or-no questions, and learns their odds by logistic regression. The odds are the sum of six
 * weights, which the circumstances pick, and of two odds from the tree's counts, each scaled by a learned slope.
 *
 * <p>A weight is in 2^20ths of a bit. Its lowest four bits count its corrections, since a young weight must move fast.
 */
final class Estimator {
    /** Weights below this index are picked directly, and the rest by {@link #hashed}. */
    static final int DIRECT_WEIGHTS = 5 << 10;

    private static final int MIN_HASHED_WEIGHTS = 1 << 12;
    private static final int HASHED_WEIGHTS_PER_BYTE = 8;
    private static final int[] NO_WEIGHTS = {};

    private final Channel channel;
    private final int maxHashed;
    private int[] weights = NO_WEIGHTS;

    /** One less than the number of hashed weights in use, which is a power of two that follows {@link #bytesSeen}. */
    private int hashMask;

    private long bytesSeen;

    Estimator(Limits limits, Channel channel) {
        this.channel = channel;
        maxHashed = limits.hashedWeights();
    }

    void reset() {
        bytesSeen = 0;
        resize(MIN_HASHED_WEIGHTS);
        Arrays.fill(weights, 0, DIRECT_WEIGHTS + MIN_HASHED_WEIGHTS, 0);
    }

    void copyFrom(Estimator other) {
        bytesSeen = other.bytesSeen;
        resize(other.hashMask + 1);
        System.arraycopy(other.weights, 0, weights, 0, DIRECT_WEIGHTS + hashMask + 1);
    }

    /** Sizes the table for a block. Doubling it repeats its content, so each key keeps the weight that it had. */
    void expect(int blockLength) {
        bytesSeen += blockLength;
        int old = hashMask + 1;
        int wanted = old;
        while (wanted < maxHashed && wanted < bytesSeen * HASHED_WEIGHTS_PER_BYTE) {
            wanted *= 2;
        }
        resize(wanted);
        for (int filled = old; filled < wanted; filled *= 2) {
            System.arraycopy(weights, DIRECT_WEIGHTS, weights, DIRECT_WEIGHTS + filled, filled);
        }
    }

    private void resize(int hashed) {
        hashMask = hashed - 1;
        if (weights.length < DIRECT_WEIGHTS + hashed) {
            weights = Arrays.copyOf(weights, DIRECT_WEIGHTS + hashed);
        }
    }

    /** The index of the weight for a key. Each use has its own odd multiplier. */
    int hashed(int key, int multiplier) {
        return DIRECT_WEIGHTS + (((key * multiplier) >>> 16) & hashMask);
    }

    /** Codes an answer, 0 or 1, under the weights at the four indices, and returns it. */
    int code(int actual, int odds, int rate, int a, int b, int c, int d) {
        int[] w = weights;
        int probability = Odds.probability((odds + w[a] + w[b] + w[c] + w[d]) >> 10);
        int answer = channel.bit(actual, probability);
        int correction = (((answer << 16) - probability + 4) >> 3) * rate >> 4;
        w[a] += correction;
        w[b] += correction;
        w[c] += correction;
        w[d] += correction;
        return answer;
    }
}
