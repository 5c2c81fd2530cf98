package entropio.theory;

/** The narrowest class that a code belongs to. From {@link #NON_SINGULAR} on, each lies within the one before. */
public enum CodeClass {
    /** Two symbols have the same codeword. */
    SINGULAR,
    /** The codewords differ, but some string has two parsings. */
    NON_SINGULAR,
    /** No string has two parsings, but a codeword starts another, so a decoder must look ahead. */
    UNIQUELY_DECODABLE,
    /** No codeword starts another. Also called instantaneous. */
    PREFIX;

    /** {@return whether no string has two parsings, as holds for prefix codes too} */
    public boolean isUniquelyDecodable() {
        return this == UNIQUELY_DECODABLE || this == PREFIX;
    }
}
