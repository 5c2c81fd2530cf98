package entropio.internal.codec.mixing;

import entropio.internal.memory.MemoryBudget;

/**
 * The whole model, which encoder and decoder drive alike. For each byte: while {@link #inRun}, first one decision on
 * whether the run ends. Unless the run went on, {@link #startByte}, then {@link #predict} and {@link #learn} down to a
 * leaf. Last, {@link #endByte}.
 */
final class BitPredictor {
    /** The heap that the constructor takes: order 1, the mixers, the final map and the record finder. */
    static final int FIXED_MEMORY = (128 + 2 * 49 + 75 + 11) << 10;

    /** Up to this many bytes, wiping the places that they touched is quicker than wiping whole tables. */
    private static final int FEW_BYTES = 128;

    /** Tables may grow once in this many bytes, so that they never do for a short message. */
    private static final int GROWTH_PERIOD = 2048;

    /** A smaller error, in 65,536ths, does not train the mixer. Most errors are that small, and teach little. */
    private static final int NEGLIGIBLE_ERROR = 1536;

    /** The learning rate is this plus an extra part, which has halved after {@code RATE_HALF_LIFE} bytes. */
    private static final int FINAL_RATE = 8;

    private static final int EXTRA_RATE = 50;
    private static final int RATE_HALF_LIFE = 1 << 14;

    private final Window window;
    private final Contexts contexts;
    private final MatchModel match;
    private final Histories histories;
    private final Mixer textMixer = new Mixer();
    private final Mixer binaryMixer = new Mixer();
    private final ProbabilityMap finalMap = new ProbabilityMap(3 * ByteTrees.NODES);
    private final RunModel runs = new RunModel();
    private int rate;

    // The rest lasts for one byte at most.
    private final int[] hashes = new int[Contexts.COUNT];
    private Mixer mixer = textMixer;
    private int node;
    private int lastByte;

    /** The decisions that the match still expects, the next one lowest. */
    private int expectedPath;

    /** All ones while there is a match and it has been right about this byte; otherwise 0. */
    private int matching;

    private int matchSignal;
    private int matchGrade;
    private long signals;
    private int mixedProbability;

    /** The model is of no use until {@link #reset} or {@link #copyFrom}. */
    BitPredictor(MemoryPlan plan, MemoryBudget budget) {
        window = new Window(plan.window(), budget);
        contexts = new Contexts(window);
        match = new MatchModel(window, budget);
        histories = new Histories(plan.lines(), budget);
    }

    void reset() {
        if (window.count() > 0 && window.count() <= FEW_BYTES) {
            match.forgetWindow();
            histories.forget(window);
        } else {
            match.reset();
            histories.reset();
        }
        window.reset();
        contexts.reset();
        textMixer.reset();
        binaryMixer.reset();
        finalMap.reset();
        runs.reset();
        rate = FINAL_RATE + EXTRA_RATE;
    }

    void copyFrom(BitPredictor other) {
        window.copyFrom(other.window);
        contexts.copyFrom(other.contexts);
        match.copyFrom(other.match);
        histories.copyFrom(other.histories);
        textMixer.copyFrom(other.textMixer);
        binaryMixer.copyFrom(other.binaryMixer);
        finalMap.copyFrom(other.finalMap);
        runs.copyFrom(other.runs);
        rate = other.rate;
    }

    boolean inRun() {
        return match.length() >= RunModel.MIN_LENGTH;
    }

    /** The byte that would prolong the run. */
    int runByte() {
        return match.expected();
    }

    int probabilityThatRunEnds() {
        return runs.probabilityOfMiss(match.length());
    }

    void learnWhetherRunEnded(int ended) {
        runs.train(match.length(), ended);
    }

    /** Returns the tree that spells this byte. */
    int startByte() {
        int tree = contexts.tree();
        mixer = tree == ByteTrees.TEXT ? textMixer : binaryMixer;
        node = ByteTrees.root(tree);
        lastByte = (int) window.recent() & 0xFF;
        contexts.hashInto(hashes);
        histories.touch(hashes, node);
        // The search misses the cache too, so it runs while the slots are on their way.
        match.search();
        matching = match.length() > 0 && !inRun() ? -1 : 0;
        expectedPath = ByteTrees.path(tree, match.expected());
        matchSignal = match.signal();
        matchGrade = match.grade();
        histories.open(hashes, node);
        return tree;
    }

    /** The probability that the next decision is a 1, from 1 to 65,535. */
    int predict() {
        int expectedBit = expectedPath & 1;
        signals = histories.read(lastByte, node) | (long) ((matchSignal | expectedBit) & matching) << 56;
        int evidence = Histories.known(signals) * MatchModel.GRADES + (matchGrade & matching);
        int logit = mixer.mix(signals, evidence, node & (ByteTrees.SPAN - 1), lastByte);
        mixedProbability = Logistic.squash(logit);
        int refined = finalMap.refine(logit, 3 * node + ((1 + expectedBit) & matching));
        return (mixedProbability + refined + 1) >> 1;
    }

    /** Learns the decision just predicted. Returns the next node, or the complement of the finished byte. */
    int learn(int bit) {
        histories.write(lastByte, node, signals, bit);
        finalMap.train(bit);
        int error = bit * Logistic.ONE - mixedProbability;
        if (Math.abs(error) > NEGLIGIBLE_ERROR) {
            mixer.train(signals, error * rate);
        }
        matching &= ((expectedPath ^ bit) & 1) - 1;
        expectedPath >>= 1;
        node = ByteTrees.child(node, bit);
        if (node >= 0 && ByteTrees.place(node) == 0) {
            histories.touch(hashes, node);
            histories.open(hashes, node);
        }
        return node;
    }

    void endByte(int value) {
        match.follow(value);
        window.append(value);
        contexts.observe(value);
        if (window.count() % GROWTH_PERIOD == 0) {
            histories.growIfCrowded();
            match.growWithWindow();
            rate = FINAL_RATE + (int) ((long) EXTRA_RATE * RATE_HALF_LIFE / (window.count() + RATE_HALF_LIFE));
        }
    }
}
