package entropio.internal.message.small;

import entropio.internal.codec.mixing.Logistic;
import java.util.Arrays;

/**
 * The layout and first values of the numbers that say what each kind of evidence is worth. They lie in one array of a
 * fixed size, so that a message starts with one short copy. All are in 65,536ths. A <em>record</em> is how often a
 * candidate was right, and a <em>term</em> is added to a logit.
 */
final class Weights {
    /** The least count of each level. */
    private static final int[] LEAST = {0, 1, 2, 3, 5, 9, 15, 40};

    static final int LEVELS = 8;

    /** A tally's counts never reach the last level. */
    private static final int TALLY_LEVELS = LEVELS - 1;

    static final int HISTORIES = 16;
    static final int STRENGTHS = 8;

    // A source of candidates has three numbers for each of its states.
    static final int RECORD = 0;
    static final int TERM_AGAINST = 1;
    static final int TERM_FOR = 2;
    static final int PER_STATE = 3;
    static final int PER_SOURCE = PER_STATE * TALLY_LEVELS * TALLY_LEVELS;

    // The other terms of a guess.
    static final int HISTORY = Guesser.SOURCES * PER_SOURCE;
    static final int GUESS_CLASS = HISTORY + HISTORIES;
    static final int SURE = GUESS_CLASS + MessageContexts.CLASSES;

    // The terms of a spelled bit.
    static final int PREFIX = SURE + (TallyTable.MAX_COUNT + 1) * MessageContexts.CLASSES * 2;
    static final int WRONG_GUESS = PREFIX + 256;
    static final int RUNNER_UP = WRONG_GUESS + Byte.SIZE;

    private static final int SIZE = RUNNER_UP + STRENGTHS * 2;

    // The first values matter little, since the dictionary is learned on top of them.
    private static final int FIRST_TERM_SCALE = 48;
    private static final int FIRST_SURE_TERM = 4 << 16;

    private static final byte[] LEVEL_OF = new byte[512];
    private static final short[] LOGARITHMS = new short[256];
    private static final short[] STATES = new short[256];

    static {
        for (int level = 0; level < LEVELS; level++) {
            Arrays.fill(LEVEL_OF, LEAST[level], LEVEL_OF.length, (byte) level);
        }
        for (int count = 0; count < 256; count++) {
            LOGARITHMS[count] = (short) Logistic.stretch(Logistic.ONE * (5 * count + 2) / (5 * count + 52));
            STATES[count] = (short) (PER_STATE * (TALLY_LEVELS * level(count / 16) + level(count % 16)));
        }
    }

    private Weights() {}

    /** A count below 512 on a scale of {@link #LEVELS}. */
    static int level(int count) {
        return LEVEL_OF[count];
    }

    /** Where the numbers of a tally's state start, among those of its source. */
    static int state(int tally) {
        return STATES[TallyTable.counts(tally)];
    }

    /** Where the numbers of a state start, given counts below 16. */
    static int state(int hits, int misses) {
        return STATES[16 * hits + misses];
    }

    /** The logit of two counts below 256, each taken as 0.4 more. */
    static int logit(int favourable, int unfavourable) {
        return LOGARITHMS[favourable] - LOGARITHMS[unfavourable];
    }

    /** The probability that a sum of terms stands for. */
    static int probability(int sum) {
        return Logistic.squash(Logistic.clamp(sum >> 8));
    }

    /** What a term gains from an error in 65,536ths, at a rate in 512ths. */
    static int change(int error, int rate) {
        return (error * rate + 256) >> 9;
    }

    static int[] untrained() {
        int[] weights = new int[SIZE];
        for (int at = 0; at < HISTORY; at += PER_STATE) {
            int state = at % PER_SOURCE / PER_STATE;
            int hits = LEAST[state / TALLY_LEVELS];
            int misses = LEAST[state % TALLY_LEVELS];
            weights[at + RECORD] = Logistic.ONE * hits / (hits + misses + 1);
            weights[at + TERM_AGAINST] = FIRST_TERM_SCALE * logit(0, hits + misses);
            weights[at + TERM_FOR] = FIRST_TERM_SCALE * logit(hits, misses);
        }
        Arrays.fill(weights, SURE, PREFIX, FIRST_SURE_TERM);
        return weights;
    }
}
