package entropio.internal.codec.prefix;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.bits.CountTable;
import entropio.internal.construction.LongWeights;
import entropio.internal.memory.MemoryBudget;

/**
 * A code that both sides construct from the segment's rounded counts.
 *
 * <p>Those add up to at most 2^17, so every codeword fits a {@link Codebook}. Shannon's are at most 17 bits long and
 * Elias's 18. Each of Fano's cuts leaves a group of several symbols at most two thirds of the weight, which makes 28.
 */
abstract class CountedDesign implements PrefixDesign {
    /** An upper bound on the heap of the lengths, and of the tables that a construction on 256 weights makes. */
    private static final int CONSTRUCTION_MEMORY = 10 << 10;

    private final CountTable table = new CountTable();
    private final LongWeights weights = new LongWeights();
    private final int[] lengths;
    private final Codebook code;

    CountedDesign(MemoryBudget budget) {
        budget.claim(CountTable.MEMORY + Codebook.MEMORY + CONSTRUCTION_MEMORY);
        lengths = new int[256];
        code = new Codebook();
    }

    /** Fills {@code lengths} by symbol, and leaves the codewords in {@code weights}. */
    abstract void construct(LongWeights weights, int[] lengths);

    @Override
    public final Codebook write(int[] counts, BitPacker out) {
        table.write(counts, out);
        return build();
    }

    @Override
    public final Codebook read(BitUnpacker in, int length) throws CorruptDataException {
        table.read(in, length);
        return build();
    }

    private Codebook build() {
        construct(weights.of(table.counts(), 256), lengths);
        code.start(table.symbols(), table.size());
        for (int i = 0; i < table.size(); i++) {
            int symbol = table.symbols()[i];
            code.set(symbol, (int) weights.codeword(symbol), lengths[symbol]);
        }
        return code;
    }
}
