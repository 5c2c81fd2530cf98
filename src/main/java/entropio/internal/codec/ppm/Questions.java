package entropio.internal.codec.ppm;

import static entropio.internal.codec.ppm.ContextTree.lead;

/**
 * The yes-or-no questions that are asked about a symbol, and the circumstances that bear on each answer: the shape and
 * record of the context, the {@link Match}, the last bytes and the word so far.
 */
final class Questions {
    static final int KINDS = 4;
    private static final int SOLE = 0;
    private static final int LEAD = 1;
    private static final int PRESENT = 2;
    private static final int FIRST = 3;

    /** Stands in for the unseen symbols when counts are turned into odds. */
    private static final int DOUBT = 20;

    private final ContextTree tree;
    private final Match match;
    private final Candidates candidates;
    private final Estimator estimator;

    /** The last four bytes, newest lowest. */
    private int recent;

    /** A hash of the letters since the last byte that was none. */
    private int word;

    /** The answers to the last questions about a lead, newest lowest. */
    private int successes;

    Questions(ContextTree tree, Match match, Candidates candidates, Estimator estimator) {
        this.tree = tree;
        this.match = match;
        this.candidates = candidates;
        this.estimator = estimator;
    }

    void reset() {
        recent = 0;
        word = 0;
        successes = 0;
    }

    void copyFrom(Questions other) {
        recent = other.recent;
        word = other.word;
        successes = other.successes;
    }

    void advance(int symbol) {
        recent = recent << 8 | symbol;
        int letter = (symbol | 0x20) - 'a';
        int unlessLetter = (letter | 25 - letter) >> 31;
        word = ((word + letter + 1) * 0x2F0B4C47) & ~unlessLetter;
    }

    private static final int SL = 200;
    private static final int SP = 240;
    private static final int SF = 200;
    private static final int RL = 24;
    private static final int RP = 16;
    private static final int RF = 24;
    private static final int DP = 30;
    private static final int F1 = 0;
    private static final int F2 = 6;
    private static final int F3 = 0;
    private static final int F4 = 0;
    private static final int F5 = 0;
    private static final int F6 = 5;

    /** Is it the lead of the longest context? */
    boolean isLead(int actual, int node, int predicted) {
        int symbol = tree.symbol(lead(node));
        int count = tree.count(lead(node));
        int shape = equal(tree.size(node), 1) << 3 | order(node);
        return estimator.code(
                        equal(symbol, actual),
                        Odds.of(count, tree.total(node) - count + DOUBT) * SL,
                        RL,
                        tree.outcomes(node) << 4 | shape,
                        2048 | equal(symbol, predicted) << 9 | match.trust() << 4 | shape,
                        estimator.hashed(word + symbol, 0x9E3779B1),
                        estimator.hashed(((recent & 0xFF) << 8 | predicted) << 8 | symbol, 0x85EBCA6B))
                != 0;
    }

    /** Is it among the candidates? A no is the escape to a shorter context. */
    boolean isPresent(int actual, int node, int offered, int refused, int predicted) {
        int size = tree.size(node);
        int order = order(node);
        return estimator.code(
                        1 - equal(actual, ContextTree.NONE),
                        Odds.of(candidates.total(), size * DP) * SP,
                        RP,
                        3072 | LEVELS[size - offered] << 6 | LEVELS[offered] << 3 | order,
                        3584 | equal(refused, predicted) << 8 | match.trust() << 3 | order,
                        estimator.hashed((recent & 0xFF) << 8 | order, 0x7FEB352D),
                        estimator.hashed(recent & 0xFFFF, 0x846CA68B))
                != 0;
    }

    /** Is it the first of two or more candidates? */
    boolean isFirst(int actual, int entry, int node, int choices, int predicted) {
        int symbol = tree.symbol(entry);
        int count = tree.count(entry);
        int order = order(node);
        return estimator.code(
                        equal(entry, actual),
                        Odds.of(count, candidates.total() - count) * SF,
                        RF,
                        4608
                                | equal(entry, lead(node)) << 8
                                | (tree.outcomes(node) & 3) << 6
                                | LEVELS[choices] << 3
                                | order,
                        4096 | equal(symbol, predicted) << 8 | match.trust() << 3 | order,
                        estimator.hashed(word + symbol, 0x2C1B3C6D),
                        estimator.hashed(predicted << 8 | symbol, 0x297A2D39))
                != 0;
    }

    static final byte[] LEVELS = new byte[257];

    static {
        for (int i = 0; i < 257; i++) LEVELS[i] = (byte) level(i);
    }

    private int order(int node) {
        return Math.min(tree.order(node), 7);
    }

    /** From 0 to 7: exact up to 3, and then by powers of two. */
    private static int level(int number) {
        return Math.min(Math.min(number, 7), 33 - Integer.numberOfLeadingZeros(number));
    }

    /** 1 if two numbers that are not negative are equal, or else 0, without a branch. */
    static int equal(int a, int b) {
        return ((a ^ b) - 1) >>> 31;
    }
}
