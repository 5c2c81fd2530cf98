package entropio.internal.codec.ppm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The history and the tree as the format's page states them: a list of entries for each string, and no links. */
final class LiteralTree {
    static final class Entry {
        final int value;
        final int place;
        int count;

        Entry(int value, int count, int place) {
            this.value = value;
            this.count = count;
            this.place = place;
        }
    }

    static final class Node {
        final String string;
        final List<Entry> entries = new ArrayList<>();
        int outcomes = 1;

        Node(String string, Entry lead) {
            this.string = string;
            entries.add(lead);
        }

        Entry lead() {
            return entries.get(0);
        }

        int total() {
            return sum(entries);
        }

        int depth() {
            return Math.min(string.length(), 7);
        }

        Optional<Entry> find(int value) {
            return entries.stream().filter(entry -> entry.value == value).findFirst();
        }

        void record(int bit) {
            outcomes = 2 * outcomes + bit;
            if (outcomes >= 128) {
                outcomes = 64 + outcomes % 64;
            }
        }

        void halve() {
            entries.forEach(entry -> entry.count = (entry.count + 1) / 2);
        }
    }

    final int[] history;
    int here = 1;
    String context = "";
    int restarts;

    private final int order;
    private final int cellLimit;
    private final Map<String, Node> nodes = new HashMap<>();
    private final List<Integer> spareTails = new ArrayList<>();
    private int cells;

    LiteralTree(int order, int memory) {
        this.order = order;
        cellLimit = 192 * memory - 8192;
        history = new int[Math.min(Integer.highestOneBit(85 * memory), 1 << 24)];
        plant(0);
    }

    static int sum(List<Entry> entries) {
        return entries.stream().mapToInt(entry -> entry.count).sum();
    }

    Node node(String string) {
        return Objects.requireNonNull(nodes.get(string));
    }

    int after(int place) {
        return (place + 1) % history.length;
    }

    void makeRoom(int lastByte) {
        if (cells + 517 * (order + 1) > cellLimit) {
            plant(lastByte);
            restarts++;
        }
    }

    private void plant(int lastByte) {
        nodes.clear();
        nodes.put("", new Node("", new Entry(lastByte, 1, here)));
        context = "";
        cells = 6;
        spareTails.clear();
    }

    void learn(int value) {
        List<Node> visited = new ArrayList<>();
        for (int i = 0; i <= context.length(); i++) {
            visited.add(node(context.substring(i)));
        }
        Optional<Node> finder =
                visited.stream().filter(node -> node.find(value).isPresent()).findFirst();
        for (Node node : visited) {
            if (node.find(value).isEmpty()) {
                gain(
                        node,
                        value,
                        20 + finder.map(f -> inherited(f, value, node)).orElse(0));
            }
        }
        history[here] = value;
        here = after(here);
        boolean wasLead = node(context).lead().value == value;
        finder.ifPresent(node -> count(node, node.find(value).orElseThrow(), wasLead));
        context = finder.map(node -> successor(node, value).string).orElse("");
    }

    private static int inherited(Node finder, int value, Node gainer) {
        int count = finder.find(value).orElseThrow().count;
        int others = finder.total() - count;
        return Math.min(48, (count * 5 / 4) * (gainer.total() + 48) / (others + gainer.total() + 32));
    }

    private void gain(Node node, int value, int count) {
        int tail = node.entries.size() - 1;
        if (Integer.bitCount(tail) <= 1) {
            Integer capacity = Math.max(1, 2 * tail);
            if (!spareTails.remove(capacity)) {
                cells += 2 * capacity;
            }
            if (tail > 0) {
                spareTails.add(tail);
            }
        }
        if (tail == 0) {
            node.lead().count = Math.min(node.lead().count * 3 / 4, 256) + 1;
        }
        node.record(0);
        node.entries.add(new Entry(value, count, after(here)));
        Collections.swap(node.entries, 1, tail + 1);
        if (node.total() > 60_000) {
            node.halve();
        }
    }

    private static void count(Node node, Entry entry, boolean wasLead) {
        List<Entry> tail = node.entries.subList(1, node.entries.size());
        int i = tail.indexOf(entry);
        entry.count += 32;
        node.record(i < 0 ? 1 : 0);
        if (i >= 0) {
            tail.set(i, tail.get(i / 2));
            tail.set(i / 2, tail.get(0));
            tail.set(0, entry);
            if (entry.count > node.lead().count) {
                Collections.swap(node.entries, 0, 1);
            }
        }
        if (entry.count > 2000 || (!wasLead && node.total() > 60_000)) {
            node.halve();
        }
    }

    private Node successor(Node node, int value) {
        if (node.string.length() == order) {
            return successor(node(node.string.substring(1)), value);
        }
        String string = node.string + (char) value;
        if (!nodes.containsKey(string)) {
            Node suffix = node.string.isEmpty() ? node : successor(node(node.string.substring(1)), value);
            int place = node.find(value).orElseThrow().place;
            Entry heir = suffix.find(history[place]).orElse(suffix.lead());
            int count = 12 + 48 * heir.count / (suffix.total() + 32);
            nodes.put(string, new Node(string, new Entry(heir.value, count, after(place))));
            cells += 5;
        }
        return node(string);
    }
}
