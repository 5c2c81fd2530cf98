package entropio.internal.transform.delta.layout;

import entropio.internal.transform.delta.layout.Field.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the layout under which the bytes at one place are cheapest. Every field comes out as signed; {@link Kinds}
 * tells the rest. Serves one thread at a time.
 */
final class LayoutProbe {
    /** The longest record that is found without being stated: 32 doubles. */
    static final int MAX_RECORD = 256;

    /** With fewer records than this, any layout can seem good. */
    private static final int MIN_RECORDS = 8;

    /** Each size of record is judged on about this many bytes. */
    private static final int SAMPLE = 512;

    private static final int SAMPLE_RECORDS = 16;
    private static final int LIKELY_SIZES = 2;
    private static final int WINDOWS = 3;

    /** A longer record is slow to judge, so its unlikeness must lie a part in so many below the mean of all sizes'. */
    private static final int SHORT_RECORD = 16;

    private static final int STANDING_OUT = 12;

    /** Each width in each byte order. In a tie the first wins. */
    private static final List<Field> FIELDS = List.of(
            new Field(8, Kind.SIGNED, false),
            new Field(8, Kind.SIGNED, true),
            new Field(4, Kind.SIGNED, false),
            new Field(4, Kind.SIGNED, true),
            new Field(2, Kind.SIGNED, false),
            new Field(2, Kind.SIGNED, true),
            new Field(3, Kind.SIGNED, false),
            new Field(3, Kind.SIGNED, true),
            new Field(1, Kind.SIGNED, false));

    // Handicaps, in 256ths of the cost. The more freedom a layout has, the better it fits a small sample by chance.
    private static final int UNALIGNED = 3;
    private static final int BIG_ENDIAN = 1;
    private static final int PER_DOUBLING = 4;
    private static final int MIXED = 16;

    /** A first look at a long record takes so many of its fields. */
    private static final int GLIMPSED_FIELDS = 4;

    private final FieldCost costs;
    private final SoundJudge sounds;

    /** By index in {@link #FIELDS}, and by offset in the record. */
    private final int[][] table = new int[FIELDS.size()][0];

    private @Nullable Grid best;
    private long bestScore;

    LayoutProbe(FieldCost costs, FittedCost fitted) {
        this.sounds = new SoundJudge(fitted);
        this.costs = costs;
    }

    /** The best layout for the start of {@code data[from, to)}, which lies at {@code dataOffset} in all the data. */
    @Nullable
    Grid find(byte[] data, int from, int to, long dataOffset) {
        Grid found = search(data, from, to, dataOffset);
        return found != null && found.layout().isMonoOrStereo()
                ? sounds.settle(found, data, from, to, dataOffset)
                : found;
    }

    private @Nullable Grid search(byte[] data, int from, int to, long dataOffset) {
        best = null;
        bestScore = Long.MAX_VALUE;
        int longest = Math.min(MAX_RECORD, (to - from - Long.BYTES) / (MIN_RECORDS + 1));
        if (longest < 1 || to - from < Periods.WINDOW + longest) {
            return null;
        }
        int[] scores = new int[longest + 1];
        for (int window = 0; window < WINDOWS; window++) {
            int at = from + Math.min(window * MAX_RECORD, to - from - Periods.WINDOW - longest);
            for (int size = 1; size <= longest; size++) {
                scores[size] += Periods.unlikeness(data, at, size);
            }
        }
        int[] sizes = likelySizes(scores);
        int next = 0;
        for (; next < sizes.length && sizes[next] <= SHORT_RECORD; next++) {
            trySize(sizes[next], data, from, to, dataOffset);
        }
        // A part of a true record can pass for a tone's period, and so can a multiple of one, but seldom both.
        Grid sound = next == sizes.length ? null : glimpseTone(sizes[sizes.length - 1], data, from, to, dataOffset);
        if (sound != null && next < sizes.length - 1) {
            sound = glimpseTone(sizes[next], data, from, to, dataOffset);
        }
        if (sound != null && best == null) {
            return sound;
        }
        for (; sound == null && next < sizes.length; next++) {
            trySize(sizes[next], data, from, to, dataOffset);
        }
        if (best != null && best.layout().channels() == 1) {
            tryAsPair(best, data, from, to, dataOffset);
        } else if (best != null && best.layout().isUniform()) {
            tryAsTone(best, data, from, to, dataOffset);
        }
        return best;
    }

    /** The sizes of record that are worth judging, the shortest first. */
    private static int[] likelySizes(int[] scores) {
        int mean = Arrays.stream(scores).sum() / (scores.length - 1);
        BitSet sizes = new BitSet();
        for (int likely : Periods.lowest(scores, 1, scores.length, LIKELY_SIZES)) {
            // A record's multiples resemble it too, and so may a part of it.
            int most = scores[likely] < mean - mean / STANDING_OUT ? likely : Math.min(likely, SHORT_RECORD);
            for (int size = 1; size <= most; size++) {
                if (likely % size == 0 && isNearlyAsGood(scores, size, likely)) {
                    sizes.set(size);
                }
            }
        }
        return sizes.stream().toArray();
    }

    /** The sound whose period a long record is, or null. A few of its fields tell that, far sooner than all. */
    private @Nullable Grid glimpseTone(int size, byte[] data, int from, int to, long dataOffset) {
        int count = recordsToSample(size, to - from);
        Field cheapest = FIELDS.get(FIELDS.size() - 1);
        int start = 0;
        int least = Integer.MAX_VALUE;
        for (Field field : FIELDS) {
            int period = size / field.width();
            for (int phase = 0;
                    field.width() < Long.BYTES && size % field.width() == 0 && phase < field.width();
                    phase++) {
                int cost = 0;
                for (int i = 0; i < GLIMPSED_FIELDS; i++) {
                    int at = from + phase + field.width() * (i * (period / GLIMPSED_FIELDS | 1) % period);
                    cost += costs.ofField(field, data, at, size, count) * period;
                }
                if (cost < least) {
                    least = cost;
                    cheapest = field;
                    start = phase;
                }
            }
        }
        RecordLayout sound =
                sounds.soundIn(cheapest, size / cheapest.width(), least / GLIMPSED_FIELDS, data, from + start, to);
        return sound == null ? null : Grid.through(sound, dataOffset + start);
    }

    private void tryAsTone(Grid many, byte[] data, int from, int to, long dataOffset) {
        RecordLayout layout = many.layout();
        int start = many.gapAfter(dataOffset);
        int cost = costs.ofRecord(layout, data, from + start, recordsToSample(layout.size(), to - from));
        RecordLayout sound = sounds.soundIn(layout.fields().get(0), layout.channels(), cost, data, from + start, to);
        if (sound != null) {
            best = Grid.through(sound, dataOffset + start);
        }
    }

    /** Two channels that are nearly equal pass for one, unless their difference is priced. */
    private void tryAsPair(Grid single, byte[] data, int from, int to, long dataOffset) {
        RecordLayout pair = single.layout().times(2);
        int count = recordsToSample(pair.size(), to - from - pair.size());
        int handicap = PER_DOUBLING * Residuals.length(pair.size());
        for (int channel = 0; channel < 2 && count >= MIN_RECORDS; channel++) {
            int start = single.gapAfter(dataOffset) + channel * single.layout().size();
            if (improves(costs.ofRecord(pair, data, from + start, count), pair.size(), handicap)) {
                best = Grid.through(pair, dataOffset + start);
            }
        }
    }

    /** Where the records of a stated layout start. */
    @Nullable
    Grid place(RecordLayout layout, byte[] data, int from, int to, long dataOffset) {
        int count = recordsToSample(layout.size(), to - from);
        if (count < MIN_RECORDS) {
            return null;
        }
        best = null;
        bestScore = Long.MAX_VALUE;
        // Among equal fields it matters little which is first.
        int phases = layout.isUniform() ? layout.fields().get(0).width() : layout.size();
        int aligned = Math.floorMod(-dataOffset, layout.size());
        for (int phase = 0; phase < phases; phase++) {
            int start = (aligned + phase) % layout.size();
            int cost = costs.ofRecord(layout, data, from + start, count);
            if (improves(cost, layout.size(), phase == 0 ? 0 : UNALIGNED)) {
                best = Grid.through(layout, dataOffset + start);
            }
        }
        return best;
    }

    private static boolean isNearlyAsGood(int[] scores, int size, int likely) {
        int slack = size <= Long.BYTES ? scores[likely] / 4 : scores[likely] / 8;
        return scores[size] <= scores[likely] + slack + WINDOWS * 4;
    }

    private static int recordsToSample(int size, int length) {
        int wanted = Math.max(SAMPLE_RECORDS, Math.min(FieldCost.MAX_COUNT, SAMPLE / size));
        return Math.min(wanted, (length - Long.BYTES) / size - 1);
    }

    private void trySize(int size, byte[] data, int from, int to, long dataOffset) {
        int count = recordsToSample(size, to - from);
        for (int index = 0; index < FIELDS.size(); index++) {
            Field field = FIELDS.get(index);
            if (table[index].length < size) {
                table[index] = new int[size];
            }
            for (int at = 0; field.width() <= size && at < size; at++) {
                table[index][at] = costs.ofField(field, data, from + at, size, count);
            }
        }
        int aligned = Math.floorMod(-dataOffset, size);
        int handicap = PER_DOUBLING * Residuals.length(size);
        for (int index = 0; index < FIELDS.size(); index++) {
            tryUniform(index, size, aligned, dataOffset, handicap);
        }
        // One of any eight offsets in a row starts a field.
        for (int phase = 0; phase < Math.min(size, Long.BYTES); phase++) {
            tryMixed(
                    false, size, (aligned + phase) % size, dataOffset, handicap + MIXED + (phase == 0 ? 0 : UNALIGNED));
            tryMixed(true, size, (aligned + phase) % size, dataOffset, handicap + MIXED + UNALIGNED);
        }
    }

    private void tryUniform(int index, int size, int aligned, long dataOffset, int handicap) {
        Field field = FIELDS.get(index);
        for (int phase = 0; size % field.width() == 0 && phase < field.width(); phase++) {
            int cost = 0;
            for (int at = 0; at < size; at += field.width()) {
                cost += table[index][(aligned + phase + at) % size];
            }
            int unaligned = phase == 0 || field.width() == 3 ? 0 : UNALIGNED;
            if (improves(cost, size, handicap + unaligned + (field.bigEndian() ? BIG_ENDIAN : 0))) {
                RecordLayout layout = RecordLayout.of(List.of(field)).times(size / field.width());
                best = Grid.through(layout, dataOffset + aligned + phase);
            }
        }
    }

    /** The cheapest cut of a record into fields of one byte order, as a shortest path. */
    private void tryMixed(boolean bigEndian, int size, int start, long dataOffset, int handicap) {
        int[] costFrom = new int[size + 1];
        int[] choice = new int[size];
        for (int at = size - 1; at >= 0; at--) {
            costFrom[at] = Integer.MAX_VALUE;
            int column = (start + at) % size;
            for (int index = 0; index < FIELDS.size(); index++) {
                Field field = FIELDS.get(index);
                if (at + field.width() <= size && (field.bigEndian() == bigEndian || field.width() == 1)) {
                    int cost = table[index][column] + costFrom[at + field.width()];
                    if (cost < costFrom[at]) {
                        costFrom[at] = cost;
                        choice[at] = index;
                    }
                }
            }
        }
        if (improves(costFrom[0], size, handicap)) {
            List<Field> fields = new ArrayList<>();
            for (int at = 0; at < size; at += FIELDS.get(choice[at]).width()) {
                fields.add(FIELDS.get(choice[at]));
            }
            best = Grid.through(RecordLayout.of(fields), dataOffset + start);
        }
    }

    private boolean improves(int recordCost, int size, int handicap) {
        long score = (long) recordCost * (256 + handicap) * MAX_RECORD / size;
        if (score >= bestScore) {
            return false;
        }
        bestScore = score;
        return true;
    }
}
