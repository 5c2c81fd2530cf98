package entropio.internal.construction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Both forms of weights give the words of the definitions, followed literally. */
class CodewordsTest {
    private final LongWeights reused = new LongWeights();
    private final FanoWords fano = new FanoWords();

    @Test
    void shannonWordsExpandTheCumulativeProbability() {
        check((weights, lengths) -> ShannonWords.shannon(weights, 2, lengths), c -> expansions(c, falling(c), 0));
    }

    @Test
    void eliasWordsExpandTheMidpoint() {
        check((weights, lengths) -> ShannonWords.shannonFanoElias(weights, 2, lengths), c -> expansions(c, used(c), 1));
    }

    @Test
    void fanoWordsFollowTheBestCuts() {
        for (boolean latest : new boolean[] {false, true}) {
            check((weights, lengths) -> fano.build(weights, 2, latest, lengths), counts -> {
                String[] words = emptyWords(counts);
                split(counts, falling(counts), "", latest, words);
                return words;
            });
        }
    }

    private void check(BiConsumer<Weights, int[]> construction, Function<int[], String[]> definition) {
        Random random = new Random(3);
        for (int round = 0; round < 200; round++) {
            int[] counts = round == 0 ? new int[] {(1 << 30) - 2, 1, 1} : RandomCounts.next(random, 80);
            int[] lengths = new int[counts.length];
            int[] bigLengths = new int[counts.length];
            BigWeights big = RandomCounts.big(counts);
            construction.accept(reused.of(counts, counts.length), lengths);
            construction.accept(big, bigLengths);
            assertThat(bigLengths).isEqualTo(lengths);
            String[] words = emptyWords(counts);
            for (int symbol : used(counts)) {
                assertThat(big.codeword(symbol).longValueExact()).isEqualTo(reused.codeword(symbol));
                words[symbol] = Long.toBinaryString(reused.codeword(symbol) + (1L << lengths[symbol]))
                        .substring(1);
            }
            assertThat(words).isEqualTo(definition.apply(counts));
        }
    }

    private static String[] expansions(int[] counts, List<Integer> order, int midpoint) {
        String[] words = emptyWords(counts);
        long total = weight(counts, order);
        long earlier = 0;
        for (int symbol : order) {
            long rest = 2 * earlier + (long) midpoint * counts[symbol];
            for (long reach = counts[symbol]; reach < total << midpoint; reach *= 2) {
                words[symbol] += rest / total;
                rest = rest % total * 2;
            }
            earlier += counts[symbol];
        }
        return words;
    }

    private static void split(int[] counts, List<Integer> group, String prefix, boolean latest, String[] words) {
        if (group.size() == 1) {
            words[group.get(0)] = prefix;
            return;
        }
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int cut = 1; cut < group.size(); cut++) {
            long difference = Math.abs(2 * weight(counts, group.subList(0, cut)) - weight(counts, group));
            if (difference < least || (latest && difference == least)) {
                least = difference;
                best = cut;
            }
        }
        split(counts, group.subList(0, best), prefix + "0", latest, words);
        split(counts, group.subList(best, group.size()), prefix + "1", latest, words);
    }

    private static long weight(int[] counts, List<Integer> symbols) {
        return symbols.stream().mapToLong(symbol -> counts[symbol]).sum();
    }

    private static List<Integer> used(int[] counts) {
        return IntStream.range(0, counts.length)
                .filter(i -> counts[i] > 0)
                .boxed()
                .toList();
    }

    private static List<Integer> falling(int[] counts) {
        return used(counts).stream()
                .sorted(Comparator.comparingInt(i -> -counts[i]))
                .toList();
    }

    private static String[] emptyWords(int[] counts) {
        String[] words = new String[counts.length];
        Arrays.fill(words, "");
        return words;
    }
}
