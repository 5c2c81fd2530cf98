package entropio.internal.transform.lz;

/** Which instance of the codec each part goes to. */
final class Slots {
    static final int LITERALS = 0;
    static final int TOKENS = 1;
    static final int RUNS = 2;
    static final int LENGTHS = 3;
    static final int OFFSETS = 4;

    /** How many there are when no part is split. */
    static final int UNSPLIT = 5;

    static final int SPLIT_LITERALS = UNSPLIT;
    static final int SPLIT_OFFSETS = SPLIT_LITERALS + SplitPart.CLASSES;
    static final int ALL = SPLIT_OFFSETS + SplitPart.CLASSES;

    private Slots() {}
}
