package entropio.internal.transform;

import entropio.internal.bits.Unaligned;
import java.util.Arrays;

/** Tells, far faster than a parser, whether long passages of a block came in the blocks that it was given. */
final class RepeatSampler {
    /** One string in so many is kept, so any passage of twice this length holds one. */
    private static final int STRIDE = 128;

    private static final int STRING = 2 * Long.BYTES;

    /** With the stride, about as much data as a window holds. */
    private static final int TABLE_BITS = 15;

    static final int MEMORY = Integer.BYTES << TABLE_BITS;

    private static final int PASSAGES = 32;
    private static final int CONVINCING_PASSAGES = 2;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private int[] fingerprints = {};

    void reset() {
        Arrays.fill(fingerprints, 0);
    }

    void add(byte[] data, int offset, int length) {
        if (fingerprints.length == 0) {
            fingerprints = new int[1 << TABLE_BITS];
        }
        for (int at = offset; at <= offset + length - STRING; at += STRIDE) {
            // A silence is cheap under any method.
            if (Unaligned.getLongLE(data, at) != Unaligned.getLongLE(data, at + Long.BYTES)) {
                long hash = hash(data, at);
                fingerprints[indexOf(hash)] = fingerprintOf(hash);
            }
        }
    }

    boolean hasSeenPartOf(byte[] data, int offset, int length) {
        int passages = fingerprints.length == 0 ? 0 : Math.min(PASSAGES, length / (2 * STRIDE));
        int seen = 0;
        for (int passage = 0; passage < passages; passage++) {
            seen += hasSeenPassage(data, offset + passage * (length / passages)) ? 1 : 0;
        }
        return seen >= CONVINCING_PASSAGES;
    }

    private boolean hasSeenPassage(byte[] data, int start) {
        for (int at = start; at < start + STRIDE; at++) {
            long hash = hash(data, at);
            if (fingerprints[indexOf(hash)] == fingerprintOf(hash)) {
                return true;
            }
        }
        return false;
    }

    private static long hash(byte[] data, int at) {
        long first = Long.rotateLeft(Unaligned.getLongLE(data, at) * GOLDEN_RATIO, Integer.SIZE);
        return (first ^ Unaligned.getLongLE(data, at + Long.BYTES)) * GOLDEN_RATIO;
    }

    private static int indexOf(long hash) {
        return (int) (hash >>> (Long.SIZE - TABLE_BITS));
    }

    /** Never 0, which an empty entry holds. */
    private static int fingerprintOf(long hash) {
        return (int) (hash >>> Short.SIZE) | 1;
    }
}
