package entropio.internal.transform.delta.layout;

/**
 * Estimates what a series costs under a fitted linear predictor (Burg 1975). It is slower than {@link FieldCost}, in
 * whose units it counts, but it sees through tones, which differences do not. Serves one thread at a time.
 */
final class FittedCost {
    /** The most values of a channel that one estimate looks at. */
    static final int MAX_COUNT = 384;

    /** The longest cycle whose places are told apart. Each place of a longer one has too few values. */
    private static final int MAX_CYCLE = 16;

    /** The entropy of a normal distribution is half the logarithm of its variance times this: 2 pi e. */
    private static final double NORMAL_SPREAD = 17.08;

    /** Whole numbers are predicted no better than they were rounded. */
    private static final double ROUNDING_VARIANCE = 1.0 / 12;

    private static final double LN_2 = StrictMath.log(2);

    private final long[] values = new long[MAX_COUNT];
    private final long[] partners = new long[MAX_COUNT];
    private final double[] forward = new double[MAX_COUNT];
    private final double[] backward = new double[MAX_COUNT];

    /**
     * The cost of one record of one or two like channels, as a mean over {@code count > order + cycle} of them.
     *
     * @param cycle if so many records may really be one, the place in it that is predicted worst sets the cost
     */
    int ofRecord(RecordLayout layout, byte[] data, int offset, int count, int order, int cycle) {
        Field field = layout.fields().get(0);
        field.getAll(data, offset, layout.size(), values, 0, count);
        int first = ofSeries(field, values, count, order, cycle);
        if (layout.channels() == 1) {
            return first;
        }
        field.getAll(data, offset + field.width(), layout.size(), partners, 0, count);
        int second = ofSeries(field, partners, count, order, cycle);
        for (int i = 0; i < count; i++) {
            partners[i] -= values[i];
        }
        return first + Math.min(second, ofSeries(field, partners, count, order, cycle));
    }

    private int ofSeries(Field field, long[] series, int count, int order, int cycle) {
        centre(field, series, count);
        for (int stage = 1; stage <= order; stage++) {
            addStage(stage, count);
        }
        // A fit to few values flatters itself (Akaike's final prediction error).
        double variance =
                worstVariance(order, count, cycle > MAX_CYCLE ? 1 : cycle) * (count + order) / (count - order);
        return (int) (FieldCost.BIT * StrictMath.log(NORMAL_SPREAD * (variance + ROUNDING_VARIANCE)) / (2 * LN_2));
    }

    /** Starts both errors as the values about their mean. Short steps are wrapped, which serves unsigned values too. */
    private void centre(Field field, long[] series, int count) {
        int spare = Long.SIZE - Byte.SIZE * field.width();
        double level = 0;
        double total = 0;
        forward[0] = 0;
        for (int i = 1; i < count; i++) {
            long step = series[i] - series[i - 1];
            level += (double) (Kinds.isShort(step << spare) ? step << spare >> spare : step);
            forward[i] = level;
            total += level;
        }
        double mean = total / count;
        for (int i = 0; i < count; i++) {
            forward[i] -= mean;
            backward[i] = forward[i];
        }
    }

    /** One stage of the lattice. The backward error that goes with {@code forward[i]} is at {@code i - stage}. */
    private void addStage(int stage, int count) {
        double cross = 0;
        double energy = 0;
        for (int i = stage; i < count; i++) {
            cross += forward[i] * backward[i - stage];
            energy += forward[i] * forward[i] + backward[i - stage] * backward[i - stage];
        }
        double reflection = energy == 0 ? 0 : 2 * cross / energy;
        for (int i = stage; i < count; i++) {
            double ahead = forward[i];
            forward[i] -= reflection * backward[i - stage];
            backward[i - stage] -= reflection * ahead;
        }
    }

    private double worstVariance(int from, int to, int cycle) {
        double worst = 0;
        for (int place = 0; place < cycle; place++) {
            double energy = 0;
            int count = 0;
            for (int i = from + place; i < to; i += cycle, count++) {
                energy += forward[i] * forward[i];
            }
            worst = Math.max(worst, energy / count);
        }
        return worst;
    }
}
