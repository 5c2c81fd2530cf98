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
    static Stretch ofBytes(int offset, int length, int estimate) {
        return new Stretch(offset, length, null, estimate, estimate);
    }

    /** Whether prediction saves an eighth or more. */
    public boolean isClearlyNumbers() {
        return estimate < estimateAsBytes - estimateAsBytes / 8;
    }
}
