package entropio.internal.codec.ppm;

import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;

/**
 * Codes the answers to yes-or-no decisions, and learns their odds by logistic regression. The odds that the tree's
 * counts give are corrected by four weights, which the circumstances pick. All are in 65,536ths of a bit.
 */
final class DecisionEstimator {
    /** Weights below this index are picked directly, and the rest by {@link #hashed}. */
    private static final int DIRECT_WEIGHTS = 5 << 10;

    private static final int[] NO_WEIGHTS = {};

    private final MemoryBudget budget;
    private final TwoWayCoder coder;
    private final int hashMask;
    private int[] weights = NO_WEIGHTS;

    DecisionEstimator(PpmLimits limits, TwoWayCoder coder, MemoryBudget budget) {
        this.budget = budget;
        this.coder = coder;
        hashMask = limits.hashedWeights() - 1;
    }

    void reset() {
        if (weights.length == 0) {
            weights = budget.grow(weights, DIRECT_WEIGHTS + hashMask + 1);
        } else {
            Arrays.fill(weights, 0);
        }
    }

    void copyFrom(DecisionEstimator other) {
        if (weights.length == 0) {
            reset();
        }
        System.arraycopy(other.weights, 0, weights, 0, weights.length);
    }

    /** The index of the weight for a key. Each use has its own odd multiplier. */
    int hashed(int key, int multiplier) {
        return DIRECT_WEIGHTS + ((key * multiplier) >>> 16 & hashMask);
    }

    /** Codes an answer, 0 or 1, under the weights at the four indices, and moves them towards it. */
    boolean code(int actual, int odds, int rate, int a, int b, int c, int d) {
        int[] w = weights;
        int probability = Odds.probability((odds + w[a] + w[b] + w[c] + w[d]) >> 10);
        int answer = coder.bit(actual, probability);
        int correction = (((answer << 16) - probability) * rate + 64) >> 7;
        w[a] += correction;
        w[b] += correction;
        w[c] += correction;
        w[d] += correction;
        return answer != 0;
    }
}
