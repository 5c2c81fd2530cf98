package entropio.internal.bits;

import static entropio.internal.bits.Branchless.maskIfBelow;

import entropio.error.CorruptDataException;
import java.util.Arrays;

/**
 * A block's byte counts, rounded to squares and sent as their roots. A count is only known to within about its root
 * anyway, so the rounding costs each distinct value about a quarter of a bit, and halves the table.
 *
 * <p>After {@link #write} or {@link #read}, both sides hold the same rounded counts. They are positive exactly for
 * the values that occur, and add up to at most twice the block's length.
 */
public final class CountTable {
    /** An upper bound on the heap that an instance holds. */
    public static final int MEMORY = 3 << 10;

    private static final int ORDER_BITS = 4;

    private int[] symbols = new int[0];
    private int[] counts = new int[0];
    private int size;

    /** Rounds and writes 256 counts, of which at least one is positive and whose sum is below {@code 2^30}. */
    public void write(int[] exactCounts, BitPacker out) {
        clear();
        size = SymbolSet.collect(exactCounts, 256, symbols);
        SymbolSet.write(symbols, size, 256, out);
        int widths = 0;
        for (int i = 0; i < size; i++) {
            int root = nearestRoot(exactCounts[symbols[i]]);
            counts[symbols[i]] = root;
            widths += 32 - Integer.numberOfLeadingZeros(root - 1);
        }
        int order = Math.max(0, widths - size / 2) / size;
        out.write(order, ORDER_BITS);
        for (int i = 0; i < size; i++) {
            int root = counts[symbols[i]];
            out.writeGolomb(root - 1, order);
            counts[symbols[i]] = root * root;
        }
    }

    /** Reads the counts of a block of {@code blockLength < 2^30} bytes. */
    public void read(BitUnpacker in, int blockLength) throws CorruptDataException {
        clear();
        size = SymbolSet.read(in, 256, symbols);
        int order = in.read(ORDER_BITS);
        long total = 0;
        for (int i = 0; i < size; i++) {
            long root = in.readGolomb(order) + 1L;
            total += root * root;
            if (total > 2L * blockLength) {
                throw new CorruptDataException("the table's counts add up to more than twice the block's length");
            }
            counts[symbols[i]] = (int) (root * root);
        }
    }

    /** {@return the rounded count of each of the 256 values, in an array that the next table overwrites} */
    public int[] counts() {
        return counts;
    }

    /** {@return the values that occur, ascending, in the first {@link #size} places} */
    public int[] symbols() {
        return symbols;
    }

    /** {@return how many values occur} */
    public int size() {
        return size;
    }

    private void clear() {
        if (counts.length == 0) {
            symbols = new int[256];
            counts = new int[256];
        } else {
            Arrays.fill(counts, 0);
        }
    }

    /** The root of the nearest square, found a binary digit at a time: the greatest r with r(r - 1) below count. */
    private static int nearestRoot(int count) {
        int root = 0;
        for (int digit = 1 << ((32 - Integer.numberOfLeadingZeros(count)) / 2); digit > 0; digit >>= 1) {
            int trial = root + digit;
            root += digit & (int) maskIfBelow((long) trial * (trial - 1), count);
        }
        return root;
    }
}
