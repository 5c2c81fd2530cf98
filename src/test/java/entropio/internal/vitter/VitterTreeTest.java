package entropio.internal.vitter;

import static entropio.internal.vitter.VitterTree.LENGTH_BITS;
import static entropio.internal.vitter.VitterTree.LENGTH_MASK;
import static entropio.internal.vitter.VitterTree.ROOT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class VitterTreeTest {
    /** Phases of flat, skewed, cyclic and constant symbols, which between them make every kind of tie. */
    private static int[] message(int alphabetSize, int length, long seed) {
        Random random = new Random(seed);
        int[] symbols = new int[length];
        for (int i = 0; i < length; ) {
            int kind = random.nextInt(4);
            int base = random.nextInt(alphabetSize);
            for (int end = Math.min(length, i + 1 + random.nextInt(length / 3)); i < end; i++) {
                int step = switch (kind) {
                    case 0 -> random.nextInt(alphabetSize);
                    case 1 -> random.nextInt(1 << random.nextInt(8));
                    case 2 -> i % (base + 1);
                    default -> 0;
                };
                symbols[i] = (base + step) % alphabetSize;
            }
        }
        return symbols;
    }

    private static String digits(long codeword) {
        return Long.toBinaryString(1L << (codeword & LENGTH_MASK) | codeword >>> LENGTH_BITS)
                .substring(1);
    }

    @Property(tries = 120, seed = "1")
    void afterEachSymbolTheTreeIsVittersHuffmanTreeForTheCounts(
            @ForAll @IntRange(min = 1, max = 70) int alphabetSize,
            @ForAll @IntRange(max = 600) int headroom,
            @ForAll long seed) {
        int limit = 2 * alphabetSize + headroom;
        VitterTree tree = new VitterTree(alphabetSize, limit);
        int[] counts = new int[alphabetSize];
        for (int symbol : message(alphabetSize, 700, seed)) {
            tree.update(symbol);
            counts[symbol]++;
            if (IntStream.of(counts).sum() == limit) {
                Arrays.setAll(counts, each -> (counts[each] + 1) / 2);
            }
            assertOptimal(tree, counts);
            assertVittersOrder(tree);
        }
    }

    /** The tree costs as little as a Huffman tree built afresh for the counts and, if it is needed, the escape. */
    private static void assertOptimal(VitterTree tree, int[] counts) {
        PriorityQueue<Long> weights = new PriorityQueue<>();
        long cost = 0;
        for (int symbol = 0; symbol < counts.length; symbol++) {
            assertEquals(counts[symbol], tree.weight(tree.slotOf(symbol)));
            if (counts[symbol] > 0) {
                weights.add((long) counts[symbol]);
                cost += counts[symbol] * (tree.codeword(symbol) & LENGTH_MASK);
            }
        }
        if (weights.size() < counts.length) {
            weights.add(0L);
        }
        long least = 0;
        while (weights.size() > 1) {
            long merged = weights.remove() + weights.remove();
            least += merged;
            weights.add(merged);
        }
        assertEquals(least, cost);
    }

    /** Level by level from the top right, weights never rise, and no leaf comes before an inner node of its weight. */
    private static void assertVittersOrder(VitterTree tree) {
        List<Integer> byLevel = new ArrayList<>(List.of(ROOT));
        for (int i = 0; i < byLevel.size(); i++) {
            int slot = byLevel.get(i);
            assertEquals(ROOT + i, slot);
            if (!tree.isLeaf(slot)) {
                byLevel.addAll(List.of(tree.child(slot, 1), tree.child(slot, 0)));
                assertEquals(tree.weight(slot), tree.weight(tree.child(slot, 0)) + tree.weight(tree.child(slot, 1)));
            }
            if (i > 0) {
                int lead = tree.weight(slot - 1) - tree.weight(slot);
                assertTrue(lead > 0 || (lead == 0 && (tree.isLeaf(slot) || !tree.isLeaf(slot - 1))));
            }
        }
        assertEquals(tree.lastSlot() - ROOT + 1, byLevel.size());
    }

    @Property(tries = 120, seed = "2")
    void givesTheBitsOfTheLiteralAlgorithm(
            @ForAll @IntRange(min = 1, max = 70) int alphabetSize,
            @ForAll @IntRange(max = 600) int headroom,
            @ForAll long seed) {
        VitterTree tree = new VitterTree(alphabetSize, 2 * alphabetSize + headroom);
        LiteralVitter literal = new LiteralVitter(alphabetSize, tree.limit);
        for (int symbol : message(alphabetSize, 700, seed)) {
            assertEquals(literal.encode(symbol), digits(tree.codeword(symbol)));
            tree.update(symbol);
        }
    }

    @Property(tries = 12, seed = "3")
    void cachedLevelsAgreeWithAPlainTreeAfterEachSymbol(
            @ForAll @IntRange(min = 512, max = 3000) int limit, @ForAll long seed) {
        VitterTree plain = new VitterTree(256, limit);
        VitterTree cached = new VitterTree(256, limit);
        TopLevels top = new TopLevels(cached);
        top.follow(true);
        int shortcuts = 0;
        for (int symbol : message(256, 2500, seed)) {
            plain.update(symbol);
            if (top.codeword(symbol) == TopLevels.NOT_HELD) {
                cached.update(symbol);
            } else {
                top.update(symbol);
                shortcuts++;
            }
            assertTrue(Arrays.equals(plain.keys, ROOT, plain.keys.length, cached.keys, ROOT, cached.keys.length));
            for (int each = 0; each < 256; each++) {
                assertTrue(top.codeword(each) == TopLevels.NOT_HELD || top.codeword(each) == plain.codeword(each));
                assertLeadsWhereTheTreeDoes(top.lookUp(each), each, plain);
            }
        }
        assertTrue(shortcuts > 0);
    }

    private static void assertLeadsWhereTheTreeDoes(int entry, int bits, VitterTree tree) {
        int slot = ROOT;
        int depth = 0;
        while (depth < TopLevels.DEPTH && !tree.isLeaf(slot)) {
            slot = tree.child(slot, bits >>> (TopLevels.DEPTH - ++depth) & 1);
        }
        assertTrue(entry < 0 || tree.isLeaf(slot));
        assertEquals(entry < 0 ? ~(slot << LENGTH_BITS | depth) : tree.symbolAt(slot) << LENGTH_BITS | depth, entry);
    }

    @Test
    void largestAlphabetFillsUpAndLosesItsEscape() {
        VitterTree tree = new VitterTree(65_536);
        for (int symbol = 0; symbol < 65_536; symbol++) {
            tree.update(symbol);
        }
        assertVittersOrder(tree);
        for (int symbol = 0; symbol < 65_536; symbol++) {
            assertEquals(16, tree.codeword(symbol) & LENGTH_MASK);
        }
    }
}
