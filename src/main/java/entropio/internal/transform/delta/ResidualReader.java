package entropio.internal.transform.delta;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.delta.layout.Residuals;
import entropio.internal.transform.parts.PartCodecs;
import entropio.internal.transform.parts.PartReader;
import java.util.Arrays;

/** Undoes {@link ResidualWriter}. */
final class ResidualReader {
    /** The most bits that {@link BitUnpacker#peek} is sure to give. */
    private static final int WIDEST_PEEK = 57;

    private final MemoryBudget budget;

    /** The parts end to end, and room for one channel's run to read past them before that is noticed. */
    private byte[] symbols = Buffers.EMPTY;

    /** By slot: where its next symbol is, and where its part ends. */
    private final int[] places = new int[16];

    private final int[] ends = new int[16];

    ResidualReader(MemoryBudget budget) {
        this.budget = budget;
    }

    static long memoryNeeded(int maxBlockLength) {
        return roomFor(maxBlockLength) * 9L / 8;
    }

    private static int roomFor(int blockLength) {
        return Slots.maxSymbols(blockLength) + Math.min(blockLength, Channels.MAX_RUN_VALUES) + 1;
    }

    /** Decodes the parts of a block. */
    void start(PartReader in, PartCodecs codecs, int blockLength) throws CorruptDataException {
        symbols = budget.atLeast(symbols, roomFor(blockLength));
        int present = in.getNumber((1 << Slots.COUNT) - 1, "the set of parts");
        int size = 0;
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            places[slot] = size;
            if ((present & (1 << slot)) != 0) {
                int count =
                        in.getNumber(Math.min(blockLength, Slots.maxSymbols(blockLength) - size), "a part's length");
                in.getPart(codecs.get(slot), symbols, size, count);
                size += count;
            }
            ends[slot] = size;
        }
    }

    void getBytes(byte[] data, int offset, int count) throws CorruptDataException {
        if (count > ends[Slots.BYTES] - places[Slots.BYTES]) {
            throw tooShort();
        }
        System.arraycopy(symbols, places[Slots.BYTES], data, offset, count);
        places[Slots.BYTES] += count;
    }

    /** Puts residuals in the place of a channel's values from {@code from} up to {@code to}. */
    void get(Channel channel, int from, int to, int guide, BitUnpacker bits) throws CorruptDataException {
        for (int at = from; at < to; ) {
            at = channel.recent == 0 ? getZeros(channel, at, to, bits) : getSingly(channel, at, to, guide, bits);
        }
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            if (places[slot] > ends[slot]) {
                throw tooShort();
            }
        }
    }

    void requireEnd() throws CorruptDataException {
        if (!Arrays.equals(places, ends)) {
            throw new CorruptDataException("a part is longer than its block needs");
        }
    }

    private int getSingly(Channel channel, int start, int to, int guide, BitUnpacker bits) throws CorruptDataException {
        long[] residuals = channel.values;
        byte[] buckets = channel.buckets;
        int inertia = channel.inertia;
        int table = Slots.tableFor(inertia);
        int scale = channel.scale;
        long recent = channel.recent;
        int at = start;
        while (at < to) {
            int route = Slots.route(table, scale);
            int bucket = (symbols[places[Slots.slotOf(route)]++] + Slots.turnOf(route)) & 0xFF;
            scale = Slots.nextScale(scale, bucket, buckets[at - guide] & 0xFF, inertia);
            residuals[at] = residualOf(bucket, bits);
            buckets[at++] = (byte) bucket;
            recent = (recent << Byte.SIZE) | bucket;
            if (recent == 0) {
                break;
            }
        }
        channel.scale = scale;
        channel.recent = recent;
        return at;
    }

    private int getZeros(Channel channel, int start, int to, BitUnpacker bits) throws CorruptDataException {
        int run = symbols[places[Slots.ZERO_RUNS]++] & 0xFF;
        int at = start + run;
        if (at > to) {
            throw new CorruptDataException("a run of zeros is too long");
        }
        Arrays.fill(channel.values, start, at, 0);
        Arrays.fill(channel.buckets, start, at, (byte) 0);
        if (at == to || run == Slots.FULL_RUN) {
            return at;
        }
        int bucket = symbols[places[Slots.UNSCALED]++] & 0xFF;
        channel.values[at] = residualOf(bucket, bits);
        channel.buckets[at] = (byte) bucket;
        channel.recent = run < Slots.GOOD_RUN ? 1 : 0;
        return at + 1;
    }

    private static long residualOf(int bucket, BitUnpacker bits) throws CorruptDataException {
        int count = Slots.rawBitsOfBucket(bucket);
        long raw;
        if (count <= WIDEST_PEEK) {
            raw = bits.peek() & ((1L << count) - 1);
            bits.skip(count);
        } else {
            raw = WideNumbers.readBits(bits, count);
        }
        return Residuals.unfold(Slots.baseOf(bucket, count) | raw);
    }

    private static CorruptDataException tooShort() {
        return new CorruptDataException("a part is shorter than its block needs");
    }
}
