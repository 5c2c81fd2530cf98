package entropio.internal.transform.delta;

import entropio.internal.memory.Buffers;
import entropio.internal.transform.delta.layout.Field;
import entropio.internal.transform.delta.layout.Field.Kind;
import java.util.Arrays;

/** One field's recent values, and all else that writer and reader remember of it. */
final class Channel {
    final Field field;

    /** How many low bits are zero in each of its fields. */
    final int zeroBits;

    /** How many of a long's bits a value does not need. */
    final int spare;

    /** Two's complement numbers, in the order of the fields that they stand for. {@link Channels} says where. */
    long[] values = {};

    /** The same values if they {@linkplain #isShort are short}, for vector code. */
    int[] shorts = {};

    /** The bucket of each value's residual, and then room for a group. */
    byte[] buckets = Buffers.EMPTY;

    Predictor predictor = Predictor.PREVIOUS;

    /** How slowly {@link #scale} moves, or {@link Slots#NO_SCALE}. */
    int inertia = Slots.NO_SCALE;

    /** A moving average of the buckets; see {@link Slots}. */
    int scale;

    /** Whether zeros are coded in runs, as they are after a whole group of them. */
    boolean isQuiet;

    /** For the writer alone: how many more runs keep the predictor untried, while its mean bucket stays as it was. */
    int rest;

    int restingBucket;

    Channel(Field field, int zeroBits) {
        this.field = field;
        this.zeroBits = zeroBits;
        this.spare = Long.SIZE - Byte.SIZE * field.width() + zeroBits;
    }

    /** The value that a field stands for. */
    long valueOf(long bits) {
        return reorder(bits >> zeroBits);
    }

    /** Takes {@code values[from, to)} from their fields. */
    void load(byte[] data, int offset, int stride, int from, int to) {
        field.getAll(data, offset, stride, values, from, to);
        if (!isVerbatim()) {
            for (int i = from; i < to; i++) {
                values[i] = valueOf(values[i]);
            }
        }
        copyToShorts(from, to);
    }

    /** Whether a value has 16 bits or fewer. */
    boolean isShort() {
        return spare >= Long.SIZE - Short.SIZE;
    }

    void copyToShorts(int from, int to) {
        long[] wide = values;
        int[] narrow = shorts;
        for (int i = from, end = isShort() ? to : from; i < end; i++) {
            narrow[i] = (int) wide[i];
        }
    }

    /** Whether some values seem all the same, and so tell nothing of how to predict others. */
    boolean seemsFlat(int from, int count) {
        return values[from] == values[from + count / 2] && values[from] == values[from + count - 1];
    }

    void resize(int length) {
        values = Arrays.copyOf(values, length);
        shorts = Arrays.copyOf(shorts, isShort() ? length : 0);
        buckets = Arrays.copyOf(buckets, length + Groups.SIZE);
    }

    /** Moves {@code count} values from {@code from} on to the start. */
    void moveToStart(int from, int count) {
        System.arraycopy(values, from, values, 0, count);
        System.arraycopy(buckets, from, buckets, 0, count);
        copyToShorts(0, count);
    }

    /** Makes the first {@code count} values all the same. */
    void fillPast(int count, long value) {
        Arrays.fill(values, 0, count, value);
        copyToShorts(0, count);
    }

    /** Undoes {@link #load}. */
    void store(int from, int to, long[] scratch, byte[] data, int offset, int stride) {
        if (isVerbatim()) {
            field.putAll(values, from, to, data, offset, stride);
            return;
        }
        for (int i = from; i < to; i++) {
            scratch[i - from] = reorder(values[i]) << zeroBits;
        }
        field.putAll(scratch, 0, to - from, data, offset, stride);
    }

    private boolean isVerbatim() {
        return field.kind() == Kind.SIGNED && zeroBits == 0;
    }

    /** Its own inverse. Unsigned numbers have their top bit flipped, and negative floats all the others. */
    private long reorder(long value) {
        long sign = Long.MIN_VALUE >> spare;
        return switch (field.kind()) {
            case SIGNED -> value;
            case UNSIGNED -> value ^ sign;
            case FLOAT -> value ^ (~sign & (value >> 63));
        };
    }
}
