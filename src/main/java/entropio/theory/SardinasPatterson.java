package entropio.theory;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The test of Sardinas and Patterson (1953), run as a shortest-path search so that it finds a shortest ambiguity.
 *
 * <p>Two parsings that began with different words race along one string. The leader is ahead by a dangling suffix of
 * its last word, and the other adds a word that agrees with that suffix. The code is ambiguous if they can draw level.
 */
final class SardinasPatterson {
    private final SortedWords words;
    private final PriorityQueue<Race> races =
            new PriorityQueue<>(Comparator.comparingLong(Race::length).thenComparingLong(Race::order));

    /** A bit for each suffix of each word, set once its shortest race has been run. */
    private final BitSet seen = new BitSet();

    private final int[] firstBits;

    /** Equal suffixes of different words lead to the same node, whose longer words need trying only once. */
    private final Set<SortedWords.Node> overtaken = new HashSet<>();

    private long order;

    /**
     * A string of {@code length} digits, whose last are those of word {@code leader} from {@code matched} on. It came
     * from {@code previous} by adding word {@code added} to the parsing that was behind.
     */
    private record Race(
            long length,
            long order,
            int leader,
            int matched,
            int added,
            @Nullable Race previous) {}

    SardinasPatterson(SortedWords words) {
        this.words = words;
        firstBits = new int[words.size()];
        for (int rank = 1; rank < words.size(); rank++) {
            firstBits[rank] = firstBits[rank - 1] + words.word(rank - 1).length();
        }
    }

    <S> Optional<Ambiguity<S>> shortestAmbiguity(IntFunction<S> symbols) {
        for (int rank = 0; rank < words.size(); rank++) {
            races.add(new Race(words.word(rank).length(), order++, rank, 0, rank, null));
        }
        while (!races.isEmpty()) {
            Race race = races.remove();
            if (race.matched == words.word(race.leader).length()) {
                return Optional.of(replay(race, symbols));
            }
            int bit = firstBits[race.leader] + race.matched;
            if (!seen.get(bit)) {
                seen.set(bit);
                advance(race);
            }
        }
        return Optional.empty();
    }

    private void advance(Race race) {
        boolean opening = race.previous == null;
        String leader = words.word(race.leader);
        SortedWords.Node node = words.root();
        for (int i = race.matched; i < leader.length() && !node.isEmpty(); i++) {
            node = words.child(node, leader.charAt(i));
            // Of equal words one is enough, but a race must open with two different symbols.
            int rank = opening && node.from() == race.leader ? node.from() + 1 : node.from();
            if (words.endsAt(rank, node)) {
                races.add(new Race(race.length, order++, race.leader, i + 1, rank, race));
            }
        }
        // An opening with the shorter word first is the mirror image of one with the longer word first.
        if (!opening && overtaken.add(node)) {
            for (int rank = node.from(); rank < node.to(); rank++) {
                int lead = words.word(rank).length() - node.depth();
                if (lead > 0) {
                    races.add(new Race(race.length + lead, order++, rank, node.depth(), rank, race));
                }
            }
        }
    }

    private <S> Ambiguity<S> replay(Race last, IntFunction<S> symbols) {
        List<Integer> added = new ArrayList<>();
        for (Race race = last; race != null; race = race.previous) {
            added.add(race.added);
        }
        Collections.reverse(added);
        List<S> first = new ArrayList<>();
        List<S> second = new ArrayList<>();
        StringBuilder digits = new StringBuilder();
        int secondLength = 0;
        for (int rank : added) {
            if (digits.length() < secondLength) {
                first.add(symbols.apply(words.symbol(rank)));
                digits.append(words.word(rank));
            } else {
                second.add(symbols.apply(words.symbol(rank)));
                secondLength += words.word(rank).length();
            }
        }
        return new Ambiguity<>(digits.toString(), first, second);
    }
}
