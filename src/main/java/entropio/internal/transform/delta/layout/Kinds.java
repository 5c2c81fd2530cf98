package entropio.internal.transform.delta.layout;

import entropio.internal.transform.delta.layout.Field.Kind;
import java.util.ArrayList;
import java.util.List;

/** Tells signed, unsigned and floating-point fields apart, from a sample of their values. */
public final class Kinds {
    private static final int PLACES = 64;

    /** The top seven bits of the exponent of 1, in both formats. */
    private static final int UNIT_EXPONENT = 0x3F;

    /** Measured floats lie within about 2^-40 to 2^40, and doubles well within 2^-64 to 2^64. */
    private static final int FLOAT_REACH = 20;

    private static final int DOUBLE_REACH = 4;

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
        for (int i = 0; i < places; i++) {
            long value = field.get(data, offset + stride * Scatter.below(count, i)) << spare;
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
        if (nearZero != nearMiddle) {
            return nearZero > nearMiddle ? Kind.SIGNED : Kind.UNSIGNED;
        }
        return field.kind() == Kind.FLOAT && others > 0 ? Kind.SIGNED : field.kind();
    }
}
