package entropio.internal.transform.delta;

import entropio.internal.bits.BitPacker;
import entropio.internal.bits.ByteHistogram;
import entropio.internal.bits.Log2;
import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.parts.PartCodecs;
import entropio.internal.transform.parts.PartWriter;
import java.util.Arrays;

/** Cuts a block's residuals into buckets, sorted into parts, and raw low bits. */
final class ResidualWriter {
    /** Marks the slot of a whole group, which stands for those of its other symbols too. */
    private static final int WHOLE = 0x10;

    /** Roughly the bytes that a part's lengths and its codec's learning take. */
    private static final int PART_OVERHEAD = 16;

    private final MemoryBudget budget;

    /** The block's symbols in order, and the slot of each. */
    private byte[] symbols = Buffers.EMPTY;

    private byte[] slots = Buffers.EMPTY;
    private int size;
    private byte[] sorted = Buffers.EMPTY;

    // By slot: how many symbols it has, and where they end once they are sorted.
    private final int[] counts = new int[Slots.COUNT];
    private final int[] ends = new int[Slots.COUNT];

    private final ByteHistogram histogram = new ByteHistogram();

    ResidualWriter(MemoryBudget budget) {
        this.budget = budget;
    }

    static long memoryNeeded(int maxBlockLength) {
        return 3L * roomFor(maxBlockLength) * 9 / 8;
    }

    private static int roomFor(int blockLength) {
        return Slots.maxSymbols(blockLength) + Long.BYTES;
    }

    void start(int blockLength) {
        symbols = budget.atLeast(symbols, roomFor(blockLength));
        slots = budget.atLeast(slots, roomFor(blockLength));
        size = 0;
        Arrays.fill(counts, 0);
    }

    void putBytes(byte[] data, int offset, int count) {
        System.arraycopy(data, offset, symbols, size, count);
        for (int left = count; left > 0; left -= Groups.SIZE) {
            assign(Slots.BYTES, Math.min(Groups.SIZE, left));
        }
    }

    /** Takes the residuals of a channel's values from {@code from} up to {@code to}. */
    void put(Channel channel, long[] residuals, int from, int to, int row, BitPacker bits) {
        Magnitudes.cut(residuals, to - from, channel.buckets, from, bits);
        for (int at = from; at < to; ) {
            at = channel.isQuiet ? putZeros(channel, at, to) : putGroups(channel, at, to, row);
        }
    }

    /** Ends the block, and gathers each part's symbols. */
    void sort() {
        for (int slot = 0, start = 0; slot < Slots.COUNT; start += counts[slot++]) {
            ends[slot] = start;
        }
        sorted = budget.atLeast(sorted, size);
        sort(symbols, slots, size, ends, sorted);
    }

    /** The entropy of the sorted parts, in bytes, and a little for each. */
    int estimatedLength() {
        long bytes = 0;
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            int count = counts[slot];
            if (count > 0) {
                long entropy = Log2.entropy(histogram.count(sorted, ends[slot] - count, count), count) / Byte.SIZE;
                bytes += entropy + Math.min(count, PART_OVERHEAD);
            }
        }
        return (int) bytes;
    }

    /** Writes which of the sorted parts there are, and then the length and the symbols of each. */
    void finish(PartCodecs codecs, PartWriter out) {
        int present = 0;
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            present |= Integer.signum(counts[slot]) << slot;
        }
        out.putNumber(present);
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            if (counts[slot] > 0) {
                out.putNumber(counts[slot]);
                out.putPart(codecs.get(slot), sorted, ends[slot] - counts[slot], counts[slot]);
            }
        }
    }

    private static void sort(byte[] symbols, byte[] slots, int size, int[] places, byte[] sorted) {
        for (int at = 0; at < size; ) {
            int slot = Slots.slotOf(slots[at]);
            if (slots[at] >= WHOLE) {
                Groups.put(sorted, places[slot], Groups.get(symbols, at));
                places[slot] += Groups.SIZE;
                at += Groups.SIZE;
            } else {
                sorted[places[slot]++] = symbols[at++];
            }
        }
    }

    /** Stops after a whole group of zeros, and returns where. */
    private int putGroups(Channel channel, int start, int to, int row) {
        int scale = channel.scale;
        int at = start;
        boolean isQuiet = false;
        while (at < to && !isQuiet) {
            int count = Math.min(Groups.SIZE, to - at);
            int route = Slots.route(channel, scale, at, row);
            long group = Groups.first(Groups.get(channel.buckets, at), count);
            Groups.put(symbols, size, Groups.turn(group, -Slots.turnOf(route)));
            assign(Slots.slotOf(route), count);
            scale = Slots.nextScale(scale, group, count, channel.inertia);
            isQuiet = group == 0 && count == Groups.SIZE;
            at += count;
        }
        channel.scale = scale;
        channel.isQuiet = isQuiet;
        return at;
    }

    /** Puts one run of zeros and the bucket that ends it, and returns the place after them. */
    private int putZeros(Channel channel, int start, int to) {
        int limit = Math.min(to, start + Slots.FULL_RUN);
        int at = start;
        while (at < limit && channel.buckets[at] == 0) {
            at++;
        }
        symbols[size] = (byte) (at - start);
        assign(Slots.ZERO_RUNS, 1);
        if (at == limit) {
            return at;
        }
        symbols[size] = channel.buckets[at];
        assign(Slots.UNSCALED, 1);
        channel.isQuiet = at - start >= Slots.GOOD_RUN;
        return at + 1;
    }

    /** Gives the next symbols, a group at most, to a slot. */
    private void assign(int slot, int count) {
        if (count == Groups.SIZE) {
            slots[size] = (byte) (slot | WHOLE);
        } else {
            Arrays.fill(slots, size, size + count, (byte) slot);
        }
        counts[slot] += count;
        size += count;
    }
}
