package entropio.internal.message.small;

import entropio.internal.codec.mixing.Logistic;
import java.util.Arrays;

/**
 * The layout and first values of the numbers that say what each kind of evidence is worth. They lie in one array of a
 * fixed size, so that a message starts with one short copy.
 */
final class Evidence {
    /** The dictionary's tallies, and then the message's own. */
    static final int TALLIES = MessageContexts.DICTIONARY_TALLIES + 2;

    /** The dictionary's counts of bits, and then the message's own. */
    static final int COUNTERS = 5 + 2;

    static final int LEVELS = 7;
    static final int PAIRS = LEVELS * LEVELS;
    static final int HISTORIES = 16;

    // How often a source's candidate was right, in 65,536ths.
    static final int TALLY_RECORD = 0;
    static final int ECHO_RECORD = TALLY_RECORD + TALLIES * PAIRS;

    // Terms of the logit that the guess is right, in 65,536ths.
    static final int GUESS_TALLY = ECHO_RECORD + Echo.STATES;
    static final int GUESS_ECHO = GUESS_TALLY + TALLIES * PAIRS;
    static final int GUESS_HISTORY = GUESS_ECHO + 2 * Echo.STATES;
    static final int GUESS_CLASS = GUESS_HISTORY + HISTORIES;

    // Terms of the logit that a bit is 1, and the factors of the counters' logits, in 65,536ths.
    static final int BIT_TALLY = GUESS_CLASS + MessageContexts.CLASS_COUNT;
    static final int BIT_GUESS = BIT_TALLY + TALLIES * PAIRS;
    static final int BIT_ECHO = BIT_GUESS + Byte.SIZE;
    static final int BIT_COUNTER = BIT_ECHO + Echo.STATES;

    private static final int SIZE = BIT_COUNTER + COUNTERS * LEVELS;

    /** The least count of each level. */
    private static final int[] LEAST = {0, 1, 2, 3, 5, 9, 16};

    // The first values matter little, since the dictionary is learned on top of them.
    private static final int FIRST_TALLY_WEIGHT = 48;
    private static final int FIRST_COUNTER_FACTOR = 1 << 14;

    private static final byte[] LEVEL_OF = new byte[512];
    private static final short[] LOGARITHMS = new short[256];

    static {
        for (int level = 0; level < LEVELS; level++) {
            Arrays.fill(LEVEL_OF, LEAST[level], LEVEL_OF.length, (byte) level);
        }
        for (int count = 0; count < LOGARITHMS.length; count++) {
            LOGARITHMS[count] = (short) Logistic.stretch(Logistic.ONE * (5 * count + 2) / (5 * count + 52));
        }
    }

    private Evidence() {}

    /** A count below 512 on a scale of {@link #LEVELS}. */
    static int level(int count) {
        return LEVEL_OF[count];
    }

    /** The logit of two counts below 256, each taken as 0.4 more. */
    static int logit(int favourable, int unfavourable) {
        return LOGARITHMS[favourable] - LOGARITHMS[unfavourable];
    }

    /** The place of a tally's number within its group, by the levels of two counts. */
    static int pair(int tally, int first, int second) {
        return tally * PAIRS + first * LEVELS + second;
    }

    static int[] untrained() {
        int[] numbers = new int[SIZE];
        for (int place = 0; place < TALLIES * PAIRS; place++) {
            int favourable = LEAST[place / LEVELS % LEVELS];
            int unfavourable = LEAST[place % LEVELS];
            numbers[TALLY_RECORD + place] = Logistic.ONE * favourable / (favourable + unfavourable + 1);
            numbers[GUESS_TALLY + place] = FIRST_TALLY_WEIGHT * logit(favourable, unfavourable);
            numbers[BIT_TALLY + place] = numbers[GUESS_TALLY + place];
        }
        Arrays.fill(numbers, ECHO_RECORD, GUESS_TALLY, Logistic.ONE / 2);
        Arrays.fill(numbers, BIT_COUNTER, SIZE, FIRST_COUNTER_FACTOR);
        return numbers;
    }
}
