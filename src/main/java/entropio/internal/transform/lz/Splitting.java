package entropio.internal.transform.lz;

/**
 * Which parts a writer makes a {@link SplitPart} of, where they are long. That makes them smaller, and slower to read.
 *
 * @param stepsPerSavedBit literals are split only if that saves a bit for so many literals and sequences
 */
record Splitting(boolean literals, boolean offsets, int stepsPerSavedBit) {
    static final Splitting NONE = new Splitting(false, false, 0);
}
