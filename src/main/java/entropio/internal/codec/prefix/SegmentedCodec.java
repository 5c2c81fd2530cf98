package entropio.internal.codec.prefix;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.codec.BlockCodec;
import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A codec that sends a block as segments, each a table and then a codeword for each byte. A segment of one value
 * needs only the table. Subclasses say which prefix code the table stands for.
 */
abstract class SegmentedCodec implements BlockCodec {
    static final int MEMORY = PrefixDesign.MEMORY
            + Segmenter.MEMORY
            + JoinedEntries.MEMORY
            + DecodingTable.MEMORY
            + CodewordReader.MEMORY;

    private final MemoryBudget budget;
    private final CodewordWriter encoder;
    private final CodewordReader decoder;
    private @Nullable PrefixDesign design;
    private @Nullable Segmenter segmenter;
    private @Nullable DecodingTable table;

    SegmentedCodec(MemoryBudget budget) {
        this.budget = budget;
        encoder = new CodewordWriter(budget);
        decoder = new CodewordReader(budget);
    }

    /** Called once, at the first block. */
    abstract PrefixDesign newDesign(MemoryBudget budget);

    @Override
    public final int encode(byte[] data, int offset, int length, byte[] payload) {
        if (segmenter == null) {
            budget.claim(Segmenter.MEMORY);
            segmenter = new Segmenter();
        }
        segmenter.startBlock();
        int end = 0;
        int done = 0;
        while (done < length) {
            int segment = segmenter.next(data, offset + done, length - done);
            BitPacker out = new BitPacker(payload, end);
            if (length - done > Segmenter.UNIT) {
                out.write((segment - 1) / Segmenter.UNIT, Segmenter.UNITS_BITS);
            }
            Codebook code = design().write(segmenter.counts(), out);
            int bit = out.bitPosition();
            int cost = code.size() == 1 ? 0 : code.costOfOwnSymbols(segmenter.counts());
            if (CodewordLanes.wholeBytes(bit + cost) >= length) {
                return length;
            }
            if (cost > 0) {
                bit = encoder.encode(code, data, offset + done, segment, payload, bit);
            }
            end = CodewordLanes.wholeBytes(bit);
            done += segment;
        }
        return end;
    }

    @Override
    public final void decode(byte[] payload, int payloadLength, byte[] data, int offset, int length)
            throws CorruptDataException {
        int end = 0;
        int done = 0;
        while (done < length) {
            BitUnpacker in = new BitUnpacker(payload, end, payloadLength);
            int segment = length - done;
            if (segment > Segmenter.UNIT) {
                segment = Math.min(segment, (in.read(Segmenter.UNITS_BITS) + 1) * Segmenter.UNIT);
            }
            Codebook code = design().read(in, segment);
            int bit = in.bitPosition();
            if (code.size() == 1) {
                Arrays.fill(data, offset + done, offset + done + segment, (byte) code.symbol(0));
            } else {
                bit = decoder.decode(tableFor(code), payload, bit, payloadLength, data, offset + done, segment);
            }
            end = CodewordLanes.wholeBytes(bit);
            done += segment;
        }
        CodewordLanes.requireEnd(8 * end, payloadLength);
    }

    private PrefixDesign design() {
        if (design == null) {
            design = newDesign(budget);
        }
        return design;
    }

    private DecodingTable tableFor(Codebook code) {
        if (table == null) {
            budget.claim(DecodingTable.MEMORY);
            table = new DecodingTable();
        }
        table.load(code);
        return table;
    }
}
