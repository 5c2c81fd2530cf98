package entropio.internal.transform.delta;

import entropio.internal.memory.Buffers;
import entropio.internal.transform.delta.layout.Field;
import entropio.internal.transform.delta.layout.Field.Kind;

/** One field's recent values, and all else that writer and reader remember of it. */
final class Channel {
    final Field field;

    /** How many low bits are zero in each of its fields. */
    final int zeroBits;

    /** How many of a long's bits a value does not need. */
    final int spare;

    /** Two's complement numbers, in the order of the fields that they stand for. {@link Channels} says where. */
    long[] values = {};

    /** The bucket of each value's residual. */
    byte[] buckets = Buffers.EMPTY;

    Predictor predictor = Predictor.PREVIOUS;

    /** How slowly {@link #scale} moves, or {@link Slots#NO_SCALE}. */
    int inertia = Slots.NO_SCALE;

    /** A moving average of the buckets; see {@link Slots}. */
    int scale;

    /** The last eight buckets, a byte each. While it is 0, zeros are coded in runs. */
    long recent = 1;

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
