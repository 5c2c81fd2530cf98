package entropio.internal.transform.delta;

import entropio.internal.transform.delta.layout.Residuals;
import java.util.Arrays;

/** Picks a channel's predictor and inertia for a run, by trying some on a sample of it. */
final class PredictorChooser {
    /** @param octaves the scale to start a new layout with */
    record Choice(Predictor predictor, int inertia, int octaves) {}

    static final int MEMORY = PredictorFitter.MEMORY + (16 << 10);

    /** The sample is windows of so many values. */
    private static final int WINDOW = 32;

    private static final int MIN_WINDOWS = 4;
    private static final int MAX_WINDOWS = 32;

    /** In a block of fewer values, sorting them into parts costs more than it saves. */
    private static final int MIN_SCALED_VALUES = 2048;

    /** Fewer values than this say less than the runs before them did. */
    private static final int MIN_VALUES = 8;

    /** In an image the scale follows the nearest few buckets, and in a series the last few dozen. */
    private static final int IMAGE_INERTIA = 2;

    private static final int SERIES_INERTIA = 5;

    private final Effort effort;
    private final Channels channels;
    private final Filters filters;
    private final PredictorFitter fitter;
    private long[] residuals = {};

    private int windows;
    private int window;
    private Predictor best = Predictor.PREVIOUS;
    private long bestCost;
    private int bestBuckets;

    PredictorChooser(Effort effort, Channels channels, Filters filters) {
        this.effort = effort;
        this.channels = channels;
        this.filters = filters;
        this.fitter = new PredictorFitter(effort, channels);
    }

    Choice choose(int index, boolean isNew, int blockValues) {
        Channel channel = channels.get(index);
        int count = channels.to() - channels.from();
        if (count < MIN_VALUES && !isNew) {
            return new Choice(channel.predictor, channel.inertia, 0);
        }
        window = Math.min(WINDOW, count);
        windows = Math.min(count / window, Math.max(MIN_WINDOWS, count / (2 * effort.sparseness() * WINDOW)));
        windows = Math.min(MAX_WINDOWS, windows);
        if (residuals.length < windows * window) {
            residuals = new long[windows * window];
        }
        bestCost = Long.MAX_VALUE;
        consider(channel.predictor, index);
        if (bestBuckets > 0) {
            consider(Predictor.PREVIOUS, index);
            consider(Predictor.LINE, index);
            consider(Predictor.constant(median(channel, 0)), index);
            consider(Predictor.stepping(median(channel, 1)), index);
            Predictor fitted = effort.order() == 0 ? null : fitter.fit(index, isNew);
            if (fitted != null) {
                consider(fitted, index);
            }
        }
        int inertia =
                blockValues < MIN_SCALED_VALUES ? Slots.NO_SCALE : channels.row() > 0 ? IMAGE_INERTIA : SERIES_INERTIA;
        return new Choice(best, inertia, Math.min(63, (bestBuckets / (windows * window) + 2) / 4));
    }

    private int startOf(int windowNumber) {
        int slack = channels.to() - channels.from() - window;
        return channels.from() + slack * (2 * windowNumber + 1) / (2 * windows);
    }

    /** Of some values, or of the steps to them from those {@code lag} before. */
    private long median(Channel channel, int lag) {
        long[] sample = new long[Math.min(15, channels.to() - channels.from())];
        for (int i = 0; i < sample.length; i++) {
            int at = channels.from() + (channels.to() - channels.from()) * (2 * i + 1) / (2 * sample.length);
            sample[i] = channel.values[at] - (lag == 0 ? 0 : channel.values[at - lag]);
        }
        Arrays.sort(sample);
        return sample[sample.length / 2];
    }

    private void consider(Predictor predictor, int index) {
        Channel channel = channels.get(index);
        boolean isCurrent = predictor.isSameAs(channel.predictor);
        if (isCurrent && bestCost != Long.MAX_VALUE) {
            return;
        }
        filters.prepare(predictor, channels, index);
        for (int i = 0; i < windows; i++) {
            filters.subtract(predictor, channel, startOf(i), window, residuals, i * window);
        }
        int buckets = 0;
        int nonZero = 0;
        for (int i = 0; i < windows * window; i++) {
            long folded = Residuals.fold(residuals[i]);
            int bucket = Slots.bucketOf(folded, Slots.rawBitsOf(folded));
            buckets += bucket;
            nonZero += Integer.signum(bucket);
        }
        // A bucket is a quarter of a bit, and a residual that is not zero costs about two bits more.
        long cost = (buckets + 8L * nonZero) * (channels.to() - channels.from()) / (4L * windows * window);
        cost += isCurrent ? 0 : predictor.bits();
        if (cost < bestCost) {
            best = predictor;
            bestCost = cost;
            bestBuckets = buckets;
        }
    }
}
