package entropio.internal.transform.delta;

import entropio.internal.transform.delta.layout.Scatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fits a linear predictor to a sample of a run. Its features are mostly differences of two values, so that rounding their
 * weights does no harm however far from zero the values lie. Only the rounded weights are used, by writer and reader.
 */
final class PredictorFitter {
    static final int MEMORY = 256 << 10;

    /** A value less another of the same channel, or less a constant near them all if there is no other. */
    private record Feature(Tap plus, @Nullable Tap minus) {}

    /** The sample is windows of so many values. */
    private static final int WINDOW = 16;

    /** So many observations are gathered at once. */
    private static final int BATCH = 16 * WINDOW;

    /** How often a window's place is drawn while it falls in a silence. */
    private static final int MAX_TRIES = 4;

    // Observations for each feature: how many are taken if the run has them, and how many it must have.
    private static final int AMPLE_PER_FEATURE = 28;
    private static final int LEAST_PER_FEATURE = 4;

    /** What a weight adds to the payload, in natural units of squared error: 2 ln 2 for each of about 12 bits. */
    private static final double WEIGHT_PRICE = 16;

    /** A feature of no use takes away one observation's share of the error by luck, and adds as much elsewhere. */
    private static final double LUCK = 3;

    /** Places in the rows above, the most useful first: how far up, and how far left. */
    private static final int[][] ABOVE = {
        {1, 0}, {1, 1}, {1, -1}, {2, 0}, {2, 1}, {2, -1}, {1, 2}, {1, -2}, {2, 2}, {2, -2}, {3, 0}, {1, 3}, {1, -3},
        {3, 1}, {3, -1}, {2, 3}, {3, 2}, {3, -2}
    };

    /** An image needs few. But a steady tone has rows too, and needs more. */
    private static final int MAX_ORDER_WITH_ROWS = 8;

    private static final int HEADER_RECORDS = 96;

    private static final Tap LAST = Tap.own(1);

    private final Effort effort;
    private final Channels channels;
    private final Filters filters;
    private final long[] residuals = new long[WINDOW];
    private final LeastSquares squares = new LeastSquares();
    private double[][] columns = {};
    private final double[] trust = new double[BATCH];

    PredictorFitter(Effort effort, Channels channels, Filters filters) {
        this.filters = filters;
        this.effort = effort;
        this.channels = channels;
    }

    /** A predictor for the run in the channel at {@code index}, or null if the run is too short.
     * @param guess the best predictor so far */
    @Nullable
    Predictor fit(int index, boolean isNew, Predictor guess) {
        filters.prepare(guess, channels, index);
        int count = channels.to() - channels.from();
        boolean hasRows = channels.row() > 0 && !(isNew && count <= Tap.MAX_UP * channels.row());
        List<Feature> features = features(index, count, hasRows);
        // The past of a new layout is made up, and its first records may be the end of a file's header.
        int skipped = isNew ? Math.min(count / 2, (hasRows ? 2 * channels.row() : 0) + HEADER_RECORDS) : 0;
        int places = (count - skipped) / WINDOW;
        int wanted = Math.max(AMPLE_PER_FEATURE * features.size(), count / effort.sparseness());
        int windows = Math.min(places, wanted / WINDOW);
        if (windows * WINDOW < LEAST_PER_FEATURE * features.size()) {
            return null;
        }
        // After the features come a constant, and the target.
        squares.start(features.size() + 1);
        if (columns.length < squares.columnsRead()) {
            columns = new double[squares.columnsRead()][BATCH];
        }
        int[] starts = new int[BATCH / WINDOW];
        for (int done = 0; done < windows; done += starts.length) {
            int now = Math.min(starts.length, windows - done);
            for (int i = 0; i < now; i++) {
                int number = done + i;
                int first = places * number / windows;
                int choices = places * (number + 1) / windows - first;
                int tries = 0;
                do {
                    starts[i] = channels.from() + skipped + WINDOW * (first + Scatter.below(choices, number + tries));
                } while (++tries < Math.min(choices, MAX_TRIES)
                        && channels.get(index).seemsFlat(starts[i], WINDOW));
            }
            observe(features, index, guess, starts, now);
        }
        squares.solve(WEIGHT_PRICE / count + LUCK * (1.0 / (windows * WINDOW) - 1.0 / count));
        return round(features, index);
    }

    private List<Feature> features(int index, int count, boolean hasRows) {
        List<Feature> features = new ArrayList<>();
        // Wide samples are fewer to the byte, and often lie close together in time.
        int longest = Math.min(Tap.MAX_LEFT, channels.get(index).isShort() ? effort.order() : 2 * effort.order());
        int order = Math.min(hasRows ? Math.min(longest, MAX_ORDER_WITH_ROWS) : longest, 2 + count / 32);
        for (int left = 1; left < order; left++) {
            features.add(new Feature(Tap.own(left), Tap.own(left + 1)));
        }
        features.add(new Feature(LAST, null));
        int farTaps = 0;
        for (int i = 0; hasRows && i < effort.above(); i++, farTaps++) {
            features.add(new Feature(new Tap(0, ABOVE[i][0], ABOVE[i][1]), LAST));
        }
        int neighbours = Math.min(Math.min(index, effort.neighbours()), count / 64);
        for (int back = 1; back <= neighbours && farTaps + 5 <= Predictor.MAX_FAR_TAPS; back++) {
            Tap before = new Tap(back, 0, 1);
            features.add(new Feature(new Tap(back, 0, 0), before));
            farTaps += 2;
            for (int i = 0; hasRows && i < 3; i++, farTaps++) {
                features.add(new Feature(new Tap(back, ABOVE[i][0], ABOVE[i][1]), before));
            }
            if (!hasRows) {
                features.add(new Feature(before, null));
                int lags = back <= 2 ? Math.min(4, effort.order() / 6) : 0;
                for (int left = 1; left <= lags; left++, farTaps++) {
                    features.add(new Feature(new Tap(back, 0, left), new Tap(back, 0, left + 1)));
                }
            }
        }
        return features;
    }

    /**
     * Adds some windows to the sums. Each is scaled by how well the guess predicts it, since a residual's cost grows with its
     * logarithm, and not with its square.
     */
    private void observe(List<Feature> features, int index, Predictor guess, int[] starts, int windows) {
        Channel channel = channels.get(index);
        double[] target = columns[features.size() + 1];
        for (int window = 0; window < windows; window++) {
            filters.subtract(guess, channel, starts[window], WINDOW, residuals, 0);
            double total = WINDOW;
            for (int i = 0, at = starts[window]; i < WINDOW; i++, at++) {
                target[window * WINDOW + i] = (double) (channel.values[at] - channel.values[at - 1]);
                total += Math.abs((double) residuals[i]);
            }
            trust[window] = 1 / total;
            for (int i = window * WINDOW; i < (window + 1) * WINDOW; i++) {
                target[i] *= trust[window];
                columns[features.size()][i] = trust[window];
            }
        }
        for (int f = 0; f < features.size(); f++) {
            gather(features.get(f), index, starts, windows, columns[f]);
        }
        squares.add(columns, windows * WINDOW);
    }

    private void gather(Feature feature, int index, int[] starts, int windows, double[] column) {
        long[] values = channels.get(index - feature.plus.back()).values;
        int plus = feature.plus.lag(channels.row());
        int minus = feature.minus == null ? -1 : feature.minus.lag(channels.row());
        long level = minus < 0 ? levelOf(values) : 0;
        for (int window = 0; window < windows; window++) {
            int start = starts[window];
            double scale = trust[window];
            if (minus < 0) {
                for (int i = 0; i < WINDOW; i++) {
                    column[window * WINDOW + i] = scale * (double) (values[start + i - plus] - level);
                }
            } else {
                for (int i = 0; i < WINDOW; i++) {
                    column[window * WINDOW + i] =
                            scale * (double) (values[start + i - plus] - values[start + i - minus]);
                }
            }
        }
    }

    /** Zero if the values lie about it, so that a silence is predicted exactly; or else one of them. */
    private long levelOf(long[] values) {
        int count = channels.to() - channels.from();
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (int i = 0; i < WINDOW; i++) {
            long value = values[channels.from() + Scatter.below(count, i)];
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        return least <= 0 && most >= 0 ? 0 : least / 2 + most / 2;
    }

    private @Nullable Predictor round(List<Feature> features, int index) {
        int shift = shiftFor(features.size());
        double unit = 1L << shift;
        int[] near = new int[Tap.MAX_LEFT];
        List<Tap> farTaps = new ArrayList<>();
        int[] far = new int[Predictor.MAX_FAR_TAPS];
        long bias = (long) (unit * squares.weight(features.size())) + (1L << shift) / 2;
        for (int f = 0; f < features.size(); f++) {
            Feature feature = features.get(f);
            double exact = Math.rint(unit * squares.weight(f));
            if (!(Math.abs(exact) < Predictor.WEIGHT_LIMIT / (double) Predictor.MAX_FAR_TAPS)) {
                return null;
            }
            int weight = (int) exact;
            if (weight != 0) {
                addWeight(feature.plus, weight, near, farTaps, far);
                if (feature.minus != null) {
                    addWeight(feature.minus, -weight, near, farTaps, far);
                } else {
                    bias -= weight * levelOf(channels.get(index - feature.plus.back()).values);
                }
            }
        }
        int order = near.length;
        while (order > 0 && near[order - 1] == 0) {
            order--;
        }
        return new Predictor(shift, bias, Arrays.copyOf(near, order), farTaps, Arrays.copyOf(far, farTaps.size()));
    }

    private static void addWeight(Tap tap, int weight, int[] near, List<Tap> farTaps, int[] far) {
        if (tap.isNear()) {
            near[tap.left() - 1] += weight;
            return;
        }
        if (!farTaps.contains(tap)) {
            farTaps.add(tap);
        }
        far[farTaps.indexOf(tap)] += weight;
    }

    /**
     * Enough bits after the point that rounding the weights adds about a thousandth to the squared error, and few enough
     * that a weight and a sum fit.
     */
    private int shiftFor(int features) {
        double energy = 0;
        double heaviest = 1;
        for (int f = 0; f < features; f++) {
            energy += squares.weight(f) == 0 ? 0 : squares.energy(f);
            heaviest = Math.max(heaviest, Math.abs(squares.weight(f)));
        }
        double observations = squares.energy(features);
        double error = Math.max(squares.error(), observations / 16);
        int wanted = (Math.getExponent(energy / error) + 9) / 2;
        int stepBits = Math.getExponent(squares.energy(features + 1) / observations + 1) / 2;
        int most = Math.min(Long.SIZE - 8 - stepBits, 15 - Math.getExponent(heaviest));
        return Math.max(0, Math.min(wanted, most));
    }
}
