package entropio.internal.codec.ppm;

import static entropio.internal.codec.ppm.ContextTree.ALPHABET;
import static entropio.internal.codec.ppm.ContextTree.NONE;
import static entropio.internal.codec.ppm.ContextTree.ROOT;
import static entropio.internal.codec.ppm.ContextTree.lead;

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
    PpmModel(Limits limits, Channel channel) {
        this.channel = channel;
        tree = new ContextTree(limits);
        history = new History(limits);
        learner = new Learner(limits, tree, history, novel);
        match = new Match(history);
        candidates = new Candidates(tree);
        estimator = new Estimator(limits, channel);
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
        estimator.expect(length);
        history.expect(length);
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

    private int room() {
        if (tree.reserve() == 0) {
            learner.restart(0);
        }
        return tree.reserve();
    }

    /** Encodes {@code actual}, or decodes a symbol if that is {@link Channel#UNKNOWN}, and returns the symbol. */
    private int code(int actual) {
        int node = learner.context();
        tree.touch(tree.successor(lead(node)));

        if (tree.size(node) == 1) {
            match.offer(tree.exchangeVisit(node, history.end()));
        }
        int predicted = match.predicted();
        int symbol = tree.symbol(lead(node));
        if (questions.isLead(actual, node, predicted)) {
            learner.learnLead(node);
        } else {
            symbol = codeOther(actual, node, symbol, predicted);
        }
        match.advance(Questions.equal(symbol, predicted));
        questions.advance(symbol);
        return symbol;
    }

    /** Codes a symbol that is not the lead of the longest context. */
    private int codeOther(int actual, int longest, int refused, int predicted) {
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
                if (size == ALPHABET || questions.isPresent(known, node, offered, refused, predicted)) {
                    int entry = choose(known, node, size - offered, predicted);
                    int symbol = tree.symbol(entry);
                    learner.learn(node, entry);
                    return symbol;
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

    private int choose(int known, int node, int choices, int predicted) {
        int first = candidates.first();
        if (choices == 1 || questions.isFirst(known, first, node, choices, predicted)) {
            return first;
        }
        int skipped = tree.count(first);
        int total = candidates.total() - skipped;
        int entry = known == NONE ? candidates.seek(skipped + channel.target(total)) : known;
        channel.share(candidates.start() - skipped, tree.count(entry), total);
        return entry;
    }
}
