package entropio.internal.transform.delta.layout;

/**
 * A layout, and where its records start.
 *
 * @param phase the offset of any record in all the data, modulo the record's size
 */
public record Grid(RecordLayout layout, int phase) {
    static Grid through(RecordLayout layout, long recordOffset) {
        return new Grid(layout, Math.floorMod(recordOffset, layout.size()));
    }

    /** How far it is from an offset in all the data to the next record's start, which may be there. */
    public int gapAfter(long dataOffset) {
        return Math.floorMod(phase - dataOffset, layout.size());
    }
}
