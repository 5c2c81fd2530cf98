package entropio.format;

import static entropio.format.ReferenceInput.require;

import java.io.IOException;

/** The lanes of one segment, as in docs/format/arithmetic.md: each is a zooming coder that takes lazy steps. */
final class ReferenceLanes {
    private final byte[][] messages;
    private final int[] bitsRead;
    private final long[] range;
    private final long[] distance;

    /** Whether the bytes are given. An encoder's ranges move as a decoder's do, and they alone decide the costs. */
    private final boolean encoding;

    private ReferenceLanes(byte[][] messages, boolean encoding) {
        this.messages = messages;
        this.encoding = encoding;
        bitsRead = new int[count()];
        range = new long[count()];
        distance = new long[count()];
        for (int lane = 0; lane < count(); lane++) {
            range[lane] = 1L << 62;
            for (int i = 0; i < 62; i++) {
                shiftIn(lane);
            }
        }
    }

    static ReferenceLanes decoding(ReferenceInput in, int count, boolean lastSegment) throws IOException {
        byte[][] messages = new byte[count][];
        for (int lane = 0; lane < count; lane++) {
            messages[lane] = in.take(lastSegment && lane == count - 1 ? in.remaining() : in.bits(16));
        }
        return new ReferenceLanes(messages, false);
    }

    static ReferenceLanes encoding(int count) {
        return new ReferenceLanes(new byte[count][0], true);
    }

    int count() {
        return messages.length;
    }

    /** Codes the round of the bytes from {@code start} up to {@code end}, and returns its cost. */
    int round(long[] shares, byte[] data, int start, int end) throws IOException {
        int cost = 0;
        for (int i = start; i < end; i++) {
            int lane = (i - start) % count();
            if (range[lane] < 1 << 22) {
                cost += zoom(lane);
            }
            long unit = range[lane] / (1 << 18);
            if (!encoding) {
                data[i] = symbolAt(shares, distance[lane] / unit);
                distance[lane] -= unit * shares[data[i] & 0xFF];
            }
            range[lane] = unit * (shares[(data[i] & 0xFF) + 1] - shares[data[i] & 0xFF]);
        }
        for (int lane = 0; lane < count(); lane++) {
            cost += zoom(lane);
        }
        return cost;
    }

    private static byte symbolAt(long[] shares, long target) throws IOException {
        require(target < 1 << 18, "target beyond the total");
        int symbol = 0;
        while (shares[symbol + 1] <= target) {
            symbol++;
        }
        return (byte) symbol;
    }

    private int zoom(int lane) {
        int cost = 0;
        for (; range[lane] < 1L << 60; cost++) {
            range[lane] *= 2;
            shiftIn(lane);
        }
        return cost;
    }

    private void shiftIn(int lane) {
        int at = bitsRead[lane]++;
        int bit = at / 8 < messages[lane].length ? (messages[lane][at / 8] >> (7 - at % 8)) & 1 : 0;
        distance[lane] = 2 * distance[lane] + bit;
    }
}
