package entropio.internal.codec.tunstall;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.bits.ByteHistogram;
import entropio.internal.bits.CountTable;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.construction.LongWeights;
import entropio.internal.construction.TunstallTree;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.memory.Reservation;
import java.util.Arrays;

/**
 * Cuts a block into the words of the Tunstall code for its counts, and sends each word's number in a fixed width.
 * docs/format/tunstall.md has the payload.
 */
public final class TunstallCodec implements BlockCodec {
    public static final CodecDescription DESCRIPTION = new CodecDescription(12, "tunstall", Learning.NONE, 256 << 10) {
        @Override
        public long memoryNeeded(ModelParameters resolved, int blockSize) {
            return BYTE_TABLES_MEMORY
                    + (MEMORY_PER_NODE << INNER_NODE_BITS)
                    + ((long) MEMORY_PER_WORD << widest(blockSize, 256));
        }

        @Override
        public BlockCodec create(ModelParameters resolved, MemoryBudget budget) {
            return new TunstallCodec(budget);
        }
    };

    private static final int WIDTH_BITS = 4;
    private static final int MAX_WIDTH = 16;

    /** Wider tables outgrow the cache and take longer to build, for a gain of about a percent a bit. */
    private static final int PREFERRED_WIDTH = 14;

    /** A tree has fewer than two to this power inner nodes, which keeps words short and their comparison cheap. */
    private static final int INNER_NODE_BITS = 11;

    /** Upper bounds on the heap: of the tables by byte value, and for each inner node and each word of a tree. */
    private static final int BYTE_TABLES_MEMORY = 24 << 10;

    private static final int MEMORY_PER_NODE = 116;
    private static final int MEMORY_PER_WORD = 28;

    private final ByteHistogram histogram = new ByteHistogram();
    private final CountTable table = new CountTable();
    private final LongWeights weights = new LongWeights();
    private final TunstallTree tree = new TunstallTree();
    private final WordParser parser = new WordParser();
    private final WordSpeller speller = new WordSpeller(tree);
    private final Reservation byteTables;
    private final Reservation nodes;
    private final Reservation words;

    private TunstallCodec(MemoryBudget budget) {
        byteTables = new Reservation(budget);
        nodes = new Reservation(budget);
        words = new Reservation(budget);
    }

    @Override
    public int encode(byte[] data, int offset, int length, byte[] payload) {
        byteTables.growTo(BYTE_TABLES_MEMORY);
        BitPacker out = new BitPacker(payload, 0);
        table.write(histogram.count(data, offset, length), out);
        if (table.size() > 1 && out.end() < length) {
            int width = chooseWidth(length, table.size());
            out.write(width - 1, WIDTH_BITS);
            buildTree(width);
            parser.parse(tree, width, data, offset, length, out);
        }
        return out.end();
    }

    @Override
    public void decode(byte[] payload, int payloadLength, byte[] data, int offset, int length)
            throws CorruptDataException {
        byteTables.growTo(BYTE_TABLES_MEMORY);
        BitUnpacker in = new BitUnpacker(payload, 0, payloadLength);
        table.read(in, length);
        int letters = table.size();
        if (letters == 1) {
            Arrays.fill(data, offset, offset + length, (byte) table.symbols()[0]);
        } else {
            int width = in.read(WIDTH_BITS) + 1;
            if (letters > 1 << width || width > widest(length, letters)) {
                throw new CorruptDataException(
                        width + "-bit codewords do not suit " + length + " bytes of " + letters + " values");
            }
            buildTree(width);
            speller.prepare(width);
            int bits = speller.spell(payload, in.bitPosition(), 8 * payloadLength, data, offset, offset + length);
            in.skip(bits - in.bitPosition());
        }
        if (in.end() != payloadLength) {
            throw new CorruptDataException("the payload goes on after its last codeword");
        }
    }

    private void buildTree(int width) {
        nodes.growTo((long) MEMORY_PER_NODE * ((1 << width) / (table.size() - 1)));
        words.growTo((long) MEMORY_PER_WORD << width);
        tree.build(weights.of(table.counts(), 256), 1 << width);
    }

    /** The format's bound, which keeps the work of building a tree in proportion to the block. */
    private static int widest(int length, int letters) {
        return Math.min(Math.min(MAX_WIDTH, INNER_NODE_BITS + log2(letters - 1)), log2(length) + 2);
    }

    /** A word for every two to four bytes of the block, but at least twice as many words as letters. */
    private static int chooseWidth(int length, int letters) {
        int wanted = Math.max(log2(letters - 1) + 2, Math.min(PREFERRED_WIDTH, log2(length) - 1));
        return Math.min(wanted, widest(length, letters));
    }

    private static int log2(int value) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value);
    }
}
