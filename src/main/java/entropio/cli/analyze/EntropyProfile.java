package entropio.cli.analyze;

import java.util.ArrayList;
import java.util.List;

/** Order-0 entropy along an input of unknown length: when there are too many windows, neighbours merge. */
final class EntropyProfile {
    private static final int MOST_WINDOWS = 256;

    /** The counts of each window. All but the last are full. */
    private final List<long[]> windows = new ArrayList<>();

    private long windowSize = 1024;
    private long seen;

    void add(byte[] bytes, int length) {
        for (int from = 0; from < length; ) {
            if (seen == windows.size() * windowSize) {
                startWindow();
            }
            int to = (int) Math.min(length, from + (windows.size() * windowSize - seen));
            long[] counts = windows.get(windows.size() - 1);
            for (int i = from; i < to; i++) {
                counts[bytes[i] & 0xFF]++;
            }
            seen += to - from;
            from = to;
        }
    }

    long windowSize() {
        return windowSize;
    }

    /** {@return each window's entropy, in bits per byte} */
    List<Double> entropies() {
        return windows.stream().map(ByteEntropy::of).toList();
    }

    private void startWindow() {
        if (windows.size() == MOST_WINDOWS) {
            for (int i = 0; i < MOST_WINDOWS / 2; i++) {
                long[] next = windows.remove(i + 1);
                for (int value = 0; value < next.length; value++) {
                    windows.get(i)[value] += next[value];
                }
            }
            windowSize *= 2;
        }
        windows.add(new long[256]);
    }
}
