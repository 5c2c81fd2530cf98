package entropio.theory;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Codewords in dictionary order. The words below any node of the code tree are then one range, so no tree is stored. */
final class SortedWords {
    private final int[] symbols;
    private final String[] words;

    /** The words from {@code from} up to {@code to}, which are those that share their first {@code depth} digits. */
    record Node(int from, int to, int depth) {
        boolean isEmpty() {
            return from == to;
        }
    }

    SortedWords(List<String> bySymbol) {
        symbols = IntStream.range(0, bySymbol.size())
                .boxed()
                .sorted(Comparator.comparing(bySymbol::get))
                .mapToInt(Integer::intValue)
                .toArray();
        words = IntStream.of(symbols).mapToObj(bySymbol::get).toArray(String[]::new);
    }

    int size() {
        return words.length;
    }

    String word(int rank) {
        return words[rank];
    }

    int symbol(int rank) {
        return symbols[rank];
    }

    Node root() {
        return new Node(0, words.length, 0);
    }

    Node child(Node node, char digit) {
        return new Node(firstFrom(node, digit), firstFrom(node, digit + 1), node.depth + 1);
    }

    /** Whether the word of this rank ends at the node. Such words come first in the node's range. */
    boolean endsAt(int rank, Node node) {
        return rank < node.to && words[rank].length() == node.depth;
    }

    /** The rank of the first word that starts the next one, or -1 in a prefix code. */
    int firstPrefix() {
        return IntStream.range(0, words.length - 1)
                .filter(rank -> words[rank + 1].startsWith(words[rank]))
                .findFirst()
                .orElse(-1);
    }

    boolean hasRepeats() {
        return IntStream.range(1, words.length).anyMatch(rank -> words[rank].equals(words[rank - 1]));
    }

    private int firstFrom(Node node, int digit) {
        int low = node.from;
        int high = node.to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (words[middle].length() == node.depth || words[middle].charAt(node.depth) < digit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
