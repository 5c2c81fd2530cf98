package entropio.internal.transform.delta;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.delta.layout.Field;
import entropio.internal.transform.delta.layout.Field.Kind;
import entropio.internal.transform.delta.layout.Periods;
import entropio.internal.transform.delta.layout.RecordLayout;
import entropio.internal.transform.delta.layout.Residuals;
import java.util.ArrayList;
import java.util.List;

/**
 * The channels of the layout in force, with enough of their past for any tap. They last from run to run, and from
 * block to block, until a run brings another layout.
 */
final class Channels {
    /** The most values in a run, and in a row. */
    static final int MAX_RUN_VALUES = 1 << 15;

    private static final int BYTES_PER_VALUE = Long.BYTES + Integer.BYTES + 1;
    private static final int SCALE_BITS = 6;

    /** By their numbers in a payload. */
    private static final List<Kind> KINDS = List.of(Kind.SIGNED, Kind.UNSIGNED, Kind.FLOAT);

    private final MemoryBudget budget;
    private List<Channel> list = List.of();
    private int recordSize;
    private int row;

    /** The length of each channel's arrays. */
    private int capacity;

    /** Where the run's values start and end in them. At least {@link #reach} earlier ones lie before. */
    private int from;

    private int to;

    Channels(MemoryBudget budget) {
        this.budget = budget;
    }

    /** A row is no longer than the run that brings it, and a run no longer than its block. */
    static long memoryNeeded(int maxBlockLength) {
        long values = Math.min(MAX_RUN_VALUES, maxBlockLength);
        long past = Tap.MAX_UP * values + Tap.MAX_LEFT * Math.min(RecordLayout.MAX_FIELDS, values);
        // One channel's old arrays are held while its new ones are filled.
        return 2 * BYTES_PER_VALUE * (past + past / 2 + values) + (1 << 10) * Math.min(RecordLayout.MAX_FIELDS, values);
    }

    int size() {
        return list.size();
    }

    Channel get(int index) {
        return list.get(index);
    }

    int recordSize() {
        return recordSize;
    }

    /** The records in a row, or 0. */
    int row() {
        return row;
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }

    void clear() {
        budget.release((long) BYTES_PER_VALUE * capacity * list.size());
        list = List.of();
        capacity = 0;
    }

    /** Begins a layout, with a first run of {@code count} records. Each channel's past is yet to be filled. */
    void replace(List<Channel> channels, int row, int count) {
        clear();
        this.list = channels;
        this.row = row;
        this.recordSize =
                channels.stream().mapToInt(channel -> channel.field.width()).sum();
        this.to = reach();
        resize(to + count);
        nextRun(count);
    }

    /** Moves on to a run of {@code count} records. The past is moved only after half its length, at the least. */
    void nextRun(int count) {
        if (to + count > capacity) {
            int reach = reach();
            for (Channel channel : list) {
                channel.moveToStart(to - reach, reach);
            }
            to = reach;
            if (reach + reach / 2 + count > capacity) {
                resize(reach + reach / 2 + count);
            }
        }
        from = to;
        to += count;
    }

    /** Writes the layout, before its first run. */
    void write(BitPacker out) {
        out.writeGolomb(list.size() - 1, 0);
        out.writeGolomb(row, 0);
        for (int index = 0; index < list.size(); index++) {
            Channel channel = list.get(index);
            boolean asBefore = index > 0
                    && channel.field.equals(get(index - 1).field)
                    && channel.zeroBits == get(index - 1).zeroBits;
            out.write(asBefore ? 1 : 0, 1);
            if (!asBefore) {
                out.writeGolomb(Field.WIDTHS.indexOf(channel.field.width()), 1);
                out.writeGolomb(KINDS.indexOf(channel.field.kind()), 0);
                out.write(channel.field.bigEndian() ? 1 : 0, 1);
                out.writeGolomb(channel.zeroBits, 0);
            }
            WideNumbers.write(out, Residuals.fold(channel.values[0]));
            out.write(channel.scale / Slots.OCTAVE, SCALE_BITS);
        }
    }

    /** Reads a layout, and begins its first run, of {@code count} records. */
    void read(BitUnpacker in, int count, int bytesLeft) throws CorruptDataException {
        int size = 1 + WideNumbers.readUpTo(in, 0, RecordLayout.MAX_FIELDS - 1, "a record's number of fields");
        int newRow = WideNumbers.readUpTo(in, 0, count, "a row's length");
        if (newRow != 0 && newRow < Periods.MIN_ROW) {
            throw new CorruptDataException("a row's length is out of range");
        }
        List<Channel> channels = new ArrayList<>();
        long[] pasts = new long[size];
        int newRecordSize = 0;
        for (int index = 0; index < size; index++) {
            Channel channel;
            if (in.read(1) == 0) {
                channel = readChannel(in);
            } else if (index > 0) {
                channel = new Channel(channels.get(index - 1).field, channels.get(index - 1).zeroBits);
            } else {
                throw new CorruptDataException("a record's first field repeats none");
            }
            pasts[index] = Residuals.unfold(WideNumbers.read(in));
            channel.scale = in.read(SCALE_BITS) * Slots.OCTAVE;
            channels.add(channel);
            newRecordSize += channel.field.width();
        }
        requireFit(count, size, newRecordSize, bytesLeft);
        replace(channels, newRow, count);
        for (int index = 0; index < size; index++) {
            get(index).fillPast(from, pasts[index]);
        }
    }

    static void requireFit(int count, int channels, int recordSize, int bytesLeft) throws CorruptDataException {
        if (count > MAX_RUN_VALUES / channels || count > bytesLeft / recordSize) {
            throw new CorruptDataException("a run of numbers is too long");
        }
    }

    private static Channel readChannel(BitUnpacker in) throws CorruptDataException {
        int width = Field.WIDTHS.get(WideNumbers.readUpTo(in, 1, Field.WIDTHS.size() - 1, "a field's width"));
        Kind kind = KINDS.get(WideNumbers.readUpTo(in, 0, KINDS.size() - 1, "a field's kind"));
        Field field = new Field(width, kind, in.read(1) == 1);
        return new Channel(field, WideNumbers.readUpTo(in, 0, Byte.SIZE * width - 1, "a field's number of zero bits"));
    }

    private int reach() {
        return Tap.MAX_UP * row + Tap.MAX_LEFT;
    }

    private void resize(int length) {
        budget.claim((long) BYTES_PER_VALUE * (length - capacity) * list.size());
        capacity = length;
        for (Channel channel : list) {
            channel.resize(length);
        }
    }
}
