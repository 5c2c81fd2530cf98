package entropio.internal.codec.prefix;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.memory.MemoryBudget;

/** The best canonical code whose every codeword is decoded by one lookup, sent as its lengths. */
final class HuffmanDesign implements PrefixDesign {
    static final int MAX_LENGTH = DecodingTable.INDEX_BITS;

    private final LengthTable table;
    private final Codebook code;

    HuffmanDesign(MemoryBudget budget) {
        budget.claim(Codebook.MEMORY);
        code = new Codebook();
        table = new LengthTable(MAX_LENGTH, budget);
    }

    @Override
    public Codebook write(int[] counts, BitPacker out) {
        table.write(counts, 256, out);
        code.setCanonical(table.symbols(), table.lengths(), table.size());
        return code;
    }

    @Override
    public Codebook read(BitUnpacker in, int length) throws CorruptDataException {
        table.read(in, 256, 256);
        code.setCanonical(table.symbols(), table.lengths(), table.size());
        return code;
    }
}
