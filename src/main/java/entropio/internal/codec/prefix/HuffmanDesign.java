package entropio.internal.codec.prefix;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;

/** The best canonical code whose every codeword is decoded by one lookup, sent as its lengths. */
final class HuffmanDesign implements CodeDesign {
    static final int MAX_LENGTH = DecodingTable.INDEX_BITS;

    private final LengthTable table = new LengthTable(MAX_LENGTH);
    private final Codebook code = new Codebook();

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
