package entropio.internal.transform.delta.layout;

import org.jspecify.annotations.Nullable;

/**
 * A piece of a block: whole records of one layout, or bytes that are not numbers.
 *
 * @param offset from the start of the block
 * @param layout null for bytes that are not numbers
 * @param estimate its coded length, roughly
 */
public record Stretch(int offset, int length, @Nullable RecordLayout layout, int estimate) {}
