package entropio.internal.codec.ppm;

import static entropio.internal.codec.ppm.ContextTree.ALPHABET;
import static entropio.internal.codec.ppm.ContextTree.NONE;
import static entropio.internal.codec.ppm.ContextTree.ROOT;
import static entropio.internal.codec.ppm.ContextTree.lead;
import static entropio.internal.codec.ppm.Questions.MATCH_ABSENT;
import static entropio.internal.codec.ppm.Questions.MATCH_PRESENT;
import static entropio.internal.codec.ppm.Questions.MATCH_REFUSED;
import static entropio.internal.codec.ppm.Questions.MATCH_UNUSED;

import entropio.internal.memory.MemoryBudget;

/**
 * Codes a symbol in the longest context that holds it, escaping from each longer one, and learns it. The same steps
 * encode and decode.
 */
final class PpmModel {
    private final Channel channel;
    private final ContextTree tree;
    private final History history;
    private final NovelSymbols novel = new NovelSymbols();
    private final Learner learner;
    private final Match match;
    private final Candidates candidates;
    private final Estimator estimator;
    private final Questions questions;

    /** Makes a model that is of no use until {@link #reset} or {@link #copyFrom}. */
    PpmModel(Limits limits, Channel channel, MemoryBudget budget) {
        this.channel = channel;
        tree = new ContextTree(limits, budget);
        history = new History(limits, budget);
        learner = new Learner(limits, tree, history, novel);
        match = new Match(limits, history, budget);
        candidates = new Candidates(tree);
        estimator = new Estimator(limits, channel, budget);
        questions = new Questions(tree, match, candidates, estimator);
    }

    void reset() {
        learner.reset();
        match.reset();
        estimator.reset();
        questions.reset();
    }

    void copyFrom(PpmModel other) {
        tree.copyFrom(other.tree);
        history.copyFrom(other.history);
        novel.copyFrom(other.novel);
        learner.copyFrom(other.learner);
        match.copyFrom(other.match);
        estimator.copyFrom(other.estimator);
        questions.copyFrom(other.questions);
    }

    void startBlock(int length) {
        history.expect(length);
        match.fitHistory();
    }

    void encode(byte[] data, int offset, int length) {
        for (int end = offset + length; offset < end; ) {
            int count = Math.min(room(), end - offset);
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
                data[offset + i] = (byte) code(Channel.UNKNOWN);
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

    /** Encodes {@code actual}, or decodes a symbol if that is {@link Channel#UNKNOWN}, and returns the symbol. */
    private int code(int actual) {
        int node = learner.context();
        int symbol = tree.symbol(lead(node));
        match.predict();
        if (questions.isLead(actual, node)) {
            learner.learnLead(node);
        } else {
            symbol = codeOther(actual, node);
        }
        match.advance(symbol);
        questions.advance(symbol);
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
                int known = actual == Channel.UNKNOWN ? NONE : candidates.find(actual);
                int knownStart = candidates.start();
                int favourite = matchState == MATCH_ABSENT ? candidates.find(predicted) : NONE;
                if (size == ALPHABET
                        || questions.isPresent(known, node, offered, favourite == NONE ? matchState : MATCH_PRESENT)) {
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
                int symbol = novel.code(channel, actual);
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
            if (choices == 1 || questions.isPredicted(known, favourite, node, choices)) {
                return favourite;
            }
            gap = tree.count(favourite);
        }
        int total = candidates.total() - gap;
        int entry = known;
        int start = knownStart;
        if (known == NONE) {
            int target = channel.target(total);
            entry = candidates.seek(target + (gap & ~(target - gapStart) >> 31));
            start = candidates.start();
        }
        channel.share(start - (gap & (gapStart - start) >> 31), tree.count(entry), total);
        return entry;
    }
}
