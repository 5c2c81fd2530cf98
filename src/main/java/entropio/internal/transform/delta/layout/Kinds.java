package entropio.internal.transform.delta.layout;

import entropio.internal.transform.delta.layout.Field.Kind;
import java.util.ArrayList;
import java.util.List;

/** Tells signed, unsigned and floating-point fields apart, from a sample of their values. */
public final class Kinds {
    private static final int PLACES = 64;
    private static final int CROSSINGS = 5;

    /** The top seven bits of the exponent of 1, in both formats. */
    private static final int UNIT_EXPONENT = 0x3F;

    /** Measured floats lie within about 2^-40 to 2^40, and doubles well within 2^-64 to 2^64. */
    private static final int FLOAT_REACH = 20;

    private static final int DOUBLE_REACH = 4;

    /** One kind needs over so many times the evidence for the other. */
    private static final int LOPSIDED = 6;

    private Kinds() {}

    /** The layout with the kinds that suit {@code count} records. */
    public static RecordLayout refine(RecordLayout layout, byte[] data, int offset, int count) {
        List<Field> fields = new ArrayList<>();
        int at = offset;
        for (Field field : layout.fields()) {
            fields.add(field.withKind(of(field, data, at, layout.size(), count)));
            at += field.width();
        }
        return RecordLayout.of(fields);
    }

    /** The kind that suits {@code count} values; the field's own where they do not tell. */
    public static Kind of(Field field, byte[] data, int offset, int stride, int count) {
        int places = Math.min(PLACES, count - 1);
        int spare = Long.SIZE - Byte.SIZE * field.width();
        int floats = 0;
        int others = 0;
        int nearZero = 0;
        int nearMiddle = 0;
        // A record with the top bit clear, and one with it set.
        int clear = -1;
        int set = -1;
        int crossings = 0;
        int votes = 0;
        for (int i = 0; i < places; i++) {
            int record = Scatter.below(count, i);
            long value = field.get(data, offset + stride * record) << spare;
            clear = value >= 0 ? record : clear;
            set = value < 0 ? record : set;
            if (clear >= 0 && set >= 0 && crossings < CROSSINGS) {
                votes += crossingBetween(field, data, offset, stride, clear, set);
                crossings++;
                clear = -1;
                set = -1;
            }
            int exponent = (int) (value >>> (Long.SIZE - Byte.SIZE)) & Byte.MAX_VALUE;
            boolean isFloat = Math.abs(exponent - UNIT_EXPONENT) <= (spare == 0 ? DOUBLE_REACH : FLOAT_REACH);
            floats += isFloat ? 1 : 0;
            others += isFloat || value == 0 ? 0 : 1;
            // Signed values pass below zero through the top quarter of the unsigned range, and unsigned ones pass
            // above their middle through the quarter before it.
            nearZero += value >> (Long.SIZE - 2) == -1 ? 1 : 0;
            nearMiddle += value >> (Long.SIZE - 2) == -2 ? 1 : 0;
        }
        if (field.width() >= Float.BYTES && floats > 4 * others) {
            return Kind.FLOAT;
        }
        if (2 * Math.abs(votes) > crossings) {
            return votes > 0 ? Kind.SIGNED : Kind.UNSIGNED;
        }
        // Loud sound fills both quarters, and dwells in the one that would mislead.
        if (Math.max(nearZero, nearMiddle) > LOPSIDED * Math.min(nearZero, nearMiddle)) {
            return nearZero > nearMiddle ? Kind.SIGNED : Kind.UNSIGNED;
        }
        return field.kind() == Kind.FLOAT && others > 0 ? Kind.SIGNED : field.kind();
    }

    /**
     * Finds neighbours between two records where the top bit changes. Returns 1 if a short step through zero does that, -1
     * if one through the middle of the unsigned range does, and otherwise 0.
     */
    private static int crossingBetween(Field field, byte[] data, int offset, int stride, int clear, int set) {
        while (Math.abs(clear - set) > 1) {
            int middle = (clear + set) >>> 1;
            if (field.get(data, offset + stride * middle) < 0) {
                set = middle;
            } else {
                clear = middle;
            }
        }
        int spare = Long.SIZE - Byte.SIZE * field.width();
        long step = (field.get(data, offset + stride * clear) - field.get(data, offset + stride * set)) << spare;
        return isShort(step) ? Long.signum(step) : 0;
    }

    /** Whether a wrapped step, at the top of a long, is within a quarter of the range. */
    static boolean isShort(long step) {
        return (step ^ (step << 1)) >= 0;
    }
}
