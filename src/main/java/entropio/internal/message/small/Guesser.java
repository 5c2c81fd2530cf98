package entropio.internal.message.small;

import static entropio.internal.message.small.MessageContexts.TALLIED;
import static entropio.internal.message.small.Weights.PER_SOURCE;

import entropio.internal.codec.mixing.Logistic;

/**
 * Guesses each byte of one message, and codes whether the guess is right. Every <em>source</em> offers a candidate: the
 * dictionary's tallies, the message's own tally, and the echo. Only the dictionary teaches the weights of its own sources.
 */
final class Guesser {
    static final int SOURCES = TALLIED + 2;

    private static final int OWN = TALLIED;
    private static final int ECHO = TALLIED + 1;

    /** With so many hits and no miss, the longest context is trusted alone. That spares up to half of all look-ups. */
    private static final int SURE_HITS = 2;

    // Rates of learning, found by trial on fourteen kinds of message.
    private static final int RECORD_SHIFT = 6;
    private static final int RATE = 20;
    private static final int SURE_RATE = 200;

    private final TallyTable dictionary;
    private final TallyTable own;
    private final Echo echo;
    private final int[] weights;
    private final Decisions decisions;
    private final long[] hashes = new long[TALLIED];

    /** By source: where the weights of its state start, above its candidate. */
    private final int[] offers = new int[SOURCES];

    /** A one for each recent guess that was right. */
    private int history;

    Guesser(TallyTable dictionary, int ownBits, Echo echo, int[] weights, Decisions decisions) {
        this.dictionary = dictionary;
        this.own = new TallyTable(ownBits);
        this.echo = echo;
        this.weights = weights;
        this.decisions = decisions;
    }

    static boolean isSure(int longestTally) {
        return TallyTable.misses(longestTally) == 0 && TallyTable.hits(longestTally) >= SURE_HITS;
    }

    /** Codes whether the lead of a sure tally is right. */
    boolean confirmSure(int tally, int actual) {
        int guess = TallyTable.lead(tally);
        int kind = TallyTable.hits(tally) * MessageContexts.CLASSES + MessageContexts.classOf(guess);
        int term = Weights.SURE + 2 * kind + (ByteMasks.ifEqual(echo.prediction(), guess) & 1);
        int error = decide(guess, actual, weights[term]);
        weights[term] += Weights.change(error, SURE_RATE);
        return error > 0;
    }

    /** Asks every source for its candidate, and returns the one with the best record. */
    int gather(MessageContexts contexts, int longestTally) {
        contexts.hashTallied(hashes);
        int best = offer(0, longestTally);
        for (int source = 1; source < TALLIED; source++) {
            best = Math.max(best, offer(source, dictionary.get(hashes[source])));
        }
        best = Math.max(best, offer(OWN, own.get(contexts.orderTwo())));
        return Math.max(best, offer(ECHO, echo.state(), echo.prediction())) & 0xFF;
    }

    private int offer(int source, int tally) {
        return offer(source, Weights.state(tally), TallyTable.lead(tally));
    }

    private int offer(int source, int state, int candidate) {
        int offer = (source * PER_SOURCE + state) << Byte.SIZE | candidate;
        offers[source] = offer;
        return ranked(offer);
    }

    /** The best of the other candidates, below its record; 0 if there is none. */
    int runnerUp(int guess) {
        int best = 0;
        for (int source = 0; source < SOURCES; source++) {
            best = Math.max(best, ranked(offers[source]) & ~ByteMasks.ifEqual(offers[source] & 0xFF, guess));
        }
        return best;
    }

    private int ranked(int offer) {
        return weights[(offer >>> Byte.SIZE) + Weights.RECORD] << Byte.SIZE | (offer & 0xFF);
    }

    /** Codes whether a guess is right, by what all the sources say of it. */
    boolean confirm(int guess, int actual) {
        int historyTerm = Weights.HISTORY + history;
        int classTerm = Weights.GUESS_CLASS + MessageContexts.classOf(guess);
        int sum = weights[historyTerm] + weights[classTerm];
        for (int source = 0; source < SOURCES; source++) {
            sum += weights[term(offers[source], guess)];
        }
        int error = decide(guess, actual, sum);
        int change = Weights.change(error, RATE);
        weights[historyTerm] += change;
        weights[classTerm] += change;
        weights[term(offers[OWN], guess)] += change;
        weights[term(offers[ECHO], guess)] += change;
        if (decisions.areLearned()) {
            for (int source = 0; source < TALLIED; source++) {
                weights[term(offers[source], guess)] += change;
            }
        }
        return error > 0;
    }

    private static int term(int offer, int guess) {
        return (offer >>> Byte.SIZE) + Weights.TERM_AGAINST - ByteMasks.ifEqual(offer & 0xFF, guess);
    }

    /** Returns the error of the probability, which is positive just if the guess is right. */
    private int decide(int guess, int actual, int sum) {
        int probability = Weights.probability(sum);
        int right = decisions.code(ByteMasks.ifEqual(guess, actual) & 1, probability);
        history = (2 * history + right) & (Weights.HISTORIES - 1);
        return right * Logistic.ONE - probability;
    }

    /** Learns the byte that the candidates were gathered for. */
    void learn(int value, MessageContexts contexts) {
        keepRecord(offers[OWN], value);
        keepRecord(offers[ECHO], value);
        if (decisions.areLearned()) {
            for (int source = 0; source < TALLIED; source++) {
                keepRecord(offers[source], value);
            }
        }
        own.add(contexts.orderTwo(), value);
    }

    private void keepRecord(int offer, int value) {
        int record = (offer >>> Byte.SIZE) + Weights.RECORD;
        int outcome = ByteMasks.ifEqual(offer & 0xFF, value) & (Logistic.ONE - 1);
        weights[record] += (outcome - weights[record]) >> RECORD_SHIFT;
    }
}
