package entropio.internal.codec.arithmetic;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.bits.ByteHistogram;
import entropio.internal.bits.CountTable;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.memory.Reservation;

/** The zooming coder with counts that are sent: a table and its lanes for each segment of a block. */
public final class ArithmeticCodec implements BlockCodec {
    public static final CodecDescription DESCRIPTION =
            new CodecDescription(5, "arithmetic", Learning.NONE, 4 * ArithmeticCodec.SEGMENT) {
                @Override
                public long memoryNeeded(ModelParameters resolved, int blockSize) {
                    return TABLES + LaneDecoder.MEMORY + LaneEncoder.memoryNeeded(Math.min(blockSize, SEGMENT));
                }

                @Override
                public BlockCodec create(ModelParameters resolved, MemoryBudget budget) {
                    return new ArithmeticCodec(budget);
                }
            };

    /** Short enough to follow counts that drift, and long enough that the table is under half a percent of text. */
    static final int SEGMENT = 32 << 10;

    /** An upper bound on the heap of the counts and the shares. */
    private static final int TABLES = ByteHistogram.MEMORY + CountTable.MEMORY + 2 * Lanes.TABLE_LENGTH * Integer.BYTES;

    private final Reservation tables;
    private final ByteHistogram histogram = new ByteHistogram();
    private final CountTable table = new CountTable();
    private final LaneEncoder encoder;
    private final LaneDecoder decoder;

    /** Empty until the first block. */
    private int[] shares = {};

    private ArithmeticCodec(MemoryBudget budget) {
        tables = new Reservation(budget);
        encoder = new LaneEncoder(budget);
        decoder = new LaneDecoder(budget);
    }

    @Override
    public int encode(byte[] data, int offset, int length, byte[] payload) {
        tables.growTo(TABLES);
        int end = offset + length;
        int position = 0;
        for (int from = offset, to; from < end && position < length; from = to) {
            to = from + Math.min(SEGMENT, end - from);
            BitPacker packer = new BitPacker(payload, position);
            table.write(histogram.count(data, from, to - from), packer);
            scaleCounts();
            encoder.start(to - from, laneCount(to - from));
            encoder.encode(shares, data, from, SEGMENT, to, /* wary= */ false);
            position = encoder.finish(payload, packer.end(), length, to == end);
        }
        return position;
    }

    @Override
    public void decode(byte[] payload, int payloadLength, byte[] data, int offset, int length)
            throws CorruptDataException {
        tables.growTo(TABLES);
        int end = offset + length;
        int position = 0;
        for (int from = offset, to; from < end; from = to) {
            to = from + Math.min(SEGMENT, end - from);
            BitUnpacker unpacker = new BitUnpacker(payload, position, payloadLength);
            table.read(unpacker, to - from);
            scaleCounts();
            position = decoder.start(payload, unpacker.end(), payloadLength, laneCount(to - from), to == end);
            decoder.decode(shares, data, from, SEGMENT, to, /* wary= */ false);
        }
    }

    private static int laneCount(int segmentLength) {
        return Lanes.countFor(segmentLength, 384, 768);
    }

    /** The counts add up to less than the total, so each byte that occurs keeps a share. */
    private void scaleCounts() {
        if (shares.length == 0) {
            shares = new int[Lanes.TABLE_LENGTH];
        }
        int[] counts = table.counts();
        int sum = 0;
        for (int count : counts) {
            sum += count;
        }
        // Rounded up, so that the whole sum scales to the total exactly.
        long scale = (((long) Lanes.TOTAL << 32) + sum - 1) / sum;
        long below = 0;
        for (int value = 0; value < counts.length; value++) {
            below += counts[value] * scale;
            shares[value + 1] = (int) (below >>> 32);
        }
    }
}
