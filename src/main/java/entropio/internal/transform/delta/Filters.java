package entropio.internal.transform.delta;

import java.util.Arrays;

/** Applies a {@link Predictor} to many values: forwards, to get residuals, and backwards. Serves one thread at a time. */
final class Filters {
    /** Values are filtered so many at a time, so that their sums stay in the nearest cache. */
    private static final int CHUNK = 512;

    static final int MEMORY = (CHUNK + 4 * 64) * Long.BYTES;

    /** One pass adds this many taps. */
    private static final int GROUP = 4;

    private final long[] sums = new long[CHUNK];

    // The taps that are summed ahead, filled up to a whole group with weights of zero.
    private final long[][] sources = new long[Tap.MAX_LEFT + Predictor.MAX_FAR_TAPS + GROUP][];
    private final int[] lags = new int[sources.length];
    private final int[] weights = new int[sources.length];
    private int taps;

    /** Gets ready for {@link #subtract} with the channel at {@code index}. */
    void prepare(Predictor predictor, Channels channels, int index) {
        taps = 0;
        for (int i = 0; i < predictor.near.length; i++) {
            addTap(channels.get(index).values, i + 1, predictor.near[i]);
        }
        addFarTaps(predictor, channels, index);
    }

    /** Puts the residuals of {@code count} values from {@code from} on into {@code residuals}, from {@code offset} on. */
    void subtract(Predictor predictor, Channel channel, int from, int count, long[] residuals, int offset) {
        for (int done = 0; done < count; done += CHUNK) {
            int now = Math.min(CHUNK, count - done);
            sumTaps(predictor.bias, from + done, now);
            subtractSums(channel.values, from + done, now, predictor.shift, channel.spare, residuals, offset + done);
        }
    }

    /** Turns the residuals that stand in the place of the run's values, in the channel at {@code index}, into values. */
    void restore(Channels channels, int index) {
        Channel channel = channels.get(index);
        Predictor predictor = channel.predictor;
        taps = 0;
        addFarTaps(predictor, channels, index);
        // A chunk must not reach the values above its own end.
        int chunk = channels.row() == 0 ? CHUNK : Math.min(CHUNK, channels.row() - Tap.MAX_RIGHT);
        int order = predictor.near.length;
        int[] near = Arrays.copyOf(predictor.near, order <= GROUP ? GROUP : (order + 7) & -8);
        for (int from = channels.from(); from < channels.to(); from += chunk) {
            int count = Math.min(chunk, channels.to() - from);
            sumTaps(predictor.bias, from, count);
            if (order == 0) {
                restoreOrder0(channel.values, from, count, predictor.shift, channel.spare);
            } else if (order <= GROUP) {
                restoreOrder4(channel.values, from, count, near, predictor.shift, channel.spare);
            } else if (order <= 2 * GROUP) {
                restoreOrder8(channel.values, from, count, near, predictor.shift, channel.spare);
            } else {
                restoreAnyOrder(channel.values, from, count, near, predictor.shift, channel.spare);
            }
        }
    }

    private void addFarTaps(Predictor predictor, Channels channels, int index) {
        for (int i = 0; i < predictor.far.length; i++) {
            Tap tap = predictor.farTaps.get(i);
            addTap(channels.get(index - tap.back()).values, tap.lag(channels.row()), predictor.far[i]);
        }
        for (int i = taps; i % GROUP != 0; i++) {
            sources[i] = sources[0];
            lags[i] = lags[0];
            weights[i] = 0;
        }
    }

    private void addTap(long[] source, int lag, int weight) {
        sources[taps] = source;
        lags[taps] = lag;
        weights[taps] = weight;
        taps += weight == 0 ? 0 : 1;
    }

    private void sumTaps(long bias, int from, int count) {
        Arrays.fill(sums, 0, count, bias);
        for (int first = 0; first < taps; first += GROUP) {
            addGroup(first, from, count);
        }
    }

    private void addGroup(int first, int from, int count) {
        long[] totals = sums;
        long[] a = sources[first];
        long[] b = sources[first + 1];
        long[] c = sources[first + 2];
        long[] d = sources[first + 3];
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

    private void subtractSums(long[] values, int from, int count, int shift, int spare, long[] residuals, int offset) {
        long[] totals = sums;
        for (int i = 0; i < count; i++) {
            residuals[offset + i] = wrap(values[from + i] - values[from + i - 1] - (totals[i] >> shift), spare);
        }
    }

    private void restoreOrder0(long[] values, int from, int count, int shift, int spare) {
        long[] totals = sums;
        long last = values[from - 1];
        for (int i = 0; i < count; i++) {
            last += values[from + i] + (totals[i] >> shift);
            values[from + i] = wrap(last, spare);
        }
    }

    // In these loops the latest value is added last, since all else can be worked out while it is awaited.

    private void restoreOrder4(long[] values, int from, int count, int[] near, int shift, int spare) {
        long[] totals = sums;
        long w1 = near[0];
        long w2 = near[1];
        long w3 = near[2];
        long w4 = near[3];
        long last = values[from - 1];
        for (int i = 0; i < count; i++) {
            int at = from + i;
            long sum = totals[i] + w4 * values[at - 4] + w3 * values[at - 3] + w2 * values[at - 2];
            last = wrap(values[at] + last + ((sum + w1 * last) >> shift), spare);
            values[at] = last;
        }
    }

    private void restoreOrder8(long[] values, int from, int count, int[] near, int shift, int spare) {
        long[] totals = sums;
        long w1 = near[0];
        long w2 = near[1];
        long w3 = near[2];
        long w4 = near[3];
        long w5 = near[4];
        long w6 = near[5];
        long w7 = near[6];
        long w8 = near[7];
        long last = values[from - 1];
        for (int i = 0; i < count; i++) {
            int at = from + i;
            long sum = totals[i] + w8 * values[at - 8] + w7 * values[at - 7] + w6 * values[at - 6];
            sum += w5 * values[at - 5] + w4 * values[at - 4] + w3 * values[at - 3];
            last = wrap(values[at] + last + ((sum + w2 * values[at - 2] + w1 * last) >> shift), spare);
            values[at] = last;
        }
    }

    private void restoreAnyOrder(long[] values, int from, int count, int[] near, int shift, int spare) {
        for (int i = 0; i < count; i++) {
            int at = from + i;
            long sum = sums[i];
            for (int lag = near.length; lag > 0; lag -= GROUP) {
                sum += near[lag - 1] * values[at - lag]
                        + near[lag - 2] * values[at - lag + 1]
                        + near[lag - 3] * values[at - lag + 2]
                        + near[lag - 4] * values[at - lag + 3];
            }
            values[at] = wrap(values[at] + values[at - 1] + (sum >> shift), spare);
        }
    }

    /** The two's complement number that has the same low {@code 64 - spare} bits. */
    static long wrap(long value, int spare) {
        return value << spare >> spare;
    }
}
