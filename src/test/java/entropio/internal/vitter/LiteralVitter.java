package entropio.internal.vitter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Algorithm Lambda as Vitter states it, on linked nodes, with searches in place of every index. */
public final class LiteralVitter {
    private static final class Node {
        int weight;
        int symbol = -1;
        Node parent;
        Node left;
        Node right;

        boolean isLeaf() {
            return left == null;
        }
    }

    private final int alphabetSize;
    private final int limit;

    /** The implicit numbering: bottom to top, and left to right. */
    private final List<Node> order = new ArrayList<>(List.of(new Node()));

    private int seen;

    public LiteralVitter(int alphabetSize, int limit) {
        this.alphabetSize = alphabetSize;
        this.limit = limit;
    }

    /** Returns the symbol's bits as digits, and counts it. */
    public String encode(int symbol) {
        Node leaf =
                order.stream().filter(node -> node.symbol == symbol).findAny().orElse(order.get(0));
        StringBuilder bits = new StringBuilder();
        for (Node node = leaf; node.parent != null; node = node.parent) {
            bits.insert(0, node == node.parent.left ? '0' : '1');
        }
        int literalStart = bits.length();
        for (int place = 1; leaf.symbol != symbol && place < alphabetSize; place *= 2) {
            bits.insert(literalStart, symbol / place % 2);
        }
        update(leaf, symbol);
        if (order.get(order.size() - 1).weight >= limit) {
            halve();
        }
        return bits.toString();
    }

    private void update(Node leaf, int symbol) {
        Node node = leaf;
        Node leafToIncrement = null;
        if (leaf.symbol != symbol && ++seen < alphabetSize) {
            join(node, new Node(), new Node());
            order.addAll(0, List.of(node.left, node.right));
            leafToIncrement = node.right;
            leafToIncrement.symbol = symbol;
        } else {
            node.symbol = symbol;
            while (next(node) != null && next(node).isLeaf() && next(node).weight == node.weight) {
                node = next(node);
            }
            int displaced = node.symbol;
            node.symbol = symbol;
            leaf.symbol = node == leaf ? symbol : displaced;
            if (seen < alphabetSize && node.parent == order.get(0).parent) {
                leafToIncrement = node;
                node = node.parent;
            }
        }
        while (node != null) {
            node = slideAndIncrement(node);
        }
        if (leafToIncrement != null) {
            slideAndIncrement(leafToIncrement);
        }
    }

    private Node slideAndIncrement(Node node) {
        Node formerParent = node.parent;
        int passedWeight = node.isLeaf() ? node.weight : node.weight + 1;
        while (next(node) != null && next(node).isLeaf() != node.isLeaf() && next(node).weight == passedWeight) {
            exchange(node, next(node));
        }
        node.weight++;
        return node.isLeaf() ? node.parent : formerParent;
    }

    private Node next(Node node) {
        int place = order.indexOf(node) + 1;
        return place < order.size() ? order.get(place) : null;
    }

    /** Two nodes change places, each taking its subtree along. */
    private void exchange(Node a, Node b) {
        Collections.swap(order, order.indexOf(a), order.indexOf(b));
        Node parentOfA = a.parent;
        boolean aWasLeft = parentOfA.left == a;
        attach(a, b.parent, b.parent.left == b);
        attach(b, parentOfA, aWasLeft);
    }

    private static void attach(Node child, Node parent, boolean onTheLeft) {
        child.parent = parent;
        if (onTheLeft) {
            parent.left = child;
        } else {
            parent.right = child;
        }
    }

    private static void join(Node parent, Node left, Node right) {
        attach(left, parent, true);
        attach(right, parent, false);
        parent.weight = left.weight + right.weight;
    }

    private void halve() {
        Deque<Node> leaves =
                new ArrayDeque<>(order.stream().filter(Node::isLeaf).toList());
        leaves.forEach(leaf -> leaf.weight = (leaf.weight + 1) / 2);
        Deque<Node> merged = new ArrayDeque<>();
        order.clear();
        while (!leaves.isEmpty() || !merged.isEmpty()) {
            boolean leafNext = merged.isEmpty() || (!leaves.isEmpty() && leaves.peek().weight <= merged.peek().weight);
            order.add(leafNext ? leaves.remove() : merged.remove());
            if (order.size() % 2 == 0) {
                merged.add(new Node());
                join(merged.getLast(), order.get(order.size() - 2), order.get(order.size() - 1));
            }
        }
    }
}
