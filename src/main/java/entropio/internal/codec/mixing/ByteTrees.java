package entropio.internal.codec.mixing;

/**
 * The two binary trees that turn a byte into decisions. The binary tree asks whether the byte is zero, and if not, spells
 * its bits. The text tree puts like characters together and common ones near the root, so prose takes about five
 * decisions a byte.
 *
 * <p>A tree is cut into groups of at most {@link SlotTable#STATES} nodes. One context's histories for a group share a
 * slot, so a byte costs a cache miss per group, not per decision.
 *
 * <p>Inner nodes are numbered in preorder from their tree's root. A leaf is the complement of its byte, so negative.
 */
final class ByteTrees {
    static final int TEXT = 0;
    static final int BINARY = 1;

    /** Node numbers per tree. */
    static final int SPAN = 256;

    static final int NODES = 2 * SPAN;

    private static final String COMMON = "abcdefghijklmnopqrstuvwxyz \n,.";
    private static final String MARKS = "\r-'\";:()\t_/=*<>!?{}[]";
    private static final String CAPITALS = "AEIOUYTSHRNLDCMBPFGWVKJQXZ";
    private static final String DIGITS = "0123456789";
    private static final String SIGNS = "+#&$%@\\|";

    private static final int[] CHILDREN = new int[2 * NODES];
    private static final byte[] PLACES = new byte[NODES];
    private static final int[] PATHS = new int[NODES];

    static {
        new Numbering(TEXT).add(textShape(), 0, 0, new int[1]);
        new Numbering(BINARY).add(binaryShape(), 0, 0, new int[1]);
    }

    private ByteTrees() {}

    static int root(int tree) {
        return tree * SPAN;
    }

    static int child(int node, int bit) {
        return CHILDREN[2 * node + bit];
    }

    /** A node's place in its group: 0 for the node that opens it. */
    static int place(int node) {
        return PLACES[node];
    }

    /** The decisions that lead to a byte, the first in the lowest bit. */
    static int path(int tree, int value) {
        return PATHS[root(tree) + value];
    }

    private static Shape textShape() {
        Shape rare = group(groups(bytesExcept(COMMON + MARKS + CAPITALS + DIGITS + SIGNS)));
        Shape numbers = group(fork(halves(DIGITS), fork(halves(SIGNS), rare)));
        Shape punctuation = fork(halves("\n,."), group(halves(MARKS)));
        Shape nonLetters = fork(halves(" "), fork(punctuation, fork(group(halves(CAPITALS)), numbers)));
        Shape vowels = fork(halves("e"), halves("aoiuy"));
        Shape rarestConsonants = fork(halves("g"), fork(halves("v"), group(fork(halves("k"), halves("xjqz")))));
        Shape rarerConsonants = fork(halves("cmfw"), fork(halves("pb"), rarestConsonants));
        Shape consonants = fork(halves("thsn"), fork(halves("rdl"), rarerConsonants));
        return fork(fork(vowels, nonLetters), consonants);
    }

    private static Shape binaryShape() {
        return fork(new Leaf(0), groups(bytesExcept("\0")));
    }

    private static String bytesExcept(String taken) {
        StringBuilder others = new StringBuilder();
        for (char value = 0; value < 256; value++) {
            if (taken.indexOf(value) < 0) {
                others.append(value);
            }
        }
        return others.toString();
    }

    /** A balanced tree over runs of 16 bytes, each run a group. Only the first run may be shorter. */
    private static Shape groups(String values) {
        int runs = (values.length() + 15) / 16;
        if (runs == 1) {
            return group(halves(values));
        }
        int cut = values.length() - runs / 2 * 16;
        return fork(groups(values.substring(0, cut)), groups(values.substring(cut)));
    }

    private static Shape halves(String values) {
        int cut = values.length() / 2;
        return cut == 0
                ? new Leaf(values.charAt(0))
                : fork(halves(values.substring(0, cut)), halves(values.substring(cut)));
    }

    private static Shape fork(Shape zero, Shape one) {
        return new Fork(zero, one, false);
    }

    private static Shape group(Shape shape) {
        return shape instanceof Fork fork ? new Fork(fork.zero(), fork.one(), true) : shape;
    }

    private sealed interface Shape {}

    private record Leaf(int value) implements Shape {}

    private record Fork(Shape zero, Shape one, boolean opensGroup) implements Shape {}

    private static final class Numbering {
        private final int root;
        private int nextNode;

        Numbering(int tree) {
            root = root(tree);
            nextNode = root;
        }

        /** Enters a subtree in the tables and returns its number. {@code groupSize} counts its parent's group. */
        int add(Shape shape, int path, int depth, int[] groupSize) {
            if (shape instanceof Fork fork) {
                int node = nextNode++;
                int[] size = fork.opensGroup() ? new int[1] : groupSize;
                PLACES[node] = (byte) size[0]++;
                CHILDREN[2 * node] = add(fork.zero(), path, depth + 1, size);
                CHILDREN[2 * node + 1] = add(fork.one(), path | 1 << depth, depth + 1, size);
                return node;
            }
            int value = ((Leaf) shape).value();
            PATHS[root + value] = path;
            return ~value;
        }
    }
}
