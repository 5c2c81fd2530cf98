package entropio.internal.transform.delta.layout;

import org.jspecify.annotations.Nullable;

/**
 * A piece of a block: whole records of one layout, or bytes that are not numbers.
 *
 * @param offset from the start of the block
 * @param layout null for bytes that are not numbers
 * @param estimate its coded length, roughly
 * @param estimateAsBytes the same if it were not taken for numbers
 */
public record Stretch(int offset, int length, @Nullable RecordLayout layout, int estimate, int estimateAsBytes) {
    private static final int AMPLE_SAVING = 1 << 10;

    static Stretch ofBytes(int offset, int length, int estimate) {
        return new Stretch(offset, length, null, estimate, estimate);
    }

    /** Whether prediction saves an eighth or more, and that is not an eighth of nothing, as in a silence. */
    public boolean isClearlyNumbers() {
        return estimate < estimateAsBytes - Math.max(estimateAsBytes / 8, Math.min(length / 16, AMPLE_SAVING));
    }
}
