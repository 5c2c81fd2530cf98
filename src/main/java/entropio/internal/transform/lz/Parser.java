package entropio.internal.transform.lz;

/** Chooses a block's matches, from an index of the window that it keeps itself. */
interface Parser {
    /** Bytes that are passed over are indexed at one place in this many, which is enough to find a long repeat. */
    int SPARSE_STRIDE = 32;

    /** The most places in one call of a quick parser's loop, which passes at least four with each match that it queues.
     * Many short calls have it compiled soon, and whole. */
    int STINT = 4 * Sequences.MAX_QUEUED;

    /** Empties the index, and sizes it for about {@code 2^historyLog} bytes, or as many as it ever serves. */
    void clear(int historyLog);

    /** Indexes every {@code stride}th place of the window in a range, without parsing. */
    void index(int from, int to, int stride);

    /** Finds matches in the window from {@code start} to its end, and indexes those bytes. */
    void parse(int start, Sequences out);
}
