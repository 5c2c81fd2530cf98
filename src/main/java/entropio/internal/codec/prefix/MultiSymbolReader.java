package entropio.internal.codec.prefix;

import static entropio.internal.codec.prefix.CodewordReader.markedWindow;
import static entropio.internal.codec.prefix.LaneCursors.AT;
import static entropio.internal.codec.prefix.LaneCursors.BIT;
import static entropio.internal.codec.prefix.LaneCursors.END;
import static java.lang.Long.numberOfLeadingZeros;

import entropio.internal.bits.Standalone;
import entropio.internal.bits.Unaligned;

/**
 * Decodes all but the last few bytes of each lane with a {@link MultiSymbolTable}. A group is the lookups that one load
 * of a lane's bits serves.
 */
final class MultiSymbolReader {
    private static final int LOOKUPS = CodewordReader.GROUP;

    /** A group's last store may reach one byte further than this. */
    private static final int GROUP_BYTES = LOOKUPS * MultiSymbolTable.MAX_COUNT;

    private MultiSymbolReader() {}

    /** Moves the lanes' cursors on. {@code limit} is the bit at which the payload ends. */
    static void advance(int[] slots, byte[] in, int limit, byte[] out, LaneCursors lanes) {
        sideBySide(slots, in, limit, out, lanes.state);
        for (int lane = 0; lane < CodewordLanes.COUNT; lane++) {
            alone(slots, in, limit, out, lanes, lane);
        }
    }

    /**
     * The lanes take turns at each lookup, so that the processor overlaps them. One flat loop keeps the compiler from
     * sorting the lookups by lane again, and with the cursors in an array there are registers left for the windows.
     */
    @Standalone
    private static void sideBySide(int[] slots, byte[] in, int limit, byte[] out, int[] state) {
        int mask = slots.length - 1;
        long window0 = Long.MIN_VALUE;
        long window1 = Long.MIN_VALUE;
        long window2 = Long.MIN_VALUE;
        long window3 = Long.MIN_VALUE;
        for (int lookupsLeft = 0; ; lookupsLeft--) {
            if (lookupsLeft == 0) {
                state[BIT] += numberOfLeadingZeros(window0);
                state[BIT + 1] += numberOfLeadingZeros(window1);
                state[BIT + 2] += numberOfLeadingZeros(window2);
                state[BIT + 3] += numberOfLeadingZeros(window3);
                if (state[END] - state[AT] <= GROUP_BYTES
                        || state[END + 1] - state[AT + 1] <= GROUP_BYTES
                        || state[END + 2] - state[AT + 2] <= GROUP_BYTES
                        || state[END + 3] - state[AT + 3] <= GROUP_BYTES
                        || state[BIT] > limit
                        || state[BIT + 1] > limit
                        || state[BIT + 2] > limit
                        || state[BIT + 3] > limit) {
                    return;
                }
                window0 = markedWindow(in, state[BIT]);
                window1 = markedWindow(in, state[BIT + 1]);
                window2 = markedWindow(in, state[BIT + 2]);
                window3 = markedWindow(in, state[BIT + 3]);
                lookupsLeft = LOOKUPS;
            }
            int slot0 = slots[(int) window0 & mask];
            window0 >>>= slot0;
            state[AT] = put(slot0, out, state[AT]);
            int slot1 = slots[(int) window1 & mask];
            window1 >>>= slot1;
            state[AT + 1] = put(slot1, out, state[AT + 1]);
            int slot2 = slots[(int) window2 & mask];
            window2 >>>= slot2;
            state[AT + 2] = put(slot2, out, state[AT + 2]);
            int slot3 = slots[(int) window3 & mask];
            window3 >>>= slot3;
            state[AT + 3] = put(slot3, out, state[AT + 3]);
        }
    }

    private static void alone(int[] slots, byte[] in, int limit, byte[] out, LaneCursors lanes, int lane) {
        int mask = slots.length - 1;
        int bit = lanes.bit(lane);
        int at = lanes.at(lane);
        int end = lanes.end(lane);
        while (bit <= limit && end - at > GROUP_BYTES) {
            long window = markedWindow(in, bit);
            for (int i = 0; i < LOOKUPS; i++) {
                int slot = slots[(int) window & mask];
                window >>>= slot;
                at = put(slot, out, at);
            }
            bit += numberOfLeadingZeros(window);
        }
        lanes.move(lane, bit, at);
    }

    /** Stores a slot's bytes and some that mean nothing, and returns the place after the first kind. */
    private static int put(int slot, byte[] out, int at) {
        int reversed = Integer.reverseBytes(slot);
        Unaligned.putIntLE(out, at, reversed);
        return at + (reversed >>> (Integer.SIZE - Byte.SIZE + DecodingTable.LENGTH_BITS));
    }
}
