package entropio.internal.transform.delta.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Knows a period of a tone, which passes for a record of many channels, by how well the values inside it predict each
 * other. Serves one thread at a time.
 */
final class ToneFilter {
    private static final int ORDER = 8;

    /** A long period is not lost, but found as a row. So without it, each value may cost this much more. */
    private static final int SLACK = 3 * FieldCost.BIT / 2;

    /** What stereo must save of each value, since its predictors reach twice as far back. */
    private static final int STEREO_LEAD = FieldCost.BIT / 2;

    /** A predictor cannot learn a period this long, so if it saves much of each value, the series is a smooth one. */
    private static final int LONG_PERIOD = 2 * ORDER;

    private static final int SMOOTH_SAVING = 3 * FieldCost.BIT / 2;

    /** A byte that costs more is no sample of sound, or is seen through the wrong field. */
    private static final int NOISE = 15 * FieldCost.BIT / 2;

    private final FittedCost fitted;

    ToneFilter(FittedCost fitted) {
        this.fitted = fitted;
    }

    /**
     * The mono or stereo sound that like fields from {@code from} on really are, or null if they are records.
     *
     * @param period how many fields a record would have
     * @param recordCost what it would cost
     */
    @Nullable
    RecordLayout soundIn(Field field, int period, int recordCost, byte[] data, int from, int to) {
        RecordLayout best = null;
        int least = period * field.width() * NOISE;
        for (int channels = 1; channels <= 2 && period % channels == 0 && period > 2; channels++) {
            RecordLayout sound = RecordLayout.of(List.of(field)).times(channels);
            int cycle = period / channels;
            int count = Math.min(FittedCost.MAX_COUNT / channels, (to - from) / sound.size());
            int order = Math.min(ORDER, cycle - 1);
            int cost = cycle * fitted.ofRecord(sound, data, from, count, order, cycle);
            boolean isAsGood = cost < recordCost + (cycle < Periods.MIN_ROW ? 0 : period * SLACK);
            if (cost < least
                    && (isAsGood || (period >= LONG_PERIOD && isSmooth(sound, cost / cycle, data, from, count)))) {
                least = cost - period * STEREO_LEAD;
                best = sound;
            }
        }
        return best;
    }

    private boolean isSmooth(RecordLayout sound, int cost, byte[] data, int from, int count) {
        return cost + sound.channels() * SMOOTH_SAVING < fitted.ofRecord(sound, data, from, count, 0, 1);
    }
}
