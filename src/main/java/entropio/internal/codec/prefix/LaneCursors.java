package entropio.internal.codec.prefix;

import static entropio.internal.codec.prefix.CodewordLanes.COUNT;

import entropio.error.CorruptDataException;
import entropio.internal.bits.Unaligned;

/** How far the decoding of each of a span's {@link CodewordLanes} has come, in the payload and in the data. */
final class LaneCursors {
    /** Where the lanes' next bits lie in {@link #state}. */
    static final int BIT = 0;

    /** Where the offsets of their next bytes do. */
    static final int AT = COUNT;

    /** Where the offsets after their last bytes do. */
    static final int END = 2 * COUNT;

    /** One array, so that a hot loop needs one register for all of it. */
    final int[] state = new int[3 * COUNT];

    /** The offset in the payload at which each lane starts. */
    private final int[] starts = new int[COUNT];

    /** Reads the sizes that follow a bit of the payload, for a span of the data. */
    void start(byte[] in, int bit, int offset, int length) {
        int header = CodewordLanes.wholeBytes(bit);
        int share = length / COUNT;
        int start = header + CodewordLanes.HEADER_SIZE;
        for (int lane = 0; lane < COUNT; lane++) {
            starts[lane] = start;
            move(lane, Byte.SIZE * start, offset + lane * share);
            state[END + lane] = lane < COUNT - 1 ? at(lane) + share : offset + length;
            start += Short.toUnsignedInt(Unaligned.getShortLE(in, header + Short.BYTES * lane));
        }
    }

    int bit(int lane) {
        return state[BIT + lane];
    }

    int at(int lane) {
        return state[AT + lane];
    }

    int end(int lane) {
        return state[END + lane];
    }

    void move(int lane, int bit, int at) {
        state[BIT + lane] = bit;
        state[AT + lane] = at;
    }

    /** {@return about how many bytes the span's codewords take} The last lane's size is not sent. */
    int codedSize() {
        return (starts[COUNT - 1] - starts[0]) / (COUNT - 1) * COUNT;
    }

    /** Checks that each lane has ended where the next starts, and returns the bit after the last. */
    int finish() throws CorruptDataException {
        for (int lane = 1; lane < COUNT; lane++) {
            CodewordLanes.requireEnd(bit(lane - 1), starts[lane]);
        }
        return bit(COUNT - 1);
    }
}
