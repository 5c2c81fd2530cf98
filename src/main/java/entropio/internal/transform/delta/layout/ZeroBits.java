package entropio.internal.transform.delta.layout;

/** Finds low bits that are zero in every value of a channel, as where 12-bit samples lie at the top of 16. */
public final class ZeroBits {
    /** Fewer records than this may share low zeros by chance. */
    public static final int CONVINCING_RECORDS = 128;

    private ZeroBits() {}

    /** Of {@code count} values; 64 if they are all zero. */
    public static int of(Field field, byte[] data, int offset, int stride, int count) {
        long used = 0;
        for (int i = 0; i < count && (used & 1) == 0; i++) {
            used |= field.get(data, offset + i * stride);
        }
        return Long.numberOfTrailingZeros(used);
    }

    /** How many of the first records, such as the end of a file's header, lack the zeros of those that follow. */
    public static int strayRecords(RecordLayout layout, byte[] data, int offset, int count) {
        if (count < 2 * CONVINCING_RECORDS) {
            return 0;
        }
        int size = layout.size();
        int stray = 0;
        int at = offset;
        for (Field field : layout.fields()) {
            int zeros = of(field, data, at + CONVINCING_RECORDS * size, size, CONVINCING_RECORDS);
            for (int record = stray; zeros > 0 && zeros < Long.SIZE && record < CONVINCING_RECORDS; record++) {
                stray = of(field, data, at + record * size, size, 1) < zeros ? record + 1 : stray;
            }
            at += field.width();
        }
        return stray;
    }
}
