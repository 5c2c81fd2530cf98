package entropio.internal.codec.adaptivehuffman;

import static entropio.internal.bits.Branchless.oneIfEqual;

import entropio.internal.bits.ByteHistogram;
import entropio.internal.bits.SymbolSet;
import entropio.internal.codec.prefix.Codebook;
import entropio.internal.codec.prefix.DecodingTable;
import entropio.internal.codec.prefix.HuffmanBuilder;
import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The model of {@link FastAdaptiveHuffmanCodec}: counts of the bytes so far, and a Huffman code that is rebuilt from
 * them at the end of each period. Periods run on across blocks. They grow while the statistics hold still, and shrink
 * when they move.
 */
final class AdaptiveCode {
    /** An upper bound on the heap that an instance holds. */
    static final int MEMORY = (40 << 10) + Codebook.MEMORY + DecodingTable.MEMORY;

    /** The part of that which is claimed before one is made. The builder and the table claim their own. */
    static final int OWN_MEMORY = (4 << 10) + Codebook.MEMORY;

    /** There is no code yet in the first period, whose bytes go as they are. */
    private static final int FIRST_PERIOD = 64;

    /** Periods quadruple until they reach this length. From then on they stay at or above it, and counts fade. */
    private static final int STEADY_PERIOD = 1024;

    private static final int LONGEST_PERIOD = 16 << 10;

    /** The next period is longer if the new code would have saved fewer bits than this on the last. */
    private static final int SMALL_GAIN = 64;

    /** It is the shortest if the new code would have saved at least this many. */
    private static final int LARGE_GAIN = 256;

    /** Leaves room for a byte after the escape. The counts' total is too small for a Huffman code to be deeper. */
    private static final int MAX_LENGTH = Codebook.MAX_LENGTH - Byte.SIZE;

    private static final int ALPHABET_SIZE = Codebook.ESCAPE + 1;
    private static final int FADE_NOTHING = 31;
    private static final int FADE_A_QUARTER = 2;

    /** The counts of the earlier periods, and the escape's. They define the code. */
    private final int[] weights = new int[ALPHABET_SIZE];

    /** The counts of this period so far. */
    private final int[] recent = new int[256];

    private int period = FIRST_PERIOD;

    /** The bytes left in this period, at least 1. */
    private int remaining = FIRST_PERIOD;

    private final MemoryBudget budget;
    private final HuffmanBuilder builder;
    private final int[] symbols = new int[ALPHABET_SIZE];
    private int[] lengths = new int[0];
    private final Codebook code = new Codebook();
    private boolean restIsSpelledOut;

    /** Brought up to the code only when a decoder asks. */
    private @Nullable DecodingTable table;

    private boolean tableIsCurrent;

    AdaptiveCode(MemoryBudget budget) {
        this.budget = budget;
        builder = new HuffmanBuilder(budget);
    }

    int remaining() {
        return remaining;
    }

    boolean hasCode() {
        return period != FIRST_PERIOD;
    }

    /** {@return the code, with an entry for every byte} */
    Codebook code() {
        if (!restIsSpelledOut) {
            code.spellOutTheRest();
            restIsSpelledOut = true;
        }
        return code;
    }

    DecodingTable table() {
        if (table == null) {
            budget.claim(DecodingTable.MEMORY);
            table = new DecodingTable();
        }
        if (!tableIsCurrent) {
            table.load(code);
            tableIsCurrent = true;
        }
        return table;
    }

    /** Takes in the counts of a span that ends with this period or before. */
    void learn(int[] counts, int length) {
        for (int value = 0; value < 256; value++) {
            recent[value] += counts[value];
        }
        advance(length);
    }

    /** The same, for a span that has not been counted yet. */
    void learn(ByteHistogram histogram, byte[] data, int offset, int length) {
        histogram.add(data, offset, length, recent);
        advance(length);
    }

    private void advance(int length) {
        remaining -= length;
        if (remaining == 0) {
            endPeriod();
        }
    }

    void reset() {
        Arrays.fill(weights, 0);
        Arrays.fill(recent, 0);
        period = FIRST_PERIOD;
        remaining = FIRST_PERIOD;
    }

    void copyFrom(AdaptiveCode other) {
        System.arraycopy(other.weights, 0, weights, 0, weights.length);
        System.arraycopy(other.recent, 0, recent, 0, recent.length);
        period = other.period;
        remaining = other.remaining;
        if (hasCode()) {
            buildCode();
        }
    }

    private void endPeriod() {
        if (period < STEADY_PERIOD) {
            updateWeights(FADE_NOTHING);
            buildCode();
            period *= 4;
        } else {
            int spent = code().cost(recent);
            updateWeights(FADE_A_QUARTER);
            buildCode();
            int gain = spent - code().cost(recent);
            if (gain < SMALL_GAIN) {
                period = Math.min(2 * period, LONGEST_PERIOD);
            } else if (gain >= LARGE_GAIN) {
                period = STEADY_PERIOD;
            }
        }
        remaining = period;
        Arrays.fill(recent, 0);
    }

    /** Each weight loses {@code 2^-fade} of itself, and gains its recent count. */
    private void updateWeights(int fade) {
        // The values seen once tell how likely a new one is (Good 1953).
        int seenOnce = 0;
        for (int value = 0; value < 256; value++) {
            int weight = weights[value] - (weights[value] >> fade) + recent[value];
            weights[value] = weight;
            seenOnce += oneIfEqual(weight, 1);
        }
        weights[Codebook.ESCAPE] = 1 + seenOnce;
    }

    private void buildCode() {
        int size = SymbolSet.collect(weights, ALPHABET_SIZE, symbols);
        if (lengths.length < size) {
            lengths = new int[Math.min(2 * size, ALPHABET_SIZE)];
        }
        builder.build(weights, symbols, size, MAX_LENGTH, lengths);
        code.setCanonical(symbols, lengths, size);
        restIsSpelledOut = false;
        tableIsCurrent = false;
    }
}
