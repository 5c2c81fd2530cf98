package entropio.internal.codec.mixing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The past bytes, contexts and match of docs/format/context-mixing.md, for {@link PlainEncoder}. */
final class PlainHistory {
    private final byte[] ring;
    private final int[] shortIndex = new int[32768];
    private int[] longIndex;
    private final int[] seen = new int[256];
    private final int[] gaps = new int[256];
    private final int[] votes = new int[4096];
    private final List<Integer> missed = new ArrayList<>();
    private int pending = -1;
    private int controls;
    private int highs = 38_000;
    private int word;
    private int previousWord;
    private int shape;
    private int column;
    private int lineLength;
    private int clock;
    private int recordLength = 4;
    private int field;
    private int pointer;
    int count;
    int length;
    boolean binary;
    boolean wide;

    PlainHistory(int window) {
        ring = new byte[window];
        int entries = window;
        while (entries >= 65536) {
            entries /= 4;
        }
        longIndex = new int[entries];
    }

    static int hash(long value, int salt) {
        return (int) (((value + salt * (1L << 59)) * 0x9E3779B97F4A7C15L) >>> 32);
    }

    static int scale(int hash, int size) {
        return (int) (unsigned(hash) * size / (1L << 32));
    }

    private static long unsigned(int value) {
        return Integer.toUnsignedLong(value);
    }

    int back(int distance) {
        return ring[Math.floorMod(count - distance, ring.length)] & 0xFF;
    }

    private long bytes(int nearest, int farthest) {
        long value = 0;
        for (int distance = farthest; distance >= nearest; distance--) {
            value = value * 256 + back(distance);
        }
        return value;
    }

    long[] contexts() {
        if (binary) {
            return new long[] {
                bytes(1, 2),
                bytes(1, 4),
                word != 0 ? unsigned(word) : bytes(3, 4) << 16,
                bytes(2, 3) << 8,
                field * 256L + back(recordLength),
                back(1) * 65536L + back(2 * recordLength) * 256L + back(recordLength)
            };
        }
        int above = column < lineLength ? back(lineLength) : 0;
        return new long[] {
            bytes(1, 2),
            bytes(1, wide ? 6 : 4),
            word != 0 ? unsigned(word) : unsigned(previousWord) * 256 + back(1),
            (unsigned(previousWord) << 32) + unsigned(word) * 256 + back(1),
            unsigned(shape),
            wide ? bytes(1, 3) : (shape & 255) * 65536L + Math.min(column, 255) * 256L + above
        };
    }

    int expected() {
        return ring[pointer % ring.length] & 0xFF;
    }

    int misses() {
        return Collections.frequency(missed.subList(Math.max(0, missed.size() - 16), missed.size()), 1);
    }

    void search() {
        int far = pending;
        pending = exchange(longIndex, hash(bytes(1, 8) + bytes(9, 12) * 0x2F0B4A873D4D51CBL, 0));
        int near = exchange(shortIndex, hash(bytes(1, 5), 0));
        for (int candidate : new int[] {far < 0 ? -1 : far + 1, near}) {
            int agreement = 0;
            while (candidate >= 16
                    && agreement < 16
                    && (ring[candidate - 1 - agreement] & 255) == back(agreement + 1)) {
                agreement++;
            }
            if (agreement >= 5 && agreement > length) {
                pointer = candidate;
                length = agreement;
                missed.clear();
            }
        }
    }

    private int exchange(int[] index, int hash) {
        int at = scale(hash, index.length);
        int old = index[at];
        index[at] = count % ring.length * 64 + (hash & 63);
        return old % 64 == (hash & 63) ? old / 64 : -1;
    }

    void append(int value) {
        if (length > 0) {
            boolean hit = expected() == value;
            missed.add(hit ? 0 : 1);
            length = hit ? Math.min(length + 1, 65535) : misses() > 8 ? 0 : 1;
            pointer++;
        }
        ring[count++ % ring.length] = (byte) value;
        boolean plain = (value >= 32 && value != 127) || value == 9 || value == 10 || value == 13;
        controls += Math.floorDiv((plain ? 0 : 65536) - controls, 256);
        highs += Math.floorDiv((value >= 128 ? 65536 : 0) - highs, 256);
        binary = controls > 4000 || (binary && controls > 300);
        wide = highs > 40_000 || (wide && highs > 300);
        followText(value);
        if (binary) {
            followRecords(value);
        }
        if (count % 2048 == 0 && count > longIndex.length && longIndex.length < ring.length / 4) {
            int[] old = longIndex;
            longIndex = new int[4 * old.length];
            Arrays.setAll(longIndex, i -> old[i / 4]);
        }
    }

    private void followText(int value) {
        boolean small = (value >= 'a' && value <= 'z') || value >= 128;
        boolean capital = value >= 'A' && value <= 'Z';
        boolean digit = value >= '0' && value <= '9';
        if (small || capital) {
            word = (word + (capital ? value + 32 : value)) * 0x2F0B4A87;
        } else if (word != 0) {
            previousWord = word;
            word = 0;
        }
        int token = small ? 'a' : capital ? 'A' : digit ? '0' : value;
        if (!(small || capital || digit) || token != (shape & 255)) {
            shape = shape * 256 + token;
        }
        column = Math.min(column + 1, 8191);
        if (value == 10) {
            lineLength = column;
            column = 0;
        }
    }

    private void followRecords(int value) {
        clock++;
        field = (field + 1) % recordLength;
        int gap = clock - seen[value];
        if (gap == gaps[value] && gap >= 2 && gap <= 4095) {
            votes[gap] += gap > 8 ? 4 : gap > 3 ? 2 : 1;
            if (votes[gap] > votes[recordLength]) {
                recordLength = gap;
                field = clock % gap;
            }
            if (votes[gap] > 500) {
                Arrays.setAll(votes, i -> votes[i] / 2);
            }
        }
        seen[value] = clock;
        gaps[value] = gap;
    }
}
