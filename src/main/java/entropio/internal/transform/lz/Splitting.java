package entropio.internal.transform.lz;

/** Which parts a writer makes a {@link SplitPart} of, where they are long. That makes them smaller, and slower to read. */
record Splitting(boolean literals, boolean offsets) {
    static final Splitting NONE = new Splitting(false, false);
}
