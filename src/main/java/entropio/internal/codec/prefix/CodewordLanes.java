package entropio.internal.codec.prefix;

import entropio.error.CorruptDataException;

/**
 * The layout of a span of codewords. A decoder cannot start on a codeword before it knows the length of the last, so
 * a long span is cut into lanes, which the processor decodes side by side.
 *
 * <p>A short span is its codewords, from whatever bit comes next. A long one starts at a whole byte with the sizes of
 * all lanes but the last, and each lane starts at a whole byte too. Places in a payload are counted in bits.
 */
public final class CodewordLanes {
    public static final int COUNT = 4;

    /** The shortest span that is cut into lanes. */
    public static final int SPLIT_FROM = 2048;

    /** The bytes that the lanes' sizes take. */
    public static final int HEADER_SIZE = Short.BYTES * (COUNT - 1);

    private CodewordLanes() {}

    /** {@return the offset of the first whole byte at or after a bit} */
    public static int wholeBytes(int bit) {
        return (bit + 7) >>> 3;
    }

    /** Checks that what was decoded ends in the last byte before {@code end}. */
    public static void requireEnd(int bit, int end) throws CorruptDataException {
        if (wholeBytes(bit) != end) {
            throw new CorruptDataException("the codewords do not end where their bytes do");
        }
    }
}
