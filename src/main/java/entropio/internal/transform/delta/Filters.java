package entropio.internal.transform.delta;

import java.util.Arrays;

/** Applies a {@link Predictor} to many values: forwards, to get residuals, and backwards. Serves one thread at a time. */
final class Filters {
    static final int MEMORY = TapSums.MEMORY;

    private static final int CHUNK = TapSums.CHUNK;

    private final TapSums sums = new TapSums();

    /** Gets ready for {@link #subtract} with the channel at {@code index}. */
    void prepare(Predictor predictor, Channels channels, int index) {
        startWithFarTaps(predictor, channels, index);
        for (int i = 0; i < predictor.near.length; i++) {
            sums.addTap(channels.get(index), i + 1, predictor.near[i]);
        }
    }

    /** Puts the residuals of {@code count} values from {@code from} on into {@code residuals}, from {@code offset} on. */
    void subtract(Predictor predictor, Channel channel, int from, int count, long[] residuals, int offset) {
        for (int done = 0; done < count; done += CHUNK) {
            int now = Math.min(CHUNK, count - done);
            long[] totals = sums.sum(from + done, now);
            subtractSums(channel, from + done, now, totals, predictor.shift, residuals, offset + done);
        }
    }

    /** Turns the residuals that stand in the place of the run's values, in the channel at {@code index}, into values. */
    void restore(Channels channels, int index) {
        Channel channel = channels.get(index);
        Predictor predictor = channel.predictor;
        startWithFarTaps(predictor, channels, index);
        // A chunk must not reach the values above its own end.
        int chunk = channels.row() == 0 ? CHUNK : Math.min(CHUNK, channels.row() - Tap.MAX_RIGHT);
        int order = predictor.near.length;
        int[] near = Arrays.copyOf(predictor.near, (order + 3) / 4 * 4);
        for (int from = channels.from(); from < channels.to(); from += chunk) {
            int count = Math.min(chunk, channels.to() - from);
            long[] totals = sums.sum(from, count);
            switch (near.length) {
                case 0 -> restoreOrder0(channel, from, count, totals, predictor.shift);
                case 4 -> restoreOrder4(channel, from, count, totals, near, predictor.shift);
                case 8 -> restoreOrder8(channel, from, count, totals, near, predictor.shift);
                default -> restoreAnyOrder(channel, from, count, totals, near, predictor.shift);
            }
            channel.copyToShorts(from, from + count);
        }
    }

    /** Moves the channels on by one record that is as predicted, so that their past keeps in step with the data. */
    void bridgeGap(Channels channels) {
        channels.nextRun(1);
        for (int index = 0; index < channels.size(); index++) {
            channels.get(index).values[channels.from()] = 0;
            channels.get(index).buckets[channels.from()] = 0;
            restore(channels, index);
        }
    }

    private void startWithFarTaps(Predictor predictor, Channels channels, int index) {
        sums.start(channels.get(index), predictor.bias, predictor.shift);
        for (int i = 0; i < predictor.far.length; i++) {
            Tap tap = predictor.farTaps.get(i);
            sums.addTap(channels.get(index - tap.back()), tap.lag(channels.row()), predictor.far[i]);
        }
    }

    private static void subtractSums(
            Channel channel, int from, int count, long[] totals, int shift, long[] residuals, int offset) {
        long[] values = channel.values;
        int spare = channel.spare;
        long last = values[from - 1];
        for (int i = 0; i < count; i++) {
            long value = values[from + i];
            residuals[offset + i] = wrap(value - last - (totals[i] >> shift), spare);
            last = value;
        }
    }

    private static void restoreOrder0(Channel channel, int from, int count, long[] totals, int shift) {
        long[] values = channel.values;
        int spare = channel.spare;
        long last = values[from - 1];
        for (int i = 0; i < count; i++) {
            last += values[from + i] + (totals[i] >> shift);
            values[from + i] = wrap(last, spare);
        }
    }

    // In these loops the latest value is added last, since all else can be worked out while it is awaited.

    private static void restoreOrder4(Channel channel, int from, int count, long[] totals, int[] near, int shift) {
        long[] values = channel.values;
        int spare = channel.spare;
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

    private static void restoreOrder8(Channel channel, int from, int count, long[] totals, int[] near, int shift) {
        long[] values = channel.values;
        int spare = channel.spare;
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

    private static void restoreAnyOrder(Channel channel, int from, int count, long[] totals, int[] near, int shift) {
        long[] values = channel.values;
        int spare = channel.spare;
        for (int i = 0; i < count; i++) {
            int at = from + i;
            long sum = totals[i];
            for (int lag = near.length; lag > 0; lag -= 4) {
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
