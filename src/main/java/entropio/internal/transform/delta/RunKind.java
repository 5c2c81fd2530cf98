package entropio.internal.transform.delta;

/** What a run holds, as a payload says it. */
final class RunKind {
    static final int BYTES = 0;

    /** Records of the layout in force. */
    static final int RECORDS = 1;

    /** A layout, and records of it. */
    static final int NEW_LAYOUT = 2;

    /** Records of the layout in force, after one that went as bytes since a block ended inside it. */
    static final int AFTER_GAP = 3;

    private RunKind() {}
}
