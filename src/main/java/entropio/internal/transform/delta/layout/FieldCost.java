package entropio.internal.transform.delta.layout;

/** Estimates what numbers cost once they are predicted, from a few of them. Serves one thread at a time. */
final class FieldCost {
    /** Costs are in these parts of a bit. */
    static final int BIT = 16;

    /** The most values that one estimate looks at. */
    static final int MAX_COUNT = 256;

    /** The first values only serve to predict the others. */
    static final int WARM_UP = 2;

    /** What a bell-shaped residual's entropy exceeds its mean length by. */
    private static final int SPREAD = 3 * BIT / 2;

    /** Breaks ties towards fewer, wider fields. */
    private static final int FIELD_PENALTY = BIT / 4;

    /** A field that starts at the zero top byte of the true field before it seems to have low zero bits. */
    private static final int ZERO_BITS_PENALTY = BIT / 8;

    /** A field of pure noise is more likely the low part of a wider one. */
    private static final int NOISE_PENALTY = BIT;

    /** One smooth channel, read as two, has a small side too. */
    private static final int SIDE_PENALTY = BIT / 2;

    private final long[] others = new long[MAX_COUNT];
    private final long[] values = new long[MAX_COUNT];

    /** The cost of one record, as a mean over {@code count > WARM_UP} of them. */
    int ofRecord(RecordLayout layout, byte[] data, int offset, int count) {
        int cost = 0;
        int at = offset;
        for (Field field : layout.fields()) {
            int alone = ofField(field, data, at, layout.size(), count);
            boolean isSecondOfPair = at > offset && layout.channels() == 2 && layout.isUniform();
            cost += isSecondOfPair ? Math.min(alone, ofSide(field, data, offset, layout.size(), count)) : alone;
            at += field.width();
        }
        return cost;
    }

    /** The cost of one value, by the better of first and second differences. */
    int ofField(Field field, byte[] data, int offset, int stride, int count) {
        field.getAll(data, offset, stride, values, 0, count);
        return ofValues(field, count);
    }

    /** The cost of what the second of two channels adds to the first, as in stereo sound. */
    private int ofSide(Field field, byte[] data, int offset, int stride, int count) {
        field.getAll(data, offset, stride, others, 0, count);
        field.getAll(data, offset + field.width(), stride, values, 0, count);
        for (int i = 0; i < count; i++) {
            values[i] -= others[i];
        }
        return ofValues(field, count) + SIDE_PENALTY;
    }

    private int ofValues(Field field, int count) {
        long[] sample = values;
        int spare = Long.SIZE - Byte.SIZE * field.width();
        long previous = sample[1] << spare;
        long previousStep = previous - (sample[0] << spare);
        long used = previous;
        // The sums for both orders run side by side, in halves of a word.
        int lengths = 0;
        int nonZero = 0;
        for (int i = WARM_UP; i < count; i++) {
            long value = sample[i] << spare;
            long step = value - previous;
            long first = Residuals.fold(step >> spare);
            long second = Residuals.fold((step - previousStep) >> spare);
            lengths += Residuals.length(first) | Residuals.length(second) << Short.SIZE;
            nonZero += isNonZero(first) | isNonZero(second) << Short.SIZE;
            used |= value;
            previous = value;
            previousStep = step;
        }
        int zeroBits = used == 0 ? 0 : Long.numberOfTrailingZeros(used) - spare;
        int residuals = count - WARM_UP;
        int firstOrder = costOf((char) lengths, (char) nonZero, residuals, zeroBits);
        int secondOrder = costOf(lengths >>> Short.SIZE, nonZero >>> Short.SIZE, residuals, zeroBits);
        int stored = BIT * (Byte.SIZE * field.width() - zeroBits) + NOISE_PENALTY;
        return Math.min(stored, Math.min(firstOrder, secondOrder) / residuals)
                + FIELD_PENALTY
                + (zeroBits < Byte.SIZE ? 0 : penaltyForZeroByte(field));
    }

    /** In three bytes, a low zero byte is more likely true: sound of 16 bits that was saved with 24. */
    private static int penaltyForZeroByte(Field field) {
        return field.width() == 3 ? -FIELD_PENALTY : FIELD_PENALTY + ZERO_BITS_PENALTY;
    }

    /** A mix of zeros and others costs up to a bit more for each value, to tell them apart. */
    private static int costOf(int lengths, int nonZero, int count, int zeroBits) {
        return BIT * lengths + (SPREAD - BIT * zeroBits) * nonZero + 3 * BIT * nonZero * (count - nonZero) / count;
    }

    private static int isNonZero(long value) {
        return (int) ((value | -value) >>> 63);
    }
}
