package entropio.internal.transform.delta;

import entropio.internal.transform.delta.layout.Residuals;
import entropio.internal.transform.delta.layout.Scatter;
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
    private static final int TRIES_PER_WINDOW = 3;

    /** In a block of fewer values, sorting them into parts costs more than it saves. */
    private static final int MIN_SCALED_VALUES = 2048;

    /** Fewer values than this say less than the runs before them did. */
    private static final int MIN_VALUES = 8;

    /** In an image the scale follows the nearest few buckets, and in a series the last few dozen. */
    private static final int IMAGE_INERTIA = 2;

    private static final int SERIES_INERTIA = 3;

    /** A search that saves less than a bit in so many values is not repeated at once. */
    private static final int VALUES_PER_SAVED_BIT = 16;

    /** A larger change in the mean bucket shows that the data has changed. */
    private static final int STEADY_BUCKETS = 2;

    private final Effort effort;
    private final Channels channels;
    private final Filters filters;
    private final PredictorFitter fitter;
    private long[] residuals = {};

    private final int[] starts = new int[MAX_WINDOWS];
    private int windows;
    private int window;
    private Predictor best = Predictor.PREVIOUS;
    private long bestCost;
    private int bestBuckets;

    PredictorChooser(Effort effort, Channels channels, Filters filters) {
        this.effort = effort;
        this.channels = channels;
        this.filters = filters;
        this.fitter = new PredictorFitter(effort, channels, filters);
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
        placeWindows(channel);
        bestCost = Long.MAX_VALUE;
        consider(channel.predictor, index);
        if (channel.rest > 0 && Math.abs(meanBucket() - channel.restingBucket) <= STEADY_BUCKETS) {
            channel.rest--;
        } else if (bestBuckets > 0) {
            long currentCost = bestCost;
            consider(Predictor.PREVIOUS, index);
            consider(Predictor.LINE, index);
            consider(Predictor.constant(median(channel, 0)), index);
            consider(Predictor.stepping(median(channel, 1)), index);
            if (index > 0) {
                consider(Predictor.ALONGSIDE, index);
            }
            Predictor fitted = effort.order() == 0 ? null : fitter.fit(index, isNew, best);
            if (fitted != null) {
                consider(fitted, index);
            }
            boolean gainedLittle = !isNew && currentCost - bestCost <= count / VALUES_PER_SAVED_BIT;
            channel.rest = gainedLittle ? effort.rest() : 0;
            channel.restingBucket = meanBucket();
        }
        int inertia =
                blockValues < MIN_SCALED_VALUES ? Slots.NO_SCALE : channels.row() > 0 ? IMAGE_INERTIA : SERIES_INERTIA;
        return new Choice(best, inertia, Math.min(63, (meanBucket() + 2) / 4));
    }

    private int meanBucket() {
        return bestBuckets / (windows * window);
    }

    /** Passes over silences, for as long as other windows can still be expected. */
    private void placeWindows(Channel channel) {
        int places = channels.to() - channels.from() - window + 1;
        int spareTries = TRIES_PER_WINDOW * windows;
        for (int placed = 0, number = 0; placed < windows; number++) {
            starts[placed] = channels.from() + Scatter.below(places, number);
            if (!channel.seemsFlat(starts[placed], window) || spareTries-- <= 0) {
                placed++;
            }
        }
    }

    /** Of some values, or of the steps to them from those {@code lag} before. */
    private long median(Channel channel, int lag) {
        long[] sample = new long[Math.min(15, channels.to() - channels.from())];
        for (int i = 0; i < sample.length; i++) {
            int at = channels.from() + Scatter.below(channels.to() - channels.from(), i);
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
            filters.subtract(predictor, channel, starts[i], window, residuals, i * window);
        }
        int buckets = 0;
        int nonZero = 0;
        for (int i = 0; i < windows * window; i++) {
            int bucket = Magnitudes.bucketOf(Residuals.fold(residuals[i]));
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
