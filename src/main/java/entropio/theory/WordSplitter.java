package entropio.theory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * Splits digits into the words of any code. Only places that a run of whole words reaches are visited, so a prefix code
 * takes linear time, and any other at most that times its longest word.
 */
final class WordSplitter {
    private final SortedWords words;
    private final String digits;
    private final BitSet reached = new BitSet();

    /** The word of a rank at a place, as the {@code count}th of a parsing. */
    private record Choice(int place, int rank, int count) {}

    WordSplitter(SortedWords words, String digits) {
        this.words = words;
        this.digits = digits;
        reached.set(0);
        for (int place = 0; place >= 0; place = reached.nextSetBit(place + 1)) {
            int start = place;
            forEachWordAt(place, rank -> reached.set(end(start, rank)));
        }
    }

    /** How many of the first digits are whole words. */
    int reach() {
        return reached.length() - 1;
    }

    /** Up to so many parsings of the first {@link #reach} digits, with short words first. */
    <S> List<List<S>> parsings(int limit, IntFunction<S> symbols) {
        if (reach() == 0) {
            return List.of(List.of());
        }
        BitSet onward = placesThatLeadTo(reach());
        List<List<S>> parsings = new ArrayList<>();
        List<S> parsing = new ArrayList<>();
        Deque<Choice> choices = new ArrayDeque<>();
        offer(0, 0, onward, choices);
        while (!choices.isEmpty() && parsings.size() < limit) {
            Choice choice = choices.pop();
            parsing.subList(choice.count, parsing.size()).clear();
            parsing.add(symbols.apply(words.symbol(choice.rank)));
            int next = end(choice.place, choice.rank);
            if (next == reach()) {
                parsings.add(List.copyOf(parsing));
            } else {
                offer(next, parsing.size(), onward, choices);
            }
        }
        return List.copyOf(parsings);
    }

    /** With these known, the search for parsings never enters a dead end. */
    private BitSet placesThatLeadTo(int goal) {
        BitSet onward = new BitSet();
        onward.set(goal);
        for (int place = goal; place >= 0; place = reached.previousSetBit(place - 1)) {
            int start = place;
            forEachWordAt(place, rank -> {
                if (onward.get(end(start, rank))) {
                    onward.set(start);
                }
            });
        }
        return onward;
    }

    private void offer(int place, int count, BitSet onward, Deque<Choice> choices) {
        Deque<Choice> longestFirst = new ArrayDeque<>(2);
        forEachWordAt(place, rank -> {
            if (onward.get(end(place, rank))) {
                longestFirst.push(new Choice(place, rank, count));
            }
        });
        longestFirst.forEach(choices::push);
    }

    private void forEachWordAt(int place, IntConsumer ranks) {
        SortedWords.Node node = words.root();
        for (int i = place; i < digits.length() && !node.isEmpty(); i++) {
            node = words.child(node, digits.charAt(i));
            for (int rank = node.from(); words.endsAt(rank, node); rank++) {
                ranks.accept(rank);
            }
        }
    }

    private int end(int place, int rank) {
        return place + words.word(rank).length();
    }
}
