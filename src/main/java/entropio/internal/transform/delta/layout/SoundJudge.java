package entropio.internal.transform.delta.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells with a fitted predictor what differences cannot about sound. Serves one thread at a time. */
final class SoundJudge {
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

    private static final int SETTLING_VALUES = 256;
    private static final int LEAST_SETTLING_VALUES = 8 * ORDER;

    /** What another reading of the same sound must save of each value. */
    private static final int RIVAL_LEAD = FieldCost.BIT / 8;

    private static final RecordLayout SHORTS = RecordLayout.of(List.of(new Field(2, Field.Kind.SIGNED, false)));

    private final FittedCost fitted;

    SoundJudge(FittedCost fitted) {
        this.fitted = fitted;
    }

    /**
     * The mono or stereo sound that like fields from {@code from} on really are, or null if they are records. A period of a tone
     * passes for a record of many channels, but the values inside it predict each other.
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

    /**
     * The best reading of mono or stereo sound, whose top bytes a grid has found. Where steps are large, differences
     * cannot tell on which side of those the low bytes lie, nor two similar channels from one.
     */
    Grid settle(Grid sound, byte[] data, int from, int to, long dataOffset) {
        Field field = sound.layout().fields().get(0);
        int width = field.width();
        int count = Math.min(SETTLING_VALUES, (to - from) / width - 4);
        if (width == Long.BYTES || count < LEAST_SETTLING_VALUES) {
            return sound;
        }
        Grid best = sound;
        int least = costOf(sound, 1, data, from, count, dataOffset);
        for (int phase = 0; width == 1 && sound.layout().channels() == 2 && phase < 2; phase++) {
            // Two channels of bytes may be the halves of one wider channel.
            Grid wide = new Grid(SHORTS, phase);
            if (costOf(wide, 1, data, from, count / 2, dataOffset) < 2 * least - FieldCost.BIT) {
                return settle(wide, data, from, to, dataOffset);
            }
        }
        if (width > 1) {
            RecordLayout reversed = RecordLayout.of(List.of(new Field(width, field.kind(), !field.bigEndian())));
            int shift = field.bigEndian() ? 1 - width : width - 1;
            Grid twin = Grid.through(reversed.times(sound.layout().channels()), sound.phase() + shift);
            // Little-endian sound is far commoner.
            int lead = field.bigEndian() ? 0 : RIVAL_LEAD;
            best = costOf(twin, 1, data, from, count, dataOffset) < least - lead ? twin : sound;
        }
        if (best.layout().channels() == 1) {
            Grid pair = new Grid(best.layout().times(2), best.phase());
            int asOne = costOf(best, 2, data, from, count, dataOffset);
            best = costOf(pair, 1, data, from, count, dataOffset) < asOne - RIVAL_LEAD ? pair : best;
        }
        return best;
    }

    /** Of one value, as a mean over {@code count} of them. The predictor reaches as many cycles back as ever. */
    private int costOf(Grid sound, int cycle, byte[] data, int from, int count, long dataOffset) {
        int channels = sound.layout().channels();
        int start = from + sound.gapAfter(dataOffset);
        return fitted.ofRecord(sound.layout(), data, start, count / channels, cycle * ORDER, cycle) / channels;
    }

    private boolean isSmooth(RecordLayout sound, int cost, byte[] data, int from, int count) {
        return cost + sound.channels() * SMOOTH_SAVING < fitted.ofRecord(sound, data, from, count, 0, 1);
    }
}
