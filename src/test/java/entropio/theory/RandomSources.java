package entropio.theory;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;

/** What the property tests draw from. */
abstract class RandomSources {
    static final String SEED = "1948";
    static final int TRIES = 100;

    /** Rounding allowed in comparisons with an entropy. */
    static final double SLACK = 1e-9;

    /** Two to eight symbols of positive weight, with ties and wide spreads. */
    @Provide
    Arbitrary<Distribution<Integer>> sources() {
        return Arbitraries.oneOf(
                        Arbitraries.longs().between(1, 4), Arbitraries.longs().between(1, 1000))
                .array(long[].class)
                .ofMinSize(2)
                .ofMaxSize(8)
                .map(Distribution::ofCounts);
    }

    /** Binary codes of every class. */
    @Provide
    Arbitrary<Code<Integer>> codes() {
        return Arbitraries.randomValue(random -> Code.of(IntStream.range(0, 2 + random.nextInt(4))
                .mapToObj(symbol -> randomBits(random, 1 + random.nextInt(4)))
                .toArray(String[]::new)));
    }

    static String randomBits(Random random, int length) {
        return random.ints(length, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining());
    }

    static <S> double meanLength(Code<S> code, Distribution<S> source) {
        return code.measure(source).meanLength().doubleValue();
    }

    static Distribution<Integer> randomSource(int size, long seed) {
        return Distribution.ofCounts(new Random(seed).longs(size, 1, 30).toArray());
    }
}
