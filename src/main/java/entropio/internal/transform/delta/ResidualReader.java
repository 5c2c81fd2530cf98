package entropio.internal.transform.delta;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.parts.PartCodecs;
import entropio.internal.transform.parts.PartReader;
import java.util.Arrays;

/** Undoes {@link ResidualWriter}. */
final class ResidualReader {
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
        return Slots.maxSymbols(blockLength) + Math.min(blockLength, Channels.MAX_RUN_VALUES) + Long.BYTES;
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
    void get(Channel channel, int from, int to, int row, BitUnpacker bits) throws CorruptDataException {
        for (int at = from; at < to; ) {
            at = channel.isQuiet ? getZeros(channel, at, to) : getGroups(channel, at, to, row);
        }
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            if (places[slot] > ends[slot]) {
                throw tooShort();
            }
        }
        Magnitudes.join(channel.buckets, from, to, bits, channel.values);
    }

    void requireEnd() throws CorruptDataException {
        if (!Arrays.equals(places, ends)) {
            throw new CorruptDataException("a part is longer than its block needs");
        }
    }

    private int getGroups(Channel channel, int start, int to, int row) {
        int scale = channel.scale;
        int at = start;
        boolean isQuiet = false;
        while (at < to && !isQuiet) {
            int count = Math.min(Groups.SIZE, to - at);
            int route = Slots.route(channel, scale, at, row);
            int slot = Slots.slotOf(route);
            long group = Groups.first(Groups.turn(Groups.get(symbols, places[slot]), Slots.turnOf(route)), count);
            places[slot] += count;
            Groups.put(channel.buckets, at, group);
            scale = Slots.nextScale(scale, group, count, channel.inertia);
            isQuiet = group == 0 && count == Groups.SIZE;
            at += count;
        }
        channel.scale = scale;
        channel.isQuiet = isQuiet;
        return at;
    }

    private int getZeros(Channel channel, int start, int to) throws CorruptDataException {
        int run = symbols[places[Slots.ZERO_RUNS]++] & 0xFF;
        int at = start + run;
        if (at > to) {
            throw new CorruptDataException("a run of zeros is too long");
        }
        Arrays.fill(channel.buckets, start, at, (byte) 0);
        if (at == to || run == Slots.FULL_RUN) {
            return at;
        }
        channel.buckets[at] = symbols[places[Slots.UNSCALED]++];
        channel.isQuiet = run >= Slots.GOOD_RUN;
        return at + 1;
    }

    private static CorruptDataException tooShort() {
        return new CorruptDataException("a part is shorter than its block needs");
    }
}
