package entropio.internal.codec;

/** What a codec carries from one block to the next. */
public enum Learning {
    /** Nothing: each payload holds its own table. */
    NONE,
    /** How often each byte value occurs. */
    FREQUENCIES,
    /** What follows what. */
    CONTEXTS
}
