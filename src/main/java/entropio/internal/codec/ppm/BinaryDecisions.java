package entropio.internal.codec.ppm;

import static entropio.internal.bits.Branchless.maskIfBelow;
import static entropio.internal.bits.Branchless.oneIfEqual;
import static entropio.internal.codec.ppm.ContextTree.ALPHABET;
import static entropio.internal.codec.ppm.ContextTree.NONE;
import static entropio.internal.codec.ppm.ContextTree.lead;

/**
 * The yes-or-no questions that are asked about a symbol, and the circumstances that bear on each answer: the shape and
 * record of the context, the {@link MatchPredictor}, the last bytes and the word so far.
 */
final class BinaryDecisions {
    /** What is known of the match's prediction when the candidates of a context are asked about. */
    static final int MATCH_UNUSED = 0;

    static final int MATCH_REFUSED = 1;
    static final int MATCH_ABSENT = 2;
    static final int MATCH_PRESENT = 3;

    /** Where each table of directly picked weights begins. */
    private static final int LEAD_BY_OUTCOMES = 0;

    private static final int LEAD_BY_MATCH = 2048;
    private static final int PRESENT_BY_MATCH = 3072;
    private static final int PRESENT_BY_SIZE = 4096;
    private static final int PREDICTED_BY_MATCH = 4608;
    private static final int PREDICTED_BY_SIZE = 4864;

    /** How many 256ths of the counts' odds each question starts from. */
    private static final int LEAD_SLOPE = 200;

    private static final int PRESENT_SLOPE = 240;
    private static final int PREDICTED_SLOPE = 200;

    /** How many 128ths of an error correct each weight. */
    private static final int LEAD_RATE = 24;

    private static final int PRESENT_RATE = 16;
    private static final int PREDICTED_RATE = 24;

    /** The count that stands for unseen symbols, against the lead. */
    private static final int DOUBT = 20;

    /** The same against the candidates, for each symbol of the context. */
    private static final int DOUBT_PER_SYMBOL = 30;

    private static final byte[] LEVELS = tabulateLevels();

    private final ContextTree tree;
    private final MatchPredictor match;
    private final Candidates candidates;
    private final DecisionEstimator estimator;

    /** A hash of the letters since the last byte that was none. */
    private int word;

    BinaryDecisions(ContextTree tree, MatchPredictor match, Candidates candidates, DecisionEstimator estimator) {
        this.tree = tree;
        this.match = match;
        this.candidates = candidates;
        this.estimator = estimator;
    }

    void reset() {
        word = 0;
    }

    void copyFrom(BinaryDecisions other) {
        word = other.word;
    }

    void advance(int symbol) {
        int letter = (symbol | 0x20) - 'a';
        int unlessLetter = maskIfBelow(letter, 0) | maskIfBelow('z' - 'a', letter);
        word = ((word + letter + 1) * 0x2F0B4C47) & ~unlessLetter;
    }

    /** Is it the lead of the longest context? */
    boolean isLead(int actual, int node) {
        int symbol = tree.symbol(lead(node));
        int count = tree.count(lead(node));
        int predicted = match.predicted();
        int shape = oneIfEqual(tree.size(node), 1) << 3 | order(node);
        return estimator.code(
                oneIfEqual(symbol, actual),
                Odds.of(count, tree.total(node) - count + DOUBT) * LEAD_SLOPE,
                LEAD_RATE,
                LEAD_BY_OUTCOMES + (tree.outcomes(node) << 4 | shape),
                LEAD_BY_MATCH + (oneIfEqual(symbol, predicted) << 9 | match.trust() << 4 | shape),
                estimator.hashed(word + symbol, 0x9E3779B1),
                estimator.hashed((match.recent() & 0xFF) << 16 | predicted << 8 | symbol, 0x85EBCA6B));
    }

    /** Is it among the candidates, which are the node's symbols but for those offered? A no is the escape. */
    boolean isPresent(int actualEntry, int node, int offered, int matchState) {
        int size = tree.size(node);
        int order = order(node);
        return estimator.code(
                1 - oneIfEqual(actualEntry, NONE),
                Odds.of(candidates.total(), size * DOUBT_PER_SYMBOL) * PRESENT_SLOPE,
                PRESENT_RATE,
                PRESENT_BY_SIZE + (LEVELS[size - offered] << 6 | LEVELS[offered] << 3 | order),
                PRESENT_BY_MATCH + (matchState << 8 | match.trust() << 3 | order),
                estimator.hashed((match.recent() & 0xFF) << 8 | order, 0x7FEB352D),
                estimator.hashed(match.recent() & 0xFFFF, 0x846CA68B));
    }

    /** Is it the match's prediction, which is one of two or more candidates? */
    boolean isPredicted(int actualEntry, int entry, int node, int choices) {
        int symbol = tree.symbol(entry);
        int count = tree.count(entry);
        int order = order(node);
        return estimator.code(
                oneIfEqual(entry, actualEntry),
                Odds.of(count, candidates.total() - count) * PREDICTED_SLOPE,
                PREDICTED_RATE,
                PREDICTED_BY_SIZE + ((tree.outcomes(node) & 3) << 6 | LEVELS[choices] << 3 | order),
                PREDICTED_BY_MATCH + (match.trust() << 3 | order),
                estimator.hashed(word + symbol, 0x2C1B3C6D),
                estimator.hashed((match.recent() & 0xFF) << 8 | symbol, 0x297A2D39));
    }

    private int order(int node) {
        return Math.min(tree.order(node), 7);
    }

    /** A level from 0 to 7 for each number of symbols: exact up to 3, and then by powers of two. */
    private static byte[] tabulateLevels() {
        byte[] levels = new byte[ALPHABET + 1];
        for (int number = 0; number <= ALPHABET; number++) {
            levels[number] = (byte) Math.min(Math.min(number, 7), 33 - Integer.numberOfLeadingZeros(number));
        }
        return levels;
    }
}
