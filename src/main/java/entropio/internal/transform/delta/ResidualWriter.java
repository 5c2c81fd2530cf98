package entropio.internal.transform.delta;

import entropio.internal.bits.BitPacker;
import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.delta.layout.Residuals;
import entropio.internal.transform.parts.PartCodecs;
import entropio.internal.transform.parts.PartWriter;
import java.util.Arrays;

/** Cuts a block's residuals into buckets, sorted into parts, and raw low bits. */
final class ResidualWriter {
    /** The most bits that {@link BitPacker} takes at once. */
    private static final int WIDEST_WRITE = 56;

    private final MemoryBudget budget;

    /** The block's symbols in order, and the slot of each. */
    private byte[] symbols = Buffers.EMPTY;

    private byte[] slots = Buffers.EMPTY;
    private int size;
    private byte[] sorted = Buffers.EMPTY;

    /** By slot: first how many symbols it has, and then where its next one goes. */
    private final int[] places = new int[16];

    ResidualWriter(MemoryBudget budget) {
        this.budget = budget;
    }

    static long memoryNeeded(int maxBlockLength) {
        return 3L * Slots.maxSymbols(maxBlockLength) * 9 / 8;
    }

    void start(int blockLength) {
        symbols = budget.atLeast(symbols, Slots.maxSymbols(blockLength));
        slots = budget.atLeast(slots, Slots.maxSymbols(blockLength));
        size = 0;
        Arrays.fill(places, 0);
    }

    void putBytes(byte[] data, int offset, int count) {
        System.arraycopy(data, offset, symbols, size, count);
        Arrays.fill(slots, size, size + count, (byte) Slots.BYTES);
        places[Slots.BYTES] += count;
        size += count;
    }

    /** Takes the residuals of a channel's values from {@code from} up to {@code to}. */
    void put(Channel channel, long[] residuals, int from, int to, int guide, BitPacker bits) {
        for (int at = from; at < to; ) {
            at = channel.recent == 0
                    ? putZeros(channel, residuals, from, at, to, bits)
                    : putSingly(channel, residuals, from, at, to, guide, bits);
        }
    }

    /** Writes how long each part is, and then the parts. */
    void finish(PartCodecs codecs, PartWriter out) {
        int[] counts = places.clone();
        int present = 0;
        for (int slot = 0, start = 0; slot < Slots.COUNT; start += counts[slot++]) {
            present |= Integer.signum(counts[slot]) << slot;
            places[slot] = start;
        }
        sorted = budget.atLeast(sorted, size);
        sort(symbols, slots, size, places, sorted);
        out.putNumber(present);
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            if (counts[slot] > 0) {
                out.putNumber(counts[slot]);
                out.putPart(codecs.get(slot), sorted, places[slot] - counts[slot], counts[slot]);
            }
        }
    }

    private static void sort(byte[] symbols, byte[] slots, int size, int[] places, byte[] sorted) {
        for (int i = 0; i < size; i++) {
            sorted[places[slots[i] & 0xF]++] = symbols[i];
        }
    }

    /** Stops after eight zeros in a row, and returns where. */
    private int putSingly(Channel channel, long[] residuals, int from, int start, int to, int guide, BitPacker bits) {
        byte[] buckets = channel.buckets;
        int inertia = channel.inertia;
        int table = Slots.tableFor(inertia);
        int scale = channel.scale;
        long recent = channel.recent;
        int toSymbol = size - start;
        int at = start;
        while (at < to) {
            int bucket = putRawBits(residuals[at - from], bits);
            int route = Slots.route(table, scale);
            symbols[at + toSymbol] = (byte) (bucket - Slots.turnOf(route));
            slots[at + toSymbol] = (byte) route;
            places[Slots.slotOf(route)]++;
            scale = Slots.nextScale(scale, bucket, buckets[at - guide] & 0xFF, inertia);
            buckets[at++] = (byte) bucket;
            recent = (recent << Byte.SIZE) | bucket;
            if (recent == 0) {
                break;
            }
        }
        size = at + toSymbol;
        channel.scale = scale;
        channel.recent = recent;
        return at;
    }

    /** Puts one run of zeros and the residual that ends it, and returns the place after them. */
    private int putZeros(Channel channel, long[] residuals, int from, int start, int to, BitPacker bits) {
        int limit = Math.min(to, start + Slots.FULL_RUN);
        int at = start;
        while (at < limit && residuals[at - from] == 0) {
            channel.buckets[at++] = 0;
        }
        putSymbol(Slots.ZERO_RUNS, at - start);
        if (at == limit) {
            return at;
        }
        int bucket = putRawBits(residuals[at - from], bits);
        putSymbol(Slots.UNSCALED, bucket);
        channel.buckets[at] = (byte) bucket;
        channel.recent = at - start < Slots.GOOD_RUN ? 1 : 0;
        return at + 1;
    }

    private void putSymbol(int slot, int symbol) {
        symbols[size] = (byte) symbol;
        slots[size++] = (byte) slot;
        places[slot]++;
    }

    /** Returns the residual's bucket. */
    private static int putRawBits(long residual, BitPacker bits) {
        long folded = Residuals.fold(residual);
        int count = Slots.rawBitsOf(folded);
        if (count <= WIDEST_WRITE) {
            bits.write(folded & ((1L << count) - 1), count);
        } else {
            WideNumbers.writeBits(bits, folded, count);
        }
        return Slots.bucketOf(folded, count);
    }
}
