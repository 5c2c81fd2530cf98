package entropio.internal.codec.tunstall;

import entropio.error.CorruptDataException;
import entropio.internal.bits.Unaligned;
import entropio.internal.construction.TunstallTree;
import java.util.Arrays;

/**
 * Turns the numbers of words back into bytes.
 *
 * <p>A word is held as pieces of seven bytes, the last perhaps shorter. A piece is a {@code long} with its first byte
 * lowest and its length in the top byte, so one store writes it. Most words are a single piece.
 */
final class WordSpeller {
    private static final int PIECE = 7;
    private static final int LENGTH_SHIFT = PIECE * Byte.SIZE;

    /** In the entry of a longer word, this bit is set, and the rest is the word's number. */
    private static final long LONG_WORD = Long.MIN_VALUE;

    private static final long UNUSED = -1;

    private final TunstallTree tree;
    private int width;

    /** By codeword. */
    private long[] entries = new long[0];

    /** By inner node: its last piece, which is never full, and the node at which that piece starts. */
    private long[] tails = new long[0];

    private int[] tailStarts = new int[0];

    /** For a node at which a piece starts, the full piece before, and the node at which that one starts. */
    private long[] fullPieces = new long[0];

    private int[] fullStarts = new int[0];

    WordSpeller(TunstallTree tree) {
        this.tree = tree;
    }

    /** Takes up the tree as it now is. */
    void prepare(int width) {
        this.width = width;
        if (entries.length < 1 << width) {
            entries = new long[1 << width];
        }
        if (tails.length < tree.nodes()) {
            int capacity = Integer.highestOneBit(2 * tree.nodes() - 1);
            tails = new long[capacity];
            tailStarts = new int[capacity];
            fullPieces = new long[capacity];
            fullStarts = new int[capacity];
        }
        for (int node = 1; node < tree.nodes(); node++) {
            int parent = tree.nodeParent(node);
            long piece = append(tails[parent], tree.nodeLetter(node));
            boolean full = piece >>> LENGTH_SHIFT == PIECE;
            tails[node] = full ? 0 : piece;
            tailStarts[node] = full ? node : tailStarts[parent];
            fullPieces[node] = piece;
            fullStarts[node] = tailStarts[parent];
        }
        for (int leaf = 0; leaf < tree.leaves(); leaf++) {
            int parent = tree.leafParent(leaf);
            entries[leaf] = tailStarts[parent] == 0 ? append(tails[parent], tree.leafLetter(leaf)) : LONG_WORD | leaf;
        }
        Arrays.fill(entries, tree.leaves(), 1 << width, UNUSED);
    }

    private long append(long piece, int letter) {
        return piece + (1L << LENGTH_SHIFT) + ((long) tree.symbol(letter) << (Byte.SIZE * (piece >>> LENGTH_SHIFT)));
    }

    /**
     * Fills {@code data} from {@code from} up to {@code to}, from the codewords between two bit positions.
     *
     * @return the position after the last codeword read
     */
    int spell(byte[] payload, int firstBit, int bitLimit, byte[] data, int from, int to) throws CorruptDataException {
        long[] table = entries;
        int step = width;
        int mask = (1 << step) - 1;
        int bit = firstBit;
        int next = from;
        while (next < to) {
            // Three codewords are left, and room for three stores of eight bytes, each at most seven after the last.
            while (bit <= bitLimit - 3 * step && next < to - 3 * PIECE) {
                long window = Unaligned.getLongLE(payload, bit >>> 3) >>> (bit & 7);
                long first = table[(int) window & mask];
                long second = table[(int) (window >>> step) & mask];
                long third = table[(int) (window >>> step >>> step) & mask];
                if ((first | second | third) < 0) {
                    break;
                }
                next = put(third, data, put(second, data, put(first, data, next)));
                bit += 3 * step;
            }
            if (bit > bitLimit - step) {
                throw new CorruptDataException("the payload ends too soon");
            }
            next = putAny(table[Unaligned.getIntLE(payload, bit >>> 3) >>> (bit & 7) & mask], data, next, to);
            bit += step;
        }
        return bit;
    }

    private static int put(long piece, byte[] data, int at) {
        Unaligned.putLongLE(data, at, piece);
        return at + (int) (piece >>> LENGTH_SHIFT);
    }

    /** Writes a word of any length, but nothing at or past {@code to}, and returns where the word would end. */
    private int putAny(long entry, byte[] data, int at, int to) throws CorruptDataException {
        if (entry >= 0) {
            return putWithin(entry, data, at, to);
        }
        if (entry == UNUSED) {
            throw new CorruptDataException("a codeword stands for no word");
        }
        int parent = tree.leafParent((int) entry);
        int node = tailStarts[parent];
        int start = at + tree.nodeDepth(node);
        long after = append(tails[parent], tree.leafLetter((int) entry));
        int end = putWithin(after, data, start, to);
        // The pieces come last first, so each store ends with the first byte of the piece after it.
        for (; node != 0; node = fullStarts[node]) {
            long piece = fullPieces[node];
            start -= PIECE;
            if (start <= to - Long.BYTES) {
                Unaligned.putLongLE(data, start, (piece & ((1L << LENGTH_SHIFT) - 1)) | after << LENGTH_SHIFT);
            } else {
                putWithin(piece, data, start, to);
            }
            after = piece;
        }
        return end;
    }

    private static int putWithin(long piece, byte[] data, int at, int to) {
        if (at <= to - Long.BYTES) {
            return put(piece, data, at);
        }
        int end = at + (int) (piece >>> LENGTH_SHIFT);
        for (int i = at; i < Math.min(end, to); i++) {
            data[i] = (byte) (piece >>> (Byte.SIZE * (i - at)));
        }
        return end;
    }
}
