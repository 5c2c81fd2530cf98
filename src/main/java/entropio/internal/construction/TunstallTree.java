package entropio.internal.construction;

/**
 * Tunstall's parse tree (1967): starting from the single letters, the likeliest leaf is replaced by its children while
 * they fit. Of equally likely leaves, the alphabetically first goes first.
 *
 * <p>So the inner nodes are just the likeliest words, and one alphabetical walk over their tiers builds the tree, with
 * no heap. A <em>letter</em> is a symbol's index among those of positive weight. Inner nodes and leaves are each
 * numbered alphabetically from 0, so node 0 is the root, and a node comes after its parent. A lone letter gives one
 * leaf.
 */
public final class TunstallTree {
    private final WordTiers tiers = new WordTiers();
    private int letters;
    private int nodes;
    private int leaves;
    private int[] symbols = new int[0];
    private int[] children = new int[0];
    private int[] nodeParents = new int[0];
    private int[] nodeLetters = new int[0];
    private int[] nodeDepths = new int[0];
    private int[] nodeTiers = new int[0];
    private int[] leafParents = new int[0];
    private int[] leafLetters = new int[0];

    /**
     * Builds the largest tree of at most {@code maxLeaves} leaves, in place of the last one.
     *
     * @throws IllegalArgumentException unless 1 to {@code maxLeaves} symbols have positive weight
     */
    public void build(Weights weights, int maxLeaves) {
        letters = weights.gather();
        if (letters == 0 || letters > maxLeaves) {
            throw new IllegalArgumentException(
                    "a Tunstall code of at most " + maxLeaves + " words cannot cover " + letters + " symbols");
        }
        int innerNodes = letters == 1 ? 1 : (maxLeaves - 1) / (letters - 1);
        reserve(innerNodes, maxLeaves);
        System.arraycopy(weights.symbols, 0, symbols, 0, letters);
        tiers.rank(weights, letters, innerNodes);
        walk();
    }

    private void walk() {
        int lastTier = tiers.lastTier();
        int lastTierQuota = tiers.wordsFromLastTier();
        nodes = 1;
        leaves = 0;
        int node = 0;
        int letter = 0;
        while (node != 0 || letter < letters) {
            if (letter == letters) {
                letter = nodeLetters[node] + 1;
                node = nodeParents[node];
                continue;
            }
            int tier = tiers.product(nodeTiers[node], letter);
            if (tier < lastTier || (tier == lastTier && lastTierQuota-- > 0)) {
                children[node * letters + letter] = nodes;
                nodeParents[nodes] = node;
                nodeLetters[nodes] = letter;
                nodeDepths[nodes] = nodeDepths[node] + 1;
                nodeTiers[nodes] = tier;
                node = nodes++;
                letter = 0;
            } else {
                children[node * letters + letter] = ~leaves;
                leafParents[leaves] = node;
                leafLetters[leaves++] = letter++;
            }
        }
    }

    private void reserve(int innerNodes, int maxLeaves) {
        if (symbols.length < letters) {
            symbols = new int[letters];
        }
        if (children.length < innerNodes * letters) {
            children = new int[innerNodes * letters];
        }
        if (nodeParents.length < innerNodes) {
            nodeParents = new int[innerNodes];
            nodeLetters = new int[innerNodes];
            nodeDepths = new int[innerNodes];
            nodeTiers = new int[innerNodes];
        }
        if (leafParents.length < maxLeaves) {
            leafParents = new int[maxLeaves];
            leafLetters = new int[maxLeaves];
        }
    }

    public int letters() {
        return letters;
    }

    public int symbol(int letter) {
        return symbols[letter];
    }

    /** The number of inner nodes, with the root. */
    public int nodes() {
        return nodes;
    }

    public int leaves() {
        return leaves;
    }

    /** The inner node below {@code node}, or the complement ({@code ~}) of the leaf there. */
    public int child(int node, int letter) {
        return children[node * letters + letter];
    }

    public int nodeParent(int node) {
        return nodeParents[node];
    }

    public int nodeLetter(int node) {
        return nodeLetters[node];
    }

    public int nodeDepth(int node) {
        return nodeDepths[node];
    }

    public int leafParent(int leaf) {
        return leafParents[leaf];
    }

    public int leafLetter(int leaf) {
        return leafLetters[leaf];
    }
}
