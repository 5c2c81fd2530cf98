package entropio.internal.block;

import entropio.internal.memory.Buffers;
import java.util.Arrays;

/**
 * Judges, far faster than a model could, that a block is incompressible: its bytes are evenly spread, and neither
 * their neighbours nor earlier strings predict them. Only the writer runs it, so it is no part of the format.
 */
final class NoiseDetector {
    /** Below this the statistics say little, and trying the model costs little. */
    private static final int MIN_LENGTH = 1024;

    private static final int SAMPLE_RUNS = 16;
    private static final int SAMPLE_RUN_LENGTH = 32;
    private static final int STRETCH = 256;
    private static final int STRING_BITS = 13;
    private static final int GOLDEN_RATIO = 0x9E3779B1;

    private int[] counts = {};
    private byte[] successors = Buffers.EMPTY;

    /** A sample of four-byte strings, by hash. It outlives a block, so that noise which comes again is noticed. */
    private int[] strings = {};

    /** Forgets earlier blocks. */
    void reset() {
        Arrays.fill(strings, 0);
    }

    boolean isNoise(byte[] data, int offset, int length) {
        return length >= MIN_LENGTH
                && sampleIsEven(data, offset, length)
                && isEven(data, offset, length)
                && !isPredictable(data, offset, length);
    }

    /** Lets nearly all compressible blocks go after a glance. */
    private boolean sampleIsEven(byte[] data, int offset, int length) {
        if (counts.length == 0) {
            counts = new int[256];
        }
        for (int run = 0; run < SAMPLE_RUNS; run++) {
            count(data, offset + run * (length / SAMPLE_RUNS), SAMPLE_RUN_LENGTH);
        }
        return takeExcessPairs(SAMPLE_RUNS * SAMPLE_RUN_LENGTH) < 128;
    }

    /** A sixth more equal pairs than chance gives is worth under 2% to an order-0 coder. */
    private boolean isEven(byte[] data, int offset, int length) {
        count(data, offset, length);
        return takeExcessPairs(length) < 42;
    }

    private void count(byte[] data, int offset, int length) {
        int[] histogram = counts;
        for (int i = offset; i < offset + length; i++) {
            histogram[data[i] & 0xFF]++;
        }
    }

    /** How many more pairs of counted bytes are equal than chance gives, in 256ths of that. Clears the counts. */
    private long takeExcessPairs(int total) {
        long equalPairs = 0;
        for (int count : counts) {
            equalPairs += count * (count - 1L);
        }
        Arrays.fill(counts, 0);
        return equalPairs * 256 / (total * (total - 1L) / 256) - 256;
    }

    /**
     * Most of the block must show it. Archives have names and tables between their compressed parts, and those alone
     * are not worth a model's crawl through the rest.
     */
    private boolean isPredictable(byte[] data, int offset, int length) {
        if (strings.length == 0) {
            strings = new int[1 << STRING_BITS];
            successors = new byte[256];
        }
        Arrays.fill(successors, (byte) 0);
        // Strings are sampled by content, about a thousand a block, so both copies of a repeat are picked.
        int sampleShift = Integer.numberOfLeadingZeros(MIN_LENGTH) - Integer.numberOfLeadingZeros(length);
        int sampleMask = (1 << sampleShift) - 1;
        int stretches = length / STRETCH;
        int recent = 0;
        int guessable = 0;
        int newStrings = 0;
        for (int start = offset; start < offset + stretches * STRETCH; start += STRETCH) {
            int guessed = 0;
            for (int i = start; i < start + STRETCH; i++) {
                byte next = data[i];
                int differences = recent ^ (next & 0xFF) * 0x01010101;
                boolean equalsRecentByte = ((differences - 0x01010101) & ~differences & 0x80808080) != 0;
                guessed += (equalsRecentByte ? 1 : 0) + (successors[recent & 0xFF] == next ? 1 : 0);
                successors[recent & 0xFF] = next;
                recent = recent << 8 | (next & 0xFF);
                int hash = recent * GOLDEN_RATIO;
                if (((hash ^ hash >>> 15) & sampleMask) == 0) {
                    int slot = hash >>> (Integer.SIZE - STRING_BITS);
                    newStrings += strings[slot] == recent ? 0 : 1;
                    strings[slot] = recent;
                }
            }
            // By chance the five guesses score 5 in a stretch.
            guessable += guessed > 10 ? 1 : 0;
        }
        return 2 * guessable > stretches || 3 * ((long) newStrings << sampleShift) < 2L * stretches * STRETCH;
    }
}
