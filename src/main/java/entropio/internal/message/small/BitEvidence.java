package entropio.internal.message.small;

/**
 * What the dictionary says of the bits of a spelled byte. A context has a <em>row</em> for each half of a byte, with a
 * check and then 15 nodes, so that four bits cost one look-up. Row 0 is empty, and stands for every context that has none.
 */
interface BitEvidence {
    int ROW = 16;

    /** Where the row of a context starts. */
    int find(int context, long hash);

    /** The sum of the terms at one node of a row for each context. */
    int sum(int[] rows, int node);

    /** Takes the outcome at that node, and the error of its probability. */
    void learn(int[] rows, int node, int bit, int error);

    /** Where a hash's row starts among {@code 2^(64 - shift)}, if it has one. */
    static int row(long hash, int shift) {
        return ROW + ROW * (int) (hash >>> shift);
    }
}
