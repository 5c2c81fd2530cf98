package entropio.internal.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TunstallTreeTest {
    private final TunstallTree tree = new TunstallTree();
    private final LongWeights weights = new LongWeights();

    @Test
    void matchesSplittingTheLikeliestLeafInExactArithmetic() {
        Random random = new Random(4);
        for (int round = 0; round < 400; round++) {
            int[] counts = RandomCounts.next(random, round % 4 == 0 ? 30 : 4);
            int maxLeaves = counts.length + random.nextInt(150);
            List<BigInteger> exact =
                    Arrays.stream(counts).mapToObj(BigInteger::valueOf).toList();
            tree.build(round % 3 == 0 ? new BigWeights(exact) : weights.of(counts, counts.length), maxLeaves);
            assertThat(words()).isEqualTo(splitLikeliest(exact, maxLeaves));
        }
    }

    @Test
    void differencesTooSmallForADoubleStillDecide() {
        BigInteger huge = BigInteger.TEN.pow(400);
        List<BigInteger> exact = List.of(huge, huge.add(BigInteger.ONE), huge.shiftLeft(1), BigInteger.ONE);
        for (int maxLeaves = 4; maxLeaves < 80; maxLeaves += 3) {
            tree.build(new BigWeights(exact), maxLeaves);
            assertThat(words()).isEqualTo(splitLikeliest(exact, maxLeaves));
        }
    }

    @Test
    void skewedSourceFillsALargeTree() {
        tree.build(weights.of(new int[] {1023, 1}, 2), 65_536);
        assertThat(tree.leaves()).isEqualTo(65_536);
        assertThat(tree.nodes()).isEqualTo(65_535);
    }

    @Test
    void loneSymbolIsTheOnlyWord() {
        tree.build(weights.of(new int[] {0, 7}, 2), 4096);
        assertThat(words()).containsExactly("b");
    }

    @Test
    void refusesMoreSymbolsThanLeaves() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tree.build(weights.of(new int[] {1, 1, 1}, 3), 2))
                .withMessageContaining("3 symbols");
    }

    private List<String> words() {
        List<String> words = new ArrayList<>();
        for (int leaf = 0; leaf < tree.leaves(); leaf++) {
            int parent = tree.leafParent(leaf);
            assertThat(tree.child(parent, tree.leafLetter(leaf))).isEqualTo(~leaf);
            StringBuilder word = new StringBuilder().append((char) ('a' + tree.symbol(tree.leafLetter(leaf))));
            for (int node = parent; node != 0; node = tree.nodeParent(node)) {
                word.append((char) ('a' + tree.symbol(tree.nodeLetter(node))));
            }
            assertThat(word.length()).isEqualTo(tree.nodeDepth(parent) + 1);
            words.add(word.reverse().toString());
        }
        return words;
    }

    private record Leaf(String word, BigInteger numerator, BigInteger denominator) {}

    private static List<String> splitLikeliest(List<BigInteger> weights, int maxLeaves) {
        BigInteger total = weights.stream().reduce(BigInteger.ZERO, BigInteger::add);
        long letters = weights.stream().filter(weight -> weight.signum() > 0).count();
        Comparator<Leaf> likeliestFirst =
                (a, b) -> b.numerator.multiply(a.denominator).compareTo(a.numerator.multiply(b.denominator));
        PriorityQueue<Leaf> leaves = new PriorityQueue<>(likeliestFirst.thenComparing(Leaf::word));
        leaves.add(new Leaf("", BigInteger.ONE, BigInteger.ONE));
        while (leaves.size() + letters - 1 <= maxLeaves) {
            Leaf split = leaves.remove();
            for (int i = 0; i < weights.size(); i++) {
                if (weights.get(i).signum() > 0) {
                    BigInteger numerator = split.numerator.multiply(weights.get(i));
                    leaves.add(new Leaf(split.word + (char) ('a' + i), numerator, split.denominator.multiply(total)));
                }
            }
        }
        return leaves.stream().map(Leaf::word).sorted().toList();
    }
}
