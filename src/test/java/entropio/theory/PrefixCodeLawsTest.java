package entropio.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

/** The theorems about the constructions of prefix codes. */
class PrefixCodeLawsTest extends RandomSources {
    @Property(seed = SEED, tries = TRIES)
    void everyConstructionIsAPrefixCodeThatRoundTripsAndNoneBeatsHuffman(
            @ForAll("sources") Distribution<Integer> source,
            @ForAll @IntRange(min = 2, max = 5) int radix,
            @ForAll long seed) {
        List<Integer> message = source.sample(30, seed);
        BigFraction best = PrefixCodes.huffman(source, radix).measure(source).meanLength();
        for (PrefixCode<Integer> code : List.of(
                PrefixCodes.huffman(source, radix),
                PrefixCodes.minimumVarianceHuffman(source, radix),
                PrefixCodes.lengthLimitedHuffman(source, 3, radix),
                PrefixCodes.shannon(source, radix),
                PrefixCodes.fano(source, radix),
                PrefixCodes.fano(source, radix, PrefixCodes.Cut.LATEST),
                PrefixCodes.shannonFanoElias(source, radix))) {
            assertThat(Code.of(radix, code.symbols(), code.codewords()).classify())
                    .isEqualTo(CodeClass.PREFIX);
            assertThat(code.decode(code.encode(message))).isEqualTo(message);
            assertThat(code.measure(source).meanLength())
                    .isGreaterThanOrEqualTo(best)
                    .isEqualTo(innerNodeSum(code.tree(source)));
        }
    }

    @Property(seed = SEED, tries = TRIES)
    void huffmanAndShannonAreWithinOneDigitOfTheEntropy(
            @ForAll("sources") Distribution<Integer> source, @ForAll @IntRange(min = 2, max = 5) int radix) {
        assertThat(PrefixCodes.huffman(source, radix).measure(source).absoluteRedundancy())
                .isBetween(-SLACK, 1 - SLACK);
        assertThat(PrefixCodes.shannon(source, radix).measure(source).absoluteRedundancy())
                .isBetween(-SLACK, 1 - SLACK);
    }

    @Property(seed = SEED, tries = TRIES)
    void dyadicSourcesAreCodedAtTheirEntropy(@ForAll("sources") Distribution<Integer> source) {
        Distribution<Integer> dyadic = Distribution.ofCounts(PrefixCodes.fano(source).lengths().stream()
                .mapToLong(length -> 256 >> length)
                .toArray());
        assertThat(meanLength(PrefixCodes.huffman(dyadic), dyadic)).isEqualTo(dyadic.entropy());
        assertThat(meanLength(PrefixCodes.shannon(dyadic), dyadic)).isEqualTo(dyadic.entropy());
    }

    @Property(seed = SEED, tries = TRIES)
    void likelierSymbolsNeverGetLongerHuffmanWords(
            @ForAll("sources") Distribution<Integer> source, @ForAll @IntRange(min = 2, max = 5) int radix) {
        PrefixCode<Integer> code = PrefixCodes.huffman(source, radix);
        Comparator<Integer> falling = Comparator.comparing(source::probability).reversed();
        assertThat(source.symbols().stream()
                        .sorted(falling.thenComparing(
                                symbol -> code.codeword(symbol).length()))
                        .map(symbol -> code.codeword(symbol).length()))
                .isSorted();
    }

    @Property(seed = SEED, tries = TRIES)
    void mergingTheTwoRarestSymbolsSavesTheirProbability(@ForAll("sources") Distribution<Integer> source) {
        PrefixCode<Integer> code = PrefixCodes.huffman(source);
        List<Integer> rarest = source.symbols().stream()
                .sorted(Comparator.comparing(source::probability)
                        .thenComparing(symbol -> -code.codeword(symbol).length()))
                .limit(2)
                .toList();
        assertThat(code.kraftSum()).isEqualTo(BigFraction.ONE);
        assertThat(rarest).map(symbol -> code.codeword(symbol).length()).containsOnly(Collections.max(code.lengths()));
        Distribution<Integer> merged = source.map(symbol -> rarest.contains(symbol) ? -1 : symbol);
        BigFraction rest = merged.size() == 1
                ? BigFraction.ZERO
                : PrefixCodes.huffman(merged).measure(merged).meanLength();
        assertThat(code.measure(source).meanLength()).isEqualTo(rest.add(merged.probability(-1)));
    }

    @Property(seed = SEED, tries = TRIES)
    void minimumVarianceCodeVariesNoMoreThanOtherOptimalCodes(
            @ForAll("sources") Distribution<Integer> source, @ForAll @IntRange(min = 2, max = 5) int radix) {
        CodeMeasures least = PrefixCodes.minimumVarianceHuffman(source, radix).measure(source);
        assertThat(Stream.of(PrefixCodes.huffman(source, radix), PrefixCodes.fano(source, radix))
                        .map(code -> code.measure(source))
                        .filter(measures -> measures.meanLength().equals(least.meanLength())))
                .isNotEmpty()
                .allMatch(measures -> measures.lengthVariance().compareTo(least.lengthVariance()) >= 0);
    }

    @Property(seed = SEED, tries = TRIES)
    void fanoIsWithinOneBitLessTheLeastProbability(@ForAll("sources") Distribution<Integer> source) {
        double least = Collections.min(
                        source.symbols().stream().map(source::probability).toList())
                .doubleValue();
        assertThat(meanLength(PrefixCodes.fano(source), source)).isLessThan(source.entropy() + 1 - least + SLACK);
    }

    @Property(seed = SEED, tries = TRIES)
    void eliasCostsOneBitMoreThanShannon(@ForAll("sources") Distribution<Integer> source) {
        CodeMeasures elias = PrefixCodes.shannonFanoElias(source).measure(source);
        assertThat(elias.meanLength())
                .isEqualTo(
                        PrefixCodes.shannon(source).measure(source).meanLength().add(1));
        assertThat(elias.absoluteRedundancy()).isBetween(1 - SLACK, 2 - SLACK);
    }

    @Property(seed = SEED, tries = TRIES)
    void shannonCodeForAnotherSourceIsWithinOneBitOfTheCrossEntropy(
            @ForAll("sources") Distribution<Integer> source, @ForAll long seed) {
        Mismatch mismatch = Mismatch.of(source, randomSource(source.size(), seed), PrefixCodes::shannon);
        assertThat(mismatch.meanLength().doubleValue() - mismatch.crossEntropy())
                .isBetween(-SLACK, 1 - SLACK);
    }

    @Property(seed = SEED, tries = TRIES)
    void blocksApproachTheEntropy(
            @ForAll("sources") Distribution<Integer> source, @ForAll @IntRange(min = 1, max = 3) int n) {
        assertWithinOneBit(source.extension(n), n * source.entropy());
    }

    @Property(seed = SEED, tries = TRIES)
    void markovBlocksApproachTheEntropyRate(
            @ForAll @IntRange(min = 2, max = 4) int size,
            @ForAll @IntRange(min = 1, max = 4) int n,
            @ForAll long seed) {
        List<Distribution<Integer>> rows = new Random(seed)
                .longs(size)
                .mapToObj(row -> randomSource(size, row))
                .toList();
        MarkovSource<Integer> chain = MarkovSource.firstOrder(rows.get(0).symbols(), rows);
        double gap = chain.adjoint().entropy() - chain.entropyRate();
        assertThat(gap).isGreaterThan(-SLACK);
        assertThat(chain.extension(n).map(block -> block.get(n - 1))).isEqualTo(chain.adjoint());
        assertWithinOneBit(chain.extension(n), n * chain.entropyRate() + gap);
    }

    private static void assertWithinOneBit(Distribution<List<Integer>> blocks, double entropy) {
        assertThat(meanLength(PrefixCodes.huffman(blocks), blocks) - entropy).isBetween(-SLACK, 1 - SLACK);
        assertThat(meanLength(PrefixCodes.shannon(blocks), blocks) - entropy).isBetween(-SLACK, 1 - SLACK);
    }

    private static BigFraction innerNodeSum(CodeTree<Integer> node) {
        return node.symbol().isPresent()
                ? BigFraction.ZERO
                : node.children().stream()
                        .map(PrefixCodeLawsTest::innerNodeSum)
                        .reduce(node.probability(), BigFraction::add);
    }
}
