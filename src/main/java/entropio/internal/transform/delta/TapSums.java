package entropio.internal.transform.delta;

import java.util.Arrays;

/** Adds up weighted earlier values, for many values at once. Serves one thread at a time. */
final class TapSums {
    /** The most sums at once: few enough to stay in the nearest cache. */
    static final int CHUNK = 512;

    /** One pass adds this many taps. */
    private static final int PASS = 4;

    private static final int MAX_TAPS = Tap.MAX_LEFT + Predictor.MAX_FAR_TAPS + PASS;

    static final int MEMORY = (Long.BYTES + (1 + PASS) * Integer.BYTES) * CHUNK + 16 * MAX_TAPS + (1 << 10);

    /** Vector loops take too long to get going for fewer values. */
    private static final int MIN_VECTOR_COUNT = 64;

    private final long[] sums = new long[CHUNK];
    private final int[] shortSums = new int[CHUNK];
    private final int[][] copies = new int[PASS][CHUNK];

    private final Channel[] sources = new Channel[MAX_TAPS];
    private final int[] lags = new int[MAX_TAPS];
    private final int[] weights = new int[MAX_TAPS];
    private int taps;
    private long bias;

    /** Whether the low 32 bits of each sum will do, and each source has {@link Channel#shorts}. */
    private boolean isShort;

    /** Begins a sum for the channel's values, which will be shifted right and wrapped to their width. */
    void start(Channel channel, long bias, int shift) {
        this.bias = bias;
        taps = 0;
        isShort = shift + Long.SIZE - channel.spare <= Integer.SIZE;
    }

    void addTap(Channel source, int lag, int weight) {
        if (weight != 0) {
            isShort &= source.isShort();
            sources[taps] = source;
            lags[taps] = lag;
            weights[taps++] = weight;
        }
    }

    /** The sums for {@code count <= CHUNK} values from {@code from} on, in an array that the next call reuses. */
    long[] sum(int from, int count) {
        for (int i = taps; i % PASS != 0; i++) {
            sources[i] = sources[0];
            lags[i] = lags[0];
            weights[i] = 0;
        }
        if (isShort && taps > 0 && count >= MIN_VECTOR_COUNT) {
            Arrays.fill(shortSums, 0, count, (int) bias);
            for (int first = 0; first < taps; first += PASS) {
                addShortPass(first, from, count);
            }
            widen(shortSums, sums, count);
        } else {
            Arrays.fill(sums, 0, count, bias);
            for (int first = 0; first < taps; first += PASS) {
                addPass(first, from, count);
            }
        }
        return sums;
    }

    private void addPass(int first, int from, int count) {
        long[] totals = sums;
        long[] a = sources[first].values;
        long[] b = sources[first + 1].values;
        long[] c = sources[first + 2].values;
        long[] d = sources[first + 3].values;
        int atA = from - lags[first];
        int atB = from - lags[first + 1];
        int atC = from - lags[first + 2];
        int atD = from - lags[first + 3];
        long weightA = weights[first];
        long weightB = weights[first + 1];
        long weightC = weights[first + 2];
        long weightD = weights[first + 3];
        for (int i = 0; i < count; i++) {
            totals[i] += weightA * a[atA + i] + weightB * b[atB + i] + weightC * c[atC + i] + weightD * d[atD + i];
        }
    }

    /** The JIT makes vector code only where all arrays share one index, so the values are first copied into line. */
    private void addShortPass(int first, int from, int count) {
        for (int i = 0; i < PASS && first + i < taps; i++) {
            System.arraycopy(sources[first + i].shorts, from - lags[first + i], copies[i], 0, count);
        }
        addTwo(shortSums, copies[0], weights[first], copies[1], weights[first + 1], count);
        if (first + 2 < taps) {
            addTwo(shortSums, copies[2], weights[first + 2], copies[3], weights[first + 3], count);
        }
    }

    private static void addTwo(int[] totals, int[] a, int weightA, int[] b, int weightB, int count) {
        for (int i = 0; i < count; i++) {
            totals[i] += weightA * a[i] + weightB * b[i];
        }
    }

    private static void widen(int[] narrow, long[] wide, int count) {
        for (int i = 0; i < count; i++) {
            wide[i] = narrow[i];
        }
    }
}
