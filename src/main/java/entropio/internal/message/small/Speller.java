package entropio.internal.message.small;

import static entropio.internal.message.small.MessageContexts.COUNTED;
import static entropio.internal.message.small.MessageContexts.MULTIPLIER;

import entropio.internal.codec.mixing.Logistic;

/**
 * Codes the bits of each byte of one message that was guessed wrong. The dictionary's counts give most of a bit's logit.
 * The message adds terms of its own, which learn whatever those counts get wrong.
 */
final class Speller {
    // Rates of learning, found by trial on fourteen kinds of message.
    private static final int LEANING_RATE = 14;
    private static final int PREFIX_RATE = 24;
    private static final int OWN_RATE = 64;

    private static final int HALF = Byte.SIZE / 2;

    private final BitEvidence dictionary;
    private final int[] weights;
    private final Decisions decisions;

    /** Terms by a hash of the last byte or two, and the prefix. Contexts that collide share them. */
    private final int[] ownTerms;

    private final int ownShift;
    private final long[] hashes = new long[COUNTED];
    private final int[] rows = new int[COUNTED];

    // What is known of the byte under way.
    private int guess;
    private int runnerUp;
    private int runnerUpTerms;
    private int orderOne;
    private int orderTwo;

    /** The table of own terms has {@code 2^ownBits >= 256} places. */
    Speller(BitEvidence dictionary, int ownBits, int[] weights, Decisions decisions) {
        this.dictionary = dictionary;
        this.weights = weights;
        this.decisions = decisions;
        ownTerms = new int[1 << ownBits];
        ownShift = Long.SIZE - ownBits;
    }

    /** Returns the byte, given the wrong guess and {@link Guesser#runnerUp}. A reader ignores {@code actual}. */
    int spell(MessageContexts contexts, int wrongGuess, int rankedRunnerUp, int actual) {
        guess = wrongGuess;
        runnerUp = rankedRunnerUp & 0xFF;
        runnerUpTerms = Weights.RUNNER_UP + 2 * ((rankedRunnerUp >>> Byte.SIZE) / (Logistic.ONE / Weights.STRENGTHS));
        orderOne = (int) (contexts.orderOne() >>> ownShift);
        orderTwo = (int) (contexts.orderTwo() >>> ownShift);
        contexts.hashCounted(wrongGuess, hashes);
        // A prefix is a 1 and then the byte's bits so far, and a node is the same for half of the byte.
        int prefix = 1;
        int node = 1;
        for (int place = Byte.SIZE - 1; place >= 0; place--) {
            if (place % HALF == HALF - 1) {
                findRows(prefix);
                node = 1;
            }
            int bit = code((actual >>> place) & 1, place, prefix, node);
            prefix = 2 * prefix + bit;
            node = 2 * node + bit;
        }
        return prefix & 0xFF;
    }

    private void findRows(int prefix) {
        for (int context = 0; context < COUNTED; context++) {
            long hash = (hashes[context] + prefix) * MULTIPLIER;
            rows[context] = dictionary.find(context, hash);
        }
    }

    private int code(int actual, int place, int prefix, int node) {
        int guessLeaning = leaning(guess, prefix, place);
        int runnerUpLeaning = leaning(runnerUp, prefix, place);
        int runnerUpTerm = runnerUpTerms + place / HALF;
        int sum = dictionary.sum(rows, node)
                + weights[Weights.PREFIX + prefix]
                + ownTerms[orderOne ^ prefix]
                + ownTerms[orderTwo ^ prefix]
                + guessLeaning * weights[Weights.WRONG_GUESS + place]
                + runnerUpLeaning * weights[runnerUpTerm];
        int probability = Weights.probability(sum);
        int bit = decisions.code(actual, probability);
        int error = bit * Logistic.ONE - probability;
        weights[Weights.PREFIX + prefix] += Weights.change(error, PREFIX_RATE);
        if (decisions.areLearned()) {
            weights[Weights.WRONG_GUESS + place] += guessLeaning * Weights.change(error, LEANING_RATE);
            weights[runnerUpTerm] += runnerUpLeaning * Weights.change(error, LEANING_RATE);
            dictionary.learn(rows, node, bit, error);
        } else {
            ownTerms[orderOne ^ prefix] += Weights.change(error, OWN_RATE);
            ownTerms[orderTwo ^ prefix] += Weights.change(error, OWN_RATE);
        }
        return bit;
    }

    /** 1 or -1 for a candidate's next bit, or 0 if it does not start with the prefix. */
    private static int leaning(int candidate, int prefix, int place) {
        int bits = (candidate | 0x100) >> place;
        return (2 * (bits & 1) - 1) & ByteMasks.ifEqual(bits >> 1, prefix);
    }
}
