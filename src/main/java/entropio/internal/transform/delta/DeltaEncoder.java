package entropio.internal.transform.delta;

import entropio.internal.bits.BitPacker;
import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.delta.layout.BlockSurvey;
import entropio.internal.transform.delta.layout.Field;
import entropio.internal.transform.delta.layout.Kinds;
import entropio.internal.transform.delta.layout.Periods;
import entropio.internal.transform.delta.layout.RecordLayout;
import entropio.internal.transform.delta.layout.Stretch;
import entropio.internal.transform.delta.layout.ZeroBits;
import entropio.internal.transform.parts.PartCodecs;
import entropio.internal.transform.parts.PartWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes blocks as predicted numbers. Each block is planned, and then written or not. Serves one thread at a time. */
public final class DeltaEncoder {
    /** How many kinds of part there are. */
    public static final int SLOTS = Slots.COUNT;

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
    private final PartCodecs codecs;
    private final MemoryBudget budget;
    private final BlockSurvey survey;
    private final Channels channels;
    private final ResidualWriter parts;
    private final Filters filters = new Filters();
    private final PredictorChooser chooser;

    private List<Stretch> plan = List.of();

    /** The layout that {@link #channels} were made for. */
    private @Nullable RecordLayout layout;

    /** The raw bits of a block that was predicted, and has not been written. */
    private @Nullable BitPacker measured;

    /** From an index in the planned block's array to its place in all the data. */
    private long dataShift;

    /** Where, in all the data, the last run of records ended. */
    private long recordsEnd;

    private int sinceRowSearch;
    private byte[] rawBits = Buffers.EMPTY;
    private long[] residuals = {};

    /**
     * @param effort 1 to 9
     * @param stated the layout, or null to find it from the data
     * @param codecs with {@link #SLOTS} slots
     */
    public DeltaEncoder(int effort, @Nullable RecordLayout stated, PartCodecs codecs, MemoryBudget budget) {
        this.effort = Effort.of(effort);
        this.isStated = stated != null;
        this.codecs = codecs;
        this.budget = budget;
        this.survey = new BlockSurvey(stated, this.effort.probes());
        this.channels = new Channels(budget);
        this.parts = new ResidualWriter(budget);
        this.chooser = new PredictorChooser(this.effort, channels, filters);
    }

    /** The most heap that an instance holds, apart from its codecs. */
    public static long memoryNeeded(int maxBlockLength) {
        return Channels.memoryNeeded(maxBlockLength)
                + ResidualWriter.memoryNeeded(maxBlockLength)
                + BlockSurvey.MEMORY
                + PredictorChooser.MEMORY
                + Filters.MEMORY
                + rawBitsRoom(maxBlockLength) * 9L / 8
                + 2L * Long.BYTES * Math.min(maxBlockLength, Channels.MAX_RUN_VALUES);
    }

    /** Forgets earlier blocks, and has the codecs do so. */
    public void reset() {
        survey.reset();
        forgetChannels();
        codecs.reset();
    }

    private void forgetChannels() {
        channels.clear();
        layout = null;
        measured = null;
        sinceRowSearch = ROW_SEARCH_INTERVAL;
    }

    /**
     * Finds where a block holds numbers, from a sample. Changes nothing that a reader must follow.
     *
     * @param dataOffset where the block lies in all the data
     * @return roughly its coded length, or {@code length} if it holds no numbers
     */
    public int plan(byte[] data, int offset, int length, long dataOffset) {
        if (measured != null) {
            // The reader never saw that block's values, so the next run must bring its layout.
            forgetChannels();
        }
        dataShift = dataOffset - offset;
        plan = survey.survey(data, offset, length, dataOffset);
        int estimate = 0;
        boolean hasNumbers = false;
        for (Stretch stretch : plan) {
            estimate += stretch.estimate();
            hasNumbers |= stretch.layout() != null;
        }
        return hasNumbers ? estimate : length;
    }

    /**
     * Predicts the block that was planned last, which is most of the work of writing it. It touches no codec, so the
     * block may still be sent in another way.
     *
     * @return about how many bytes {@link #write} puts with a codec of order 0
     */
    public int measure(byte[] data, int offset, int length) {
        return predict(data, offset, length).end() + parts.estimatedLength();
    }

    /** Writes the block that was planned last. If that takes {@code length} bytes or more, they may be of no use. */
    public void write(byte[] data, int offset, int length, PartWriter out) {
        int rawLength = predict(data, offset, length).end();
        measured = null;
        parts.finish(codecs, out);
        out.putNumber(rawLength);
        out.putBytes(rawBits, 0, Math.min(rawLength, rawBits.length));
    }

    /** Fills the parts and the raw bits, unless that was done. */
    private BitPacker predict(byte[] data, int offset, int length) {
        if (measured != null) {
            return measured;
        }
        rawBits = budget.atLeast(rawBits, rawBitsRoom(length));
        BitPacker bits = new BitPacker(rawBits, 0);
        parts.start(length);
        for (Stretch stretch : plan) {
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
        parts.sort();
        measured = bits;
        return bits;
    }

    private int strayBytes(RecordLayout found, byte[] data, int offset, int length) {
        return found.equals(layout)
                ? 0
                : found.size() * ZeroBits.strayRecords(found, data, offset, length / found.size());
    }

    /** Bits that pass this are dropped, by when the payload is longer than the block. */
    private static int rawBitsRoom(int blockLength) {
        return blockLength + (4 << 10);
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
