package entropio.internal.codec.prefix;

import java.util.Arrays;

/** Deals out the codewords of a canonical code: shorter ones first, and within one length in the order of asking. */
public final class CanonicalCode {
    /** By length, the lowest codeword not yet dealt. */
    private final int[] free = new int[Codebook.MAX_LENGTH + 1];

    /** Starts on a code with these lengths, which obey Kraft's inequality. */
    public void start(int[] lengths, int count) {
        Arrays.fill(free, 0);
        for (int i = 0; i < count; i++) {
            free[lengths[i]]++;
        }
        int codeword = 0;
        for (int length = 1; length < free.length; length++) {
            int taken = free[length];
            free[length] = codeword;
            codeword = (codeword + taken) << 1;
        }
    }

    /** {@return the next codeword of this length, its first bit the most significant} */
    public int next(int length) {
        return free[length]++;
    }
}
