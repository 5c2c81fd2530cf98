package entropio.internal.codec.prefix;

import entropio.internal.construction.HuffmanLengths;
import entropio.internal.construction.LongWeights;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.memory.Reservation;

/** Runs Huffman's construction on just the symbols that occur, so that its time follows their number. */
public final class HuffmanBuilder {
    /** An upper bound on the heap for each symbol: its count, two sorted lists, two nodes' links and three weights. */
    public static final int BYTES_PER_SYMBOL = 48;

    private final Reservation reservation;
    private final LongWeights weights = new LongWeights();
    private final HuffmanLengths huffman = new HuffmanLengths();
    private int[] listedCounts = new int[0];

    public HuffmanBuilder(MemoryBudget budget) {
        reservation = new Reservation(budget);
    }

    /** Sets {@code lengths[i]} to the length of {@code symbols[i]} in the best code within the limit. */
    public void build(int[] counts, int[] symbols, int size, int maxLength, int[] lengths) {
        reservation.growTo((long) BYTES_PER_SYMBOL * size);
        if (listedCounts.length < size) {
            listedCounts = new int[Math.min(2 * size, symbols.length)];
        }
        for (int i = 0; i < size; i++) {
            listedCounts[i] = counts[symbols[i]];
        }
        huffman.limited(weights.of(listedCounts, size), 2, maxLength, lengths);
    }
}
