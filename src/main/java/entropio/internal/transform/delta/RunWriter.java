package entropio.internal.transform.delta;

import entropio.internal.bits.BitPacker;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.delta.layout.Field;
import entropio.internal.transform.delta.layout.Kinds;
import entropio.internal.transform.delta.layout.Periods;
import entropio.internal.transform.delta.layout.RecordLayout;
import entropio.internal.transform.delta.layout.Stretch;
import entropio.internal.transform.delta.layout.ZeroBits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts stretches into runs, and writes those, keeping the channels as a reader will. Serves one thread at a time. */
final class RunWriter {
    /** With fewer records than this, a run's predictors cost more than they follow the data. */
    private static final int MIN_RUN_RECORDS = 2048;

    private static final int MIN_RUN_ROWS = 32;

    /** Rows are sought again only after this many bytes, unless the layout changes or its row is lost. */
    private static final int ROW_SEARCH_INTERVAL = 1 << 20;

    /** Rows are sought only in a stretch of at least so many bytes, and up to a fraction of its length. */
    private static final int MIN_ROW_SEARCH = 2 << 10;

    private static final int MAX_ROW = 8192;

    private final Effort effort;
    private final boolean isStated;
    private final ResidualWriter parts;
    private final MemoryBudget budget;
    private final Channels channels;
    private final Filters filters = new Filters();
    private final PredictorChooser chooser;

    /** The layout that {@link #channels} were made for. */
    private @Nullable RecordLayout layout;

    /** From an index in the block's array to its place in all the data. */
    private long dataShift;

    /** Where, in all the data, the last run of records ended. */
    private long recordsEnd;

    private int sinceRowSearch;
    private long[] residuals = {};

    /** @param isStated whether the kinds of the fields are the caller's, and so are not to be changed */
    RunWriter(Effort effort, boolean isStated, ResidualWriter parts, MemoryBudget budget) {
        this.effort = effort;
        this.isStated = isStated;
        this.parts = parts;
        this.budget = budget;
        this.channels = new Channels(budget);
        this.chooser = new PredictorChooser(effort, channels, filters);
    }

    static long memoryNeeded(int maxBlockLength) {
        return Channels.memoryNeeded(maxBlockLength)
                + PredictorChooser.MEMORY
                + Filters.MEMORY
                + 2L * Long.BYTES * Math.min(maxBlockLength, Channels.MAX_RUN_VALUES);
    }

    /** Forgets the channels, so that the next run of records brings its layout. */
    void reset() {
        channels.clear();
        layout = null;
        sinceRowSearch = ROW_SEARCH_INTERVAL;
    }

    /** Writes a stretch of the block {@code data[offset, offset + length)}, which lies at {@code dataOffset} in all the data. */
    void write(Stretch stretch, byte[] data, int offset, int length, long dataOffset, BitPacker bits) {
        dataShift = dataOffset - offset;
        RecordLayout found = stretch.layout();
        int start = offset + stretch.offset();
        int plain = found == null ? stretch.length() : strayBytes(found, data, start, stretch.length());
        if (plain > 0) {
            writeRunHeader(RunKind.BYTES, plain, bits);
            parts.putBytes(data, start, plain);
        }
        if (found != null) {
            writeRecords(found, data, start + plain, stretch.length() - plain, length, bits);
        }
    }

    private int strayBytes(RecordLayout found, byte[] data, int offset, int length) {
        return found.equals(layout)
                ? 0
                : found.size() * ZeroBits.strayRecords(found, data, offset, length / found.size());
    }

    private static void writeRunHeader(int kind, int count, BitPacker bits) {
        bits.writeGolomb(kind, 0);
        WideNumbers.write(bits, count - 1);
    }

    private void writeRecords(
            RecordLayout found, byte[] data, int offset, int length, int blockLength, BitPacker bits) {
        int records = length / found.size();
        int most = Channels.MAX_RUN_VALUES / found.channels();
        int row = findRow(found, data, offset, length, most);
        int least = Math.max(MIN_RUN_RECORDS, MIN_RUN_ROWS * row);
        int longest = Math.min(most, Math.max(effort.runRecords(), least));
        int done = 0;
        if (row > 0 && !goesOn(found, row)) {
            // The first rows have nothing above them, so they get predictors of their own.
            done = Math.min(records, Math.min(most, Tap.MAX_UP * row));
            writeRun(found, row, data, offset, done, blockLength, bits);
        }
        while (done < records) {
            int left = records - done;
            int runs = (left + longest - 1) / longest;
            int count = Math.min(left, Math.max(row, (left + runs - 1) / runs));
            writeRun(found, row, data, offset + done * found.size(), count, blockLength, bits);
            done += count;
        }
    }

    private boolean goesOn(RecordLayout found, int row) {
        return found.equals(layout) && row == channels.row();
    }

    private int findRow(RecordLayout found, byte[] data, int offset, int length, int most) {
        boolean goesOn = found.equals(layout);
        int known = goesOn ? channels.row() : 0;
        if (effort.above() == 0 || length < Math.max(MIN_ROW_SEARCH, 4 * known * found.size())) {
            return known;
        }
        int longest = Math.min(most, MAX_ROW);
        sinceRowSearch += length;
        if (goesOn && sinceRowSearch < ROW_SEARCH_INTERVAL) {
            if (known == 0 || Periods.findRow(found, data, offset, length, longest, known, false) == known) {
                return known;
            }
        }
        sinceRowSearch = 0;
        return Periods.findRow(found, data, offset, length, longest, known, true);
    }

    private void writeRun(
            RecordLayout found, int row, byte[] data, int offset, int count, int blockLength, BitPacker bits) {
        int kind = beginRun(found, row, data, offset, count);
        boolean isNew = kind == RunKind.NEW_LAYOUT;
        for (int index = 0, at = offset; index < channels.size(); index++) {
            Channel channel = channels.get(index);
            channel.load(data, at, found.size(), channels.from(), channels.to());
            at += channel.field.width();
            if (isNew) {
                channel.fillPast(channels.from(), channel.values[channels.from()]);
            }
        }
        List<PredictorChooser.Choice> choices = new ArrayList<>();
        for (int index = 0; index < channels.size(); index++) {
            choices.add(chooser.choose(index, isNew, blockLength / found.size() * found.channels()));
            if (isNew) {
                channels.get(index).scale = choices.get(index).octaves() * Slots.OCTAVE;
            }
        }
        writeRunHeader(kind, count, bits);
        if (isNew) {
            channels.write(bits);
        }
        for (int index = 0; index < channels.size(); index++) {
            writeChannel(index, choices.get(index), bits);
        }
    }

    /** Moves the channels on to a run, or replaces them, and returns the run's kind. */
    private int beginRun(RecordLayout found, int row, byte[] data, int offset, int count) {
        boolean goesOn = goesOn(found, row);
        List<Channel> suited = new ArrayList<>();
        boolean isNew = !goesOn;
        for (int index = 0, at = offset; index < found.channels(); index++) {
            Channel current = goesOn ? channels.get(index) : null;
            Channel channel = suit(found.fields().get(index), current, data, at, found.size(), count);
            isNew |= current == null || !channel.field.equals(current.field) || channel.zeroBits != current.zeroBits;
            suited.add(channel);
            at += channel.field.width();
        }
        boolean followsGap = dataShift + offset == recordsEnd + found.size();
        recordsEnd = dataShift + offset + (long) count * found.size();
        if (isNew) {
            channels.replace(suited, row <= count ? row : 0, count);
            layout = found;
            return RunKind.NEW_LAYOUT;
        }
        if (followsGap) {
            filters.bridgeGap(channels);
        }
        channels.nextRun(count);
        return followsGap ? RunKind.AFTER_GAP : RunKind.RECORDS;
    }

    private void writeChannel(int index, PredictorChooser.Choice choice, BitPacker bits) {
        Channel channel = channels.get(index);
        boolean changes =
                choice.inertia() != channel.inertia || !choice.predictor().isSameAs(channel.predictor);
        bits.write(changes ? 1 : 0, 1);
        if (changes) {
            channel.inertia = choice.inertia();
            channel.predictor = choice.predictor();
            bits.write(channel.inertia, Slots.INERTIA_BITS);
            channel.predictor.write(bits);
        }
        int count = channels.to() - channels.from();
        if (residuals.length < count) {
            residuals = budget.grow(residuals, count);
        }
        filters.prepare(channel.predictor, channels, index);
        filters.subtract(channel.predictor, channel, channels.from(), count, residuals, 0);
        parts.put(channel, residuals, channels.from(), channels.to(), channels.row(), bits);
    }

    /** A channel with the kind and the zero bits of a run's fields; those of the current one, where they will do. */
    private Channel suit(Field field, @Nullable Channel current, byte[] data, int offset, int stride, int count) {
        boolean isConvincing = count >= ZeroBits.CONVINCING_RECORDS;
        Field suited = current == null ? field : current.field;
        if ((current == null || isConvincing) && !isStated) {
            suited = suited.withKind(Kinds.of(suited, data, offset, stride, count));
        }
        int zeroBits = current == null ? 0 : current.zeroBits;
        int found = ZeroBits.of(field, data, offset, stride, count);
        if (found < Long.SIZE) {
            zeroBits = isConvincing ? found : found < zeroBits ? 0 : zeroBits;
        }
        return new Channel(suited, zeroBits);
    }
}
