package entropio.internal.transform;

import entropio.internal.memory.Buffers;
import java.util.Arrays;

/**
 * Judges, far faster than a model could, that a block is noise: its bytes and the steps between them are evenly spread,
 * and their neighbours do not predict them. Only the writer runs it, so it is no part of the format.
 */
final class NoiseDetector {
    /** What a block looks like. */
    enum Verdict {
        STRUCTURED,
        /** Noise, of which a third or more has come before. */
        REPEATED_NOISE,
        NOISE
    }

    /** Below this the statistics say little, and trying the model costs little. */
    private static final int MIN_LENGTH = 1024;

    private static final int SAMPLE_RUNS = 16;
    private static final int SAMPLE_RUN_LENGTH = 32;
    private static final int SAMPLE_LENGTH = SAMPLE_RUNS * SAMPLE_RUN_LENGTH;

    /** Equal pairs beyond chance, in 256ths of it. A sixth more is worth under 2% to a coder of single bytes. */
    private static final int EVEN_EXCESS = 42;

    /** The same for a sample, in which chance alone gives an excess of about 11 either way. */
    private static final int EVEN_SAMPLE_EXCESS = 128;

    /** Steps are counted in one stretch out of so many, of a block that has enough of them. */
    private static final int STEP_SPARSENESS = 8;

    private static final int STRETCH = 256;
    private static final int MAX_SAMPLED_STRETCHES = 256;

    /** By chance, five guesses at each byte score 5 in a stretch. */
    private static final int GUESSABLE_SCORE = 10;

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

    Verdict judge(byte[] data, int offset, int length) {
        boolean even = length >= MIN_LENGTH
                && sampleIsEven(data, offset, length)
                && bytesAreEven(data, offset, length)
                && stepsAreEven(data, offset, length);
        return even ? guess(data, offset, length) : Verdict.STRUCTURED;
    }

    /** About how many bytes of a block lie in stretches whose bytes and steps are evenly spread, from a sample. */
    int evenBytes(byte[] data, int offset, int length) {
        int stretches = Math.min(length / STRETCH, MAX_SAMPLED_STRETCHES);
        int even = 0;
        for (int i = 0; i < stretches; i++) {
            even += stretchIsEven(data, offset + i * (length / stretches)) ? length / stretches : 0;
        }
        return even;
    }

    private boolean stretchIsEven(byte[] data, int start) {
        count(data, start, STRETCH);
        if (takeExcessPairs(STRETCH) >= EVEN_SAMPLE_EXCESS) {
            return false;
        }
        countSteps(data, start);
        return takeExcessPairs(STRETCH - 1) < EVEN_SAMPLE_EXCESS;
    }

    /** Lets nearly all compressible blocks go after a glance. */
    private boolean sampleIsEven(byte[] data, int offset, int length) {
        for (int run = 0; run < SAMPLE_RUNS; run++) {
            count(data, offset + run * (length / SAMPLE_RUNS), SAMPLE_RUN_LENGTH);
        }
        return takeExcessPairs(SAMPLE_LENGTH) < EVEN_SAMPLE_EXCESS;
    }

    private boolean bytesAreEven(byte[] data, int offset, int length) {
        count(data, offset, length);
        return takeExcessPairs(length) < EVEN_EXCESS;
    }

    /** A signal that wanders over all byte values still takes small steps. */
    private boolean stepsAreEven(byte[] data, int offset, int length) {
        int stride = length < STEP_SPARSENESS * MIN_LENGTH ? STRETCH : STEP_SPARSENESS * STRETCH;
        int total = 0;
        for (int start = offset; start <= offset + length - STRETCH; start += stride) {
            countSteps(data, start);
            total += STRETCH - 1;
        }
        return takeExcessPairs(total) < EVEN_EXCESS;
    }

    private void countSteps(byte[] data, int start) {
        for (int i = start + 1; i < start + STRETCH; i++) {
            counts[(data[i] - data[i - 1]) & 0xFF]++;
        }
    }

    private void count(byte[] data, int offset, int length) {
        if (counts.length == 0) {
            counts = new int[256];
        }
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
     * Guesses each byte from the four before it, and from what followed the last of them. Most of the block must be
     * guessable: archives have names and tables between their compressed parts, and those alone are not worth a model's
     * crawl through the rest.
     */
    private Verdict guess(byte[] data, int offset, int length) {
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
            int score = 0;
            for (int i = start; i < start + STRETCH; i++) {
                byte next = data[i];
                score += (holdsByte(recent, next) ? 1 : 0) + (successors[recent & 0xFF] == next ? 1 : 0);
                successors[recent & 0xFF] = next;
                recent = recent << 8 | (next & 0xFF);
                int hash = recent * GOLDEN_RATIO;
                if (((hash ^ hash >>> 15) & sampleMask) == 0) {
                    int slot = hash >>> (Integer.SIZE - STRING_BITS);
                    newStrings += strings[slot] == recent ? 0 : 1;
                    strings[slot] = recent;
                }
            }
            guessable += score > GUESSABLE_SCORE ? 1 : 0;
        }
        if (2 * guessable > stretches) {
            return Verdict.STRUCTURED;
        }
        long newBytes = (long) newStrings << sampleShift;
        return 3 * newBytes < 2L * stretches * STRETCH ? Verdict.REPEATED_NOISE : Verdict.NOISE;
    }

    /** Whether any of a word's four bytes has that value. */
    private static boolean holdsByte(int word, byte value) {
        int differences = word ^ (value & 0xFF) * 0x01010101;
        return ((differences - 0x01010101) & ~differences & 0x80808080) != 0;
    }
}
