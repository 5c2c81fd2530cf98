package entropio.theory;

import java.util.AbstractList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Distinct symbols in a fixed order, and the way back from a symbol to its index. */
final class Alphabet<S> {
    private final List<S> symbols;
    private final Map<S, Integer> indexes = new HashMap<>();

    Alphabet(List<S> symbols) {
        this.symbols = List.copyOf(symbols);
        if (symbols.isEmpty()) {
            throw new IllegalArgumentException("at least one symbol is needed, and there are none");
        }
        for (S symbol : this.symbols) {
            if (indexes.put(symbol, indexes.size()) != null) {
                throw new IllegalArgumentException("symbol " + symbol + " is listed twice");
            }
        }
    }

    static List<Integer> numbers(int size) {
        return IntStream.range(0, size).boxed().toList();
    }

    List<S> symbols() {
        return symbols;
    }

    int size() {
        return symbols.size();
    }

    S symbol(int index) {
        return symbols.get(index);
    }

    /** The symbol's index, or -1. */
    int indexOf(S symbol) {
        return indexes.getOrDefault(symbol, -1);
    }

    /** The index of a symbol that must be listed. */
    int require(S symbol) {
        int index = indexOf(symbol);
        if (index < 0) {
            throw new IllegalArgumentException("symbol " + symbol + " is not in the alphabet");
        }
        return index;
    }

    Comparator<List<S>> dictionaryOrder() {
        return (a, b) -> {
            for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
                if (!a.get(i).equals(b.get(i))) {
                    return Integer.compare(require(a.get(i)), require(b.get(i)));
                }
            }
            return Integer.compare(a.size(), b.size());
        };
    }

    /** A block's index in the extension of its length. */
    int number(List<S> block) {
        int number = 0;
        for (S symbol : block) {
            number = number * size() + require(symbol);
        }
        return number;
    }

    void requireOneEach(int count, String things) {
        if (count != size()) {
            throw new IllegalArgumentException("there are " + size() + " symbols but " + count + " " + things);
        }
    }

    /** Lists the symbols with a value each, as a map prints. */
    String describe(IntFunction<String> values) {
        return IntStream.range(0, size())
                .mapToObj(i -> symbol(i) + "=" + values.apply(i))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** The number of blocks of a length, which must be within the limits. */
    int countBlocks(int length) {
        Limits.requireRange("block length", length, 1, Limits.BLOCK_LENGTH);
        long blocks = 1;
        for (int i = 0; i < length; i++) {
            blocks *= size();
            if (blocks > Limits.BLOCKS) {
                throw new IllegalArgumentException("an extension to blocks of " + length + " has " + size() + "^"
                        + length + " symbols, and the limit is " + Limits.BLOCKS);
            }
        }
        return (int) blocks;
    }

    /** All blocks of a length, in alphabetical order. */
    Alphabet<List<S>> extension(int length) {
        return new Alphabet<>(IntStream.range(0, countBlocks(length))
                .<List<S>>mapToObj(number -> new Block<>(symbols, length, number))
                .toList());
    }

    /** A block whose symbols are the digits of its number, so a large extension stores no lists. */
    private static final class Block<S> extends AbstractList<S> implements RandomAccess {
        private final List<S> symbols;
        private final int length;
        private final int number;

        Block(List<S> symbols, int length, int number) {
            this.symbols = symbols;
            this.length = length;
            this.number = number;
        }

        @Override
        public S get(int index) {
            int digitsAfter = length - 1 - Objects.checkIndex(index, length);
            // Math.pow is exact where the result is an integer that a double holds.
            return symbols.get(number / (int) Math.pow(symbols.size(), digitsAfter) % symbols.size());
        }

        @Override
        public int size() {
            return length;
        }
    }
}
