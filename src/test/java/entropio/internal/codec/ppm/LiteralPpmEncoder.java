package entropio.internal.codec.ppm;

import entropio.internal.codec.ppm.LiteralTree.Entry;
import entropio.internal.codec.ppm.LiteralTree.Node;
import entropio.internal.zoom.LiteralCoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;

/** The slow twin of {@link PpmCodec}, as the format's page states it, in maps and lists. */
final class LiteralPpmEncoder {
    private static final long[] AGAINST = LongStream.iterate(1L << 31, a -> a * 2_124_350_982L / (1L << 31))
            .limit(961)
            .toArray();

    private record Slot(long check, int place) {}

    private enum Standing {
        REFUSED,
        UNUSED,
        PRESENT,
        ABSENT
    }

    private enum Question {
        LEAD(200, 24),
        PRESENT(240, 16),
        PREDICTED(200, 24);

        final int slope;
        final int rate;

        Question(int slope, int rate) {
            this.slope = slope;
            this.rate = rate;
        }
    }

    private final LiteralTree tree;
    private final int mostSlots;
    private final int hashedWeights;
    private final List<Slot> slots = new ArrayList<>(Collections.nCopies(1024, new Slot(0, 0)));
    private final Map<List<?>, Integer> weights = new HashMap<>();
    private LiteralCoder coder = LiteralCoder.format();
    private long learned;
    private long key;
    private int word;
    private int from;
    private int misses = -1;
    private int prediction;

    LiteralPpmEncoder(int order, int memory) {
        tree = new LiteralTree(order, memory);
        mostSlots = Math.min(Integer.highestOneBit(8 * memory), 1 << 16);
        hashedWeights = Math.min(Integer.highestOneBit(8 * memory), 1 << 14);
    }

    int restarts() {
        return tree.restarts;
    }

    byte[] encode(byte[] block) {
        coder = LiteralCoder.format();
        learned += block.length;
        while (slots.size() < mostSlots && slots.size() < 2 * (learned + 1)) {
            slots.addAll(List.copyOf(slots));
        }
        for (byte signed : block) {
            int value = signed & 0xFF;
            tree.makeRoom(b1());
            predict();
            if (!askLead(tree.node(tree.context), value)) {
                encodeOther(value);
            }
            tree.learn(value);
            moveOn(value);
        }
        return coder.finish();
    }

    private int b1() {
        return (int) (key % 256);
    }

    private void predict() {
        long hash = Math.floorMod(key * 0x9E3779B97F4A7C15L, 1L << 56) / (1 << 28);
        Slot slot = slots.set((int) (hash / 256 % slots.size()), new Slot(hash % 256, tree.here));
        if (slot.check() == hash % 256 && slot.place() != from && misses % 8 != 0) {
            from = slot.place();
            misses = 0xFFFFFFFC;
        }
        prediction = tree.history[from];
    }

    private void moveOn(int value) {
        from = tree.after(from);
        misses = 2 * misses + (value == prediction ? 0 : 1);
        boolean letter = value < 128 && Character.isLetter(value);
        word = letter ? (word + Character.toLowerCase(value) - 'a' + 1) * 0x2F0B4C47 : 0;
        key = key % (1L << 48) * 256 + value;
    }

    private void encodeOther(int value) {
        int lead = tree.node(tree.context).lead().value;
        Set<Integer> excluded = new HashSet<>(Set.of(lead));
        for (int i = 0; i <= tree.context.length(); i++) {
            Node node = tree.node(tree.context.substring(i));
            List<Entry> candidates = new ArrayList<>(node.entries);
            candidates.removeIf(entry -> excluded.contains(entry.value));
            if (candidates.isEmpty()) {
                continue;
            }
            Standing standing = standing(node, lead, excluded);
            if (node.entries.size() == 256 || askPresent(node, candidates, standing, value)) {
                if (standing == Standing.PRESENT) {
                    if (candidates.size() == 1 || askPredicted(node, candidates, value)) {
                        return;
                    }
                    candidates.removeIf(entry -> entry.value == prediction);
                }
                share(candidates, value);
                return;
            }
            candidates.forEach(entry -> excluded.add(entry.value));
        }
        List<Entry> novel = new ArrayList<>();
        for (int v = 0; v < 256; v++) {
            int group = v / 32;
            if (!excluded.contains(v)) {
                long seen = excluded.stream().filter(w -> w / 32 == group).count();
                novel.add(new Entry(v, 2 + (int) seen, 0));
            }
        }
        share(novel, value);
    }

    private Standing standing(Node node, int lead, Set<Integer> excluded) {
        if (lead == prediction) {
            return Standing.REFUSED;
        } else if (misses % 4 != 0) {
            return Standing.UNUSED;
        } else if (excluded.contains(prediction)) {
            return Standing.REFUSED;
        }
        return node.find(prediction).isPresent() ? Standing.PRESENT : Standing.ABSENT;
    }

    private void share(List<Entry> candidates, int value) {
        List<Entry> before =
                candidates.stream().takeWhile(entry -> entry.value != value).toList();
        coder.encode(LiteralTree.sum(before), candidates.get(before.size()).count, LiteralTree.sum(candidates));
    }

    private boolean askLead(Node node, int value) {
        int s = node.lead().value;
        boolean sole = node.entries.size() == 1;
        return ask(
                Question.LEAD,
                s == value,
                lg(node.lead().count) - lg(node.total() - node.lead().count + 20),
                List.of("lead 1", node.outcomes, sole, node.depth()),
                List.of("lead 2", s == prediction, trust(), sole, node.depth()),
                hashed(word + s, 0x9E3779B1),
                hashed(65_536 * b1() + 256 * prediction + s, 0x85EBCA6B));
    }

    private boolean askPresent(Node node, List<Entry> candidates, Standing standing, int value) {
        int size = node.entries.size();
        return ask(
                Question.PRESENT,
                node.find(value).isPresent(),
                lg(LiteralTree.sum(candidates)) - lg(30 * size),
                List.of("present 1", level(candidates.size()), level(size - candidates.size()), node.depth()),
                List.of("present 2", standing, trust(), node.depth()),
                hashed(256 * b1() + node.depth(), 0x7FEB352D),
                hashed((int) (key % 65_536), 0x846CA68B));
    }

    private boolean askPredicted(Node node, List<Entry> candidates, int value) {
        int count = node.find(prediction).orElseThrow().count;
        return ask(
                Question.PREDICTED,
                prediction == value,
                lg(count) - lg(LiteralTree.sum(candidates) - count),
                List.of("predicted 1", node.outcomes % 4, level(candidates.size()), node.depth()),
                List.of("predicted 2", trust(), node.depth()),
                hashed(word + prediction, 0x2C1B3C6D),
                hashed(256 * b1() + prediction, 0x297A2D39));
    }

    private boolean ask(Question question, boolean yes, int odds, List<?>... picked) {
        int sum = odds * question.slope;
        for (List<?> weight : picked) {
            sum += weights.getOrDefault(weight, 0);
        }
        int z = Math.max(-960, Math.min(960, Math.floorDiv(sum, 1024)));
        int q = (int) ((1L << 47) / ((1L << 31) + AGAINST[Math.abs(z)]));
        int p = z >= 0 ? q : 65_536 - q;
        int answer = yes ? 1 : 0;
        coder.encodeBit(answer, p);
        for (List<?> weight : picked) {
            weights.merge(weight, Math.floorDiv((65_536 * answer - p) * question.rate + 64, 128), Integer::sum);
        }
        return yes;
    }

    private List<?> hashed(int value, int multiplier) {
        return List.of(Integer.toUnsignedLong(value * multiplier) / 65_536 % hashedWeights);
    }

    private int trust() {
        if (misses % (1 << 24) == 0) {
            return 31;
        }
        int low = Math.floorMod(misses, 256);
        return low == 0 ? 0 : 1 + 5 * Math.min(5, Integer.numberOfTrailingZeros(low)) + Integer.bitCount(low) / 2;
    }

    private static int lg(int v) {
        int power = Integer.highestOneBit(v);
        return 256 * Integer.numberOfTrailingZeros(power) + 256 * v / power;
    }

    private static int level(int v) {
        return v <= 3 ? v : v <= 7 ? 4 : v <= 15 ? 5 : v <= 31 ? 6 : 7;
    }
}
