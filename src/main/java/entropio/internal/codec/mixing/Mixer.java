package entropio.internal.codec.mixing;

import java.util.Arrays;

/**
 * Turns eight signals into one logit, and learns by gradient descent on the code length.
 *
 * <p>A signal is a byte: a bit history, or the state of the match. It picks a cell, whose logit is that input's
 * opinion. Cells learn from the error of the mixed prediction, so each comes to say what the other inputs leave out.
 *
 * <p>An input's weight is the sum of its weights in three sets, each chosen by a different context. That gives most of
 * what a second layer would, for one product.
 *
 * <p>The inputs are spelled out because the JIT does not fully unroll such loops. Going downwards, the first
 * bounds check covers the rest.
 */
final class Mixer {
    /** Input n's signal is byte n of a long. The last is the match's; the others are bit histories. */
    static final int INPUTS = Long.BYTES;

    /** The weight sets that each of the three contexts chooses from. */
    static final int CHOICES = 256;

    private static final int SIGNALS = 256;
    private static final int CELL_BITS = 12;
    private static final int MAX_CELL = Logistic.MAX_LOGIT << CELL_BITS;
    private static final int[] INITIAL_CELLS = initialCells();

    private static final int WEIGHT_BITS = 16;
    private static final int INITIAL_WEIGHT = 16_000;

    /** How fast cells and biases learn, in 1,024ths of the scaled error. */
    private static final int CELL_RATE = 12;

    private static final int BIAS_RATE = 24;

    private final int[] cells = new int[INPUTS * SIGNALS];

    /** Each set holds a weight per input. */
    private final int[][] sets = new int[3 * CHOICES][INPUTS];

    /** A logit for each second choice, on the scale of the cells, which is added as it is. */
    private final int[] biases = new int[CHOICES];

    private int firstChoice;
    private int secondChoice;
    private int thirdChoice;

    void reset() {
        System.arraycopy(INITIAL_CELLS, 0, cells, 0, cells.length);
        for (int set = 0; set < sets.length; set++) {
            Arrays.fill(sets[set], set < CHOICES ? INITIAL_WEIGHT : 0);
        }
        Arrays.fill(biases, 0);
    }

    void copyFrom(Mixer other) {
        System.arraycopy(other.cells, 0, cells, 0, cells.length);
        for (int set = 0; set < sets.length; set++) {
            System.arraycopy(other.sets[set], 0, sets[set], 0, INPUTS);
        }
        System.arraycopy(other.biases, 0, biases, 0, biases.length);
    }

    /** The clamped logit of a 1. */
    int mix(long signals, int firstChoice, int secondChoice, int thirdChoice) {
        this.firstChoice = firstChoice;
        this.secondChoice = secondChoice;
        this.thirdChoice = thirdChoice;
        int[] a = sets[firstChoice];
        int[] b = sets[CHOICES + secondChoice];
        int[] c = sets[2 * CHOICES + thirdChoice];
        long sum = weigh(7, signals, a, b, c)
                + weigh(6, signals, a, b, c)
                + weigh(5, signals, a, b, c)
                + weigh(4, signals, a, b, c)
                + weigh(3, signals, a, b, c)
                + weigh(2, signals, a, b, c)
                + weigh(1, signals, a, b, c)
                + weigh(0, signals, a, b, c);
        sum += (long) biases[secondChoice] << (WEIGHT_BITS - CELL_BITS);
        return Logistic.clamp((int) (sum >> WEIGHT_BITS));
    }

    private long weigh(int input, long signals, int[] a, int[] b, int[] c) {
        return (long) (cells[cellOf(input, signals)] >> CELL_BITS) * (a[input] + b[input] + c[input]);
    }

    /** Learns from the last {@link #mix}, given its signals and its error times the learning rate. */
    void train(long signals, int scaledError) {
        int[] a = sets[firstChoice];
        int[] b = sets[CHOICES + secondChoice];
        int[] c = sets[2 * CHOICES + thirdChoice];
        int weightStep = scaledError >> 6;
        int cellStep = (scaledError * CELL_RATE) >> 10;
        biases[secondChoice] += (scaledError * BIAS_RATE) >> 10;
        adjust(7, signals, weightStep, cellStep, a, b, c);
        adjust(6, signals, weightStep, cellStep, a, b, c);
        adjust(5, signals, weightStep, cellStep, a, b, c);
        adjust(4, signals, weightStep, cellStep, a, b, c);
        adjust(3, signals, weightStep, cellStep, a, b, c);
        adjust(2, signals, weightStep, cellStep, a, b, c);
        adjust(1, signals, weightStep, cellStep, a, b, c);
        adjust(0, signals, weightStep, cellStep, a, b, c);
    }

    private void adjust(int input, long signals, int weightStep, int cellStep, int[] a, int[] b, int[] c) {
        int at = cellOf(input, signals);
        int cell = cells[at];
        int moved = cell + cellStep;
        if (moved >= -MAX_CELL && moved <= MAX_CELL) {
            cells[at] = moved;
        }
        int change = ((cell >> CELL_BITS) * weightStep + (1 << 14)) >> 15;
        a[input] += change;
        b[input] += change;
        c[input] += change;
    }

    private static int cellOf(int input, long signals) {
        return input * SIGNALS + ((int) (signals >>> (8 * input)) & 0xFF);
    }

    private static int[] initialCells() {
        int[] cells = new int[INPUTS * SIGNALS];
        for (int signal = 0; signal < SIGNALS; signal++) {
            int logit = BitHistory.initialLogit(signal);
            for (int input = 0; input < INPUTS - 1; input++) {
                cells[input * SIGNALS + signal] = logit << CELL_BITS;
            }
            cells[(INPUTS - 1) * SIGNALS + signal] = MatchModel.initialLogit(signal) << CELL_BITS;
        }
        return cells;
    }
}
