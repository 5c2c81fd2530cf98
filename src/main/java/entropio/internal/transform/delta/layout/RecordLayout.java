package entropio.internal.transform.delta.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * Fields that follow each other without gaps, again and again. The values of one field make up a channel.
 *
 * @param size the sum of the fields' widths
 */
public record RecordLayout(List<Field> fields, int size) {
    public static final int MAX_FIELDS = 256;

    public static RecordLayout of(List<Field> fields) {
        requireFieldCount(fields.size());
        int size = 0;
        for (Field field : fields) {
            size += field.width();
        }
        return new RecordLayout(List.copyOf(fields), size);
    }

    static void requireFieldCount(long count) {
        if (count < 1 || count > MAX_FIELDS) {
            throw new IllegalArgumentException("a layout has 1 to " + MAX_FIELDS + " fields, not " + count);
        }
    }

    public RecordLayout times(int count) {
        requireFieldCount((long) count * fields.size());
        List<Field> repeated = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            repeated.addAll(fields);
        }
        return of(repeated);
    }

    public int channels() {
        return fields.size();
    }

    /** Where the field with that index starts in a record. */
    int offsetOf(int index) {
        return fields.stream().limit(index).mapToInt(Field::width).sum();
    }

    /** Whether it is one channel, or two that differ in their kind at most. */
    boolean isMonoOrStereo() {
        return channels() == 1 || (channels() == 2 && isUniform());
    }

    /** Whether all fields differ in their kind at most. */
    boolean isUniform() {
        Field first = fields.get(0);
        return fields.stream().allMatch(field -> field.withKind(first.kind()).equals(first));
    }
}
