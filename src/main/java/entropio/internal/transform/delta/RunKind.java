package entropio.internal.transform.delta;

/** What a run holds, as a payload says it. */
final class RunKind {
    static final int BYTES = 0;

    /** Records of the layout in force. */
    static final int RECORDS = 1;

    /** A layout, and records of it. */
    static final int NEW_LAYOUT = 2;

    private RunKind() {}
}
