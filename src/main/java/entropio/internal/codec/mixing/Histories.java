package entropio.internal.codec.mixing;

import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;

/**
 * The bit histories of the current contexts: six hashed ones in a {@link SlotTable}, and order 1 in a plain table. A
 * node's seven histories travel as the low bytes of a long. Like the {@link Mixer}, this spells out its hot loops.
 */
final class Histories {
    private static final int NODE_MULTIPLIER = 0x3D4D_51CB;
    private static final long HASHED_LOW_BITS = 0x7F7F_7F7F_7F7FL;
    private static final long HASHED_HIGH_BITS = 0x8080_8080_8080L;

    private final SlotTable table;
    private final byte[] orderOne = new byte[256 * ByteTrees.NODES];

    /** Where each hashed context keeps the histories of the current group. */
    private final int[] slots = new int[Contexts.COUNT];

    /** Gives the loads in {@link #touch} an effect, so that the compiler keeps them. */
    @SuppressWarnings("UnusedVariable")
    private int touched;

    /** The histories are of no use until {@link #reset} or {@link #copyFrom}. */
    Histories(int maxLines, MemoryBudget budget) {
        table = new SlotTable(maxLines, budget);
    }

    /** How many of the hashed contexts have been at this node before. */
    static int known(long states) {
        // The sum carries into the high bit of each byte that has a low bit set.
        return Long.bitCount((((states & HASHED_LOW_BITS) + HASHED_LOW_BITS) | states) & HASHED_HIGH_BITS);
    }

    void reset() {
        table.reset();
        Arrays.fill(orderOne, (byte) 0);
    }

    /** As {@link #reset}, given a window that holds all that was learned. */
    void forget(Window learned) {
        table.reset();
        for (int distance = 1; distance <= learned.count(); distance++) {
            int row = learned.back(distance + 1) * ByteTrees.NODES;
            Arrays.fill(orderOne, row, row + ByteTrees.NODES, (byte) 0);
        }
    }

    void copyFrom(Histories other) {
        table.copyFrom(other.table);
        System.arraycopy(other.orderOne, 0, orderOne, 0, orderOne.length);
    }

    /** Only between bytes, since slots move. */
    void growIfCrowded() {
        table.growIfCrowded();
    }

    /** Loads all the lines that {@link #open} will need, so that their cache misses overlap. Changes nothing. */
    void touch(int[] hashes, int node) {
        touched += table.touch(tag(hashes[5], node))
                + table.touch(tag(hashes[4], node))
                + table.touch(tag(hashes[3], node))
                + table.touch(tag(hashes[2], node))
                + table.touch(tag(hashes[1], node))
                + table.touch(tag(hashes[0], node));
    }

    /** Finds each context's slot for the group that {@code node} opens. */
    void open(int[] hashes, int node) {
        for (int i = 0; i < Contexts.COUNT; i++) {
            slots[i] = table.find(tag(hashes[i], node));
        }
    }

    private static int tag(int hash, int node) {
        return (hash + node * NODE_MULTIPLIER) | 1;
    }

    long read(int lastByte, int node) {
        byte[] bytes = table.states();
        int place = ByteTrees.place(node);
        return (orderOne[lastByte * ByteTrees.NODES + node] & 0xFFL) << 48
                | (bytes[slots[5] + place] & 0xFFL) << 40
                | (bytes[slots[4] + place] & 0xFFL) << 32
                | (bytes[slots[3] + place] & 0xFFL) << 24
                | (bytes[slots[2] + place] & 0xFFL) << 16
                | (bytes[slots[1] + place] & 0xFFL) << 8
                | (bytes[slots[0] + place] & 0xFFL);
    }

    /** Adds a bit to the histories that {@link #read} gave. */
    void write(int lastByte, int node, long states, int bit) {
        byte[] bytes = table.states();
        int place = ByteTrees.place(node);
        bytes[slots[0] + place] = next(states, 0, bit);
        bytes[slots[1] + place] = next(states, 1, bit);
        bytes[slots[2] + place] = next(states, 2, bit);
        bytes[slots[3] + place] = next(states, 3, bit);
        bytes[slots[4] + place] = next(states, 4, bit);
        bytes[slots[5] + place] = next(states, 5, bit);
        orderOne[lastByte * ByteTrees.NODES + node] = next(states, 6, bit);
    }

    private static byte next(long states, int input, int bit) {
        return BitHistory.next((int) (states >>> (8 * input)) & 0xFF, bit);
    }
}
