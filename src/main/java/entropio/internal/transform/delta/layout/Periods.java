package entropio.internal.transform.delta.layout;

import entropio.internal.bits.Unaligned;
import java.util.Arrays;

/** Finds the distances at which bytes resemble earlier ones: the size of a record, and the length of an image's row. */
public final class Periods {
    /** The bytes that {@link #unlikeness} compares. */
    static final int WINDOW = 64;

    /** The shortest row, in records. */
    public static final int MIN_ROW = 8;

    /** A first pass looks at few places, and keeps this many rows for a closer look. */
    private static final int FINALISTS = 12;

    private static final int ROUGH_PLACES = 48;
    private static final int CLOSE_PLACES = 512;

    /** In fewer bytes the search takes longer than all else, so a row must be narrow or one of many. */
    private static final int SHORT_STRETCH = 128 << 10;

    private static final int NARROW_ROW = 512;
    private static final int MANY_ROWS = 32;

    private Periods() {}

    /** How many bits differ between the window at {@code offset} and the one {@code lag} bytes later. */
    static int unlikeness(byte[] data, int offset, int lag) {
        int bits = 0;
        for (int at = offset; at < offset + WINDOW; at += Long.BYTES) {
            bits += unlikenessOfWords(data, at, at + lag);
        }
        return bits;
    }

    /** A carry or a change of sign flips a run of bits, which counts as little as one or two. */
    private static int unlikenessOfWords(byte[] data, int one, int other) {
        long differing = Unaligned.getLongLE(data, one) ^ Unaligned.getLongLE(data, other);
        return Long.bitCount(differing ^ (differing >>> 1));
    }

    /**
     * The number of records, up to {@code most}, after which a stretch resembles itself about as much as neighbours
     * do, and more than at half that distance; or 0.
     *
     * @param known a row to look at in any case, or 0
     * @param search whether to look for others
     */
    public static int findRow(
            RecordLayout layout, byte[] data, int offset, int length, int most, int known, boolean search) {
        int size = layout.size();
        int longest = Math.min(most, length / size / 3);
        if (longest < MIN_ROW) {
            return 0;
        }
        int[] places = busyPlaces(data, offset + longest * size, offset + length, size);
        if (places.length < ROUGH_PLACES) {
            return 0;
        }
        int sought =
                length < SHORT_STRETCH ? Math.min(longest, Math.max(NARROW_ROW, length / size / MANY_ROWS)) : longest;
        int[] finalists = search ? roughlyBestRows(data, places, size, sought) : new int[0];
        // The first or last field of a pixel may be a constant opacity.
        int middle = layout.channels() / 2;
        Field field = layout.fields().get(middle);
        int fieldOffset = layout.offsetOf(middle);
        int best = 0;
        long byNeighbours = Math.min(
                distance(field, data, places, fieldOffset, size), bend(field, data, places, fieldOffset, size));
        // A row may do up to a bit worse at each place, since the two together do better than either.
        long least = byNeighbours + Math.min(byNeighbours / 4, places.length);
        for (int i = -1; i < finalists.length; i++) {
            int row = i < 0 ? known : finalists[i];
            if (row >= MIN_ROW && row <= longest) {
                long distance = distance(field, data, places, fieldOffset, row * size);
                long halfway = distance(field, data, places, fieldOffset, (row / 2 - 1) * size);
                if (distance < least && distance + places.length / 2 < halfway) {
                    least = distance;
                    best = row;
                }
            }
        }
        return best;
    }

    /** Starts of records that differ from the record before, spread over a range that starts with a record. */
    private static int[] busyPlaces(byte[] data, int from, int to, int size) {
        int[] places = new int[CLOSE_PLACES];
        int records = (to - from - Long.BYTES) / size - 1;
        int count = 0;
        for (int i = 0; i < Math.min(CLOSE_PLACES, records); i++) {
            int place = from + size * Scatter.below(records, i);
            places[count] = place;
            count += Integer.signum(unlikenessOfWords(data, place, place - size));
        }
        return Arrays.copyOf(places, count);
    }

    private static int[] roughlyBestRows(byte[] data, int[] places, int size, int longest) {
        int[] scores = new int[longest + 1];
        for (int i = 0; i < ROUGH_PLACES; i++) {
            int place = places[i];
            for (int row = MIN_ROW; row <= longest; row++) {
                scores[row] += unlikenessOfWords(data, place, place - row * size);
            }
        }
        return lowest(scores, MIN_ROW, longest + 1, FINALISTS);
    }

    /** The indexes of the lowest scores in a range, the lowest first, and zeros if the range is shorter. */
    static int[] lowest(int[] scores, int from, int to, int count) {
        int[] indexes = new int[count];
        for (int index = from; index < to; index++) {
            int rank = count;
            while (rank > 0 && (indexes[rank - 1] == 0 || scores[index] < scores[indexes[rank - 1]])) {
                rank--;
            }
            if (rank < count) {
                System.arraycopy(indexes, rank, indexes, rank + 1, count - rank - 1);
                indexes[rank] = index;
            }
        }
        return indexes;
    }

    /** The summed lengths of the differences between a field at each place and {@code lag} bytes before. */
    private static long distance(Field field, byte[] data, int[] places, int fieldOffset, int lag) {
        long bits = 0;
        for (int place : places) {
            int at = place + fieldOffset;
            bits += lengthOf(field, field.get(data, at) - field.get(data, at - lag));
        }
        return bits;
    }

    /** The same for second differences. They are small in sound, whose pitch would otherwise pass for a row. */
    private static long bend(Field field, byte[] data, int[] places, int fieldOffset, int size) {
        long bits = 0;
        for (int place : places) {
            int at = place + fieldOffset;
            bits += lengthOf(
                    field, field.get(data, at) - 2 * field.get(data, at - size) + field.get(data, at - 2 * size));
        }
        return bits;
    }

    private static int lengthOf(Field field, long difference) {
        int spare = Long.SIZE - Byte.SIZE * field.width();
        return Residuals.length(Residuals.fold(difference << spare >> spare));
    }
}
