package entropio.internal.codec.pairs;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.bits.ByteHistogram;
import entropio.internal.bits.SymbolSet;
import entropio.internal.codec.prefix.CanonicalCode;
import entropio.internal.codec.prefix.CodewordLanes;
import entropio.internal.codec.prefix.HuffmanBuilder;
import entropio.internal.codec.prefix.LengthTable;
import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;

/**
 * Codes a segment with a Huffman code on its pairs of bytes. Pairs are numbered over only the k byte values that
 * occur, so the tables have k^2 entries: for text, a tenth of all pairs.
 */
final class PairCoder {
    static final int SEGMENT_LENGTH = 256 << 10;

    /** No Huffman code for a segment's pairs is deeper, and two codewords fit one load or store. */
    static final int MAX_LENGTH = 24;

    /** An upper bound on the heap of the tables that do not grow with the number of pairs. */
    static final int OWN_MEMORY = ByteHistogram.MEMORY + (2 << 10);

    private final MemoryBudget budget;
    private final ByteHistogram histogram = new ByteHistogram();
    private final LengthTable table;
    private final CanonicalCode canonical = new CanonicalCode();
    private final PairDecoder decoder;

    /** The byte values that occur, ascending. */
    private final int[] values = new int[256];

    /** By byte value, its place among them. */
    private final byte[] ranks = new byte[256];

    /** By pair, first its count, and later its codeword, first bit lowest, above a byte of length. */
    private int[] pairs = new int[0];

    PairCoder(MemoryBudget budget) {
        this.budget = budget;
        table = new LengthTable(MAX_LENGTH, budget);
        decoder = new PairDecoder(budget);
    }

    /** {@return an upper bound on the heap that an instance holds} */
    static long memoryNeeded(int blockSize) {
        long values = Math.min(256, blockSize);
        long distinctPairs = Math.min(1 << 16, blockSize / 2);
        return (64 << 10)
                + 12 * LengthTable.roundUp((int) (values * values))
                + HuffmanBuilder.BYTES_PER_SYMBOL * distinctPairs;
    }

    /**
     * Writes at {@code start}, which is below {@code limit}, and returns the end. Any result of {@code limit} or more
     * means that the segment did not fit. The payload has the usual slack after the limit.
     */
    int encode(byte[] data, int offset, int length, byte[] payload, int start, int limit) {
        BitPacker out = new BitPacker(payload, start);
        int evenLength = length & -2;
        if (evenLength < length) {
            out.write(data[offset + evenLength] & 0xFF, Byte.SIZE);
        }
        if (evenLength == 0) {
            return out.end();
        }
        int k = SymbolSet.collect(histogram.count(data, offset, evenLength), 256, values);
        SymbolSet.write(values, k, 256, out);
        countPairs(data, offset, offset + evenLength, k);
        table.write(pairs, k * k, out);
        if (table.size() == 1) {
            return out.end();
        }
        if (CodewordLanes.wholeBytes(out.bitPosition() + assignCodewords()) >= limit) {
            return limit;
        }
        writePairs(data, offset, offset + evenLength, k, out);
        return out.end();
    }

    /** Reads from {@code start <= payloadLength}, and returns the end, which is not past the payload's. */
    int decode(byte[] payload, int start, int payloadLength, byte[] data, int offset, int length)
            throws CorruptDataException {
        BitUnpacker in = new BitUnpacker(payload, start, payloadLength);
        int evenLength = length & -2;
        if (evenLength < length) {
            data[offset + evenLength] = (byte) in.read(Byte.SIZE);
        }
        if (evenLength == 0) {
            return in.end();
        }
        int k = SymbolSet.read(in, 256, values);
        table.read(in, k * k, evenLength / 2);
        decoder.load(table, values, k);
        return CodewordLanes.wholeBytes(
                decoder.decode(payload, in.bitPosition(), payloadLength, data, offset, evenLength));
    }

    private void countPairs(byte[] data, int from, int to, int k) {
        for (int rank = 0; rank < k; rank++) {
            ranks[values[rank]] = (byte) rank;
        }
        if (pairs.length < k * k) {
            budget.claim((long) Integer.BYTES * (LengthTable.roundUp(k * k) - pairs.length));
            pairs = new int[LengthTable.roundUp(k * k)];
        }
        Arrays.fill(pairs, 0, k * k, 0);
        for (int i = from; i < to; i += 2) {
            pairs[pairAt(data, i, k)]++;
        }
    }

    /** Replaces the counts by codewords, and returns the bits that they will take. */
    private int assignCodewords() {
        int[] symbols = table.symbols();
        int[] lengths = table.lengths();
        canonical.start(lengths, table.size());
        int bits = 0;
        for (int i = 0; i < table.size(); i++) {
            int length = lengths[i];
            bits += pairs[symbols[i]] * length;
            pairs[symbols[i]] = Integer.reverse(canonical.next(length)) >>> -length << Byte.SIZE | length;
        }
        return bits;
    }

    private void writePairs(byte[] data, int from, int to, int k, BitPacker out) {
        int i = from;
        for (; i < to - 3; i += 4) {
            int first = pairs[pairAt(data, i, k)];
            int second = pairs[pairAt(data, i + 2, k)];
            // A shift heeds only the low six bits of its distance, so an entry serves as its own length.
            out.write(first >>> Byte.SIZE | (long) (second >>> Byte.SIZE) << first, (first + second) & 0xFF);
        }
        if (i < to) {
            int last = pairs[pairAt(data, i, k)];
            out.write(last >>> Byte.SIZE, last & 0xFF);
        }
    }

    private int pairAt(byte[] data, int i, int k) {
        return (ranks[data[i] & 0xFF] & 0xFF) * k + (ranks[data[i + 1] & 0xFF] & 0xFF);
    }
}
