package entropio.internal.codec.ppm;

import static entropio.internal.bits.Branchless.ifAtLeast;
import static entropio.internal.bits.Branchless.ifBelow;
import static entropio.internal.codec.ppm.BinaryDecisions.MATCH_ABSENT;
import static entropio.internal.codec.ppm.BinaryDecisions.MATCH_PRESENT;
import static entropio.internal.codec.ppm.BinaryDecisions.MATCH_REFUSED;
import static entropio.internal.codec.ppm.BinaryDecisions.MATCH_UNUSED;
import static entropio.internal.codec.ppm.ContextTree.ALPHABET;
import static entropio.internal.codec.ppm.ContextTree.NONE;
import static entropio.internal.codec.ppm.ContextTree.ROOT;
import static entropio.internal.codec.ppm.ContextTree.lead;

import entropio.internal.memory.MemoryBudget;

/**
 * Codes a symbol in the longest context that holds it, escaping from each longer one, and learns it. The same steps
 * encode and decode.
 */
final class PpmModel {
    /** How far the encoder looks ahead. The cache lines for so many bytes stay close at hand until they are used. */
    private static final int PREFETCHED_BYTES = 64;

    private final TwoWayCoder coder;
    private final ContextTree tree;
    private final History history;
    private final NovelSymbols novel = new NovelSymbols();
    private final Learner learner;
    private final MatchPredictor match;
    private final Candidates candidates;
    private final DecisionEstimator estimator;
    private final BinaryDecisions decisions;

    /** Makes a model that is of no use until {@link #reset} or {@link #copyFrom}. */
    PpmModel(PpmLimits limits, TwoWayCoder coder, MemoryBudget budget) {
        this.coder = coder;
        tree = new ContextTree(limits, budget);
        history = new History(limits, budget);
        learner = new Learner(limits, tree, history, novel);
        match = new MatchPredictor(limits, history, budget);
        candidates = new Candidates(tree);
        estimator = new DecisionEstimator(limits, coder, budget);
        decisions = new BinaryDecisions(tree, match, candidates, estimator);
    }

    void reset() {
        learner.reset();
        match.reset();
        estimator.reset();
        decisions.reset();
    }

    void copyFrom(PpmModel other) {
        tree.copyFrom(other.tree);
        history.copyFrom(other.history);
        novel.copyFrom(other.novel);
        learner.copyFrom(other.learner);
        match.copyFrom(other.match);
        estimator.copyFrom(other.estimator);
        decisions.copyFrom(other.decisions);
    }

    void startBlock(int length) {
        history.expect(length);
        match.fitHistory();
    }

    void encode(byte[] data, int offset, int length) {
        for (int end = offset + length; offset < end; ) {
            int count = Math.min(room(), Math.min(PREFETCHED_BYTES, end - offset));
            match.prefetch(data, offset, offset + count);
            for (int i = 0; i < count; i++) {
                code(data[offset + i] & 0xFF);
            }
            offset += count;
        }
    }

    void decode(byte[] data, int offset, int length) {
        for (int end = offset + length; offset < end; ) {
            int count = Math.min(room(), end - offset);
            for (int i = 0; i < count; i++) {
                data[offset + i] = (byte) code(TwoWayCoder.UNKNOWN);
            }
            offset += count;
        }
    }

    /** Restarts a full tree, and returns how many symbols are sure to fit. */
    private int room() {
        if (tree.reserve() == 0) {
            learner.restart();
        }
        return tree.reserve();
    }

    /** Encodes {@code actual}, or decodes a symbol if that is {@link TwoWayCoder#UNKNOWN}, and returns the symbol. */
    private int code(int actual) {
        int node = learner.context();
        int symbol = tree.symbol(lead(node));
        match.predict();
        if (decisions.isLead(actual, node)) {
            learner.learnLead(node);
        } else {
            symbol = codeOther(actual, node);
        }
        match.advance(symbol);
        decisions.advance(symbol);
        return symbol;
    }

    /** Codes a symbol that is not the lead of the longest context. */
    private int codeOther(int actual, int longest) {
        int predicted = match.predicted();
        int matchState = match.isPromising() ? MATCH_ABSENT : MATCH_UNUSED;
        if (predicted == tree.symbol(lead(longest))) {
            matchState = MATCH_REFUSED;
        }
        int node = longest;
        int offered = 1;
        candidates.openLongest(node);
        while (true) {
            int size = tree.size(node);
            if (size > offered) {
                if (node != longest) {
                    candidates.openShorter(node);
                }
                int known = actual == TwoWayCoder.UNKNOWN ? NONE : candidates.find(actual);
                int knownStart = candidates.start();
                int favourite = matchState == MATCH_ABSENT ? candidates.find(predicted) : NONE;
                if (size == ALPHABET
                        || decisions.isPresent(known, node, offered, favourite == NONE ? matchState : MATCH_PRESENT)) {
                    int entry = choose(known, knownStart, favourite, node, size - offered);
                    int symbol = tree.symbol(entry);
                    learner.learn(node, entry);
                    return symbol;
                }
                if (favourite != NONE) {
                    matchState = MATCH_REFUSED;
                }
                offered = size;
            }
            if (node == ROOT) {
                int symbol = novel.code(coder, actual);
                learner.learnNovel(symbol);
                return symbol;
            }
            node = tree.suffix(node);
        }
    }

    /**
     * Codes one of the candidates by its count. The match's favourite, if there is one, gets a question of its own, and
     * leaves a gap among the shares if it is refused.
     *
     * @param known the entry to encode, whose share begins at {@code knownStart}; {@code NONE} when decoding
     */
    private int choose(int known, int knownStart, int favourite, int node, int choices) {
        int gapStart = candidates.start();
        int gap = 0;
        if (favourite != NONE) {
            if (choices == 1 || decisions.isPredicted(known, favourite, node, choices)) {
                return favourite;
            }
            gap = tree.count(favourite);
        }
        int total = candidates.total() - gap;
        int entry = known;
        int start = knownStart;
        if (known == NONE) {
            int target = coder.target(total);
            entry = candidates.seek(target + ifAtLeast(target, gapStart, gap));
            start = candidates.start();
        }
        coder.share(start - ifBelow(gapStart, start, gap), tree.count(entry), total);
        return entry;
    }
}
