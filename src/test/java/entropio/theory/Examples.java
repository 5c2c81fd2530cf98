package entropio.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The sources of the worked examples, and a short notation: symbols are a, b, c..., and "1/8x2" is two copies. */
final class Examples {
    private static final Map<String, String> SOURCES = Map.ofEntries(
            Map.entry("S1", "1/2 1/4 1/8 1/8"),
            Map.entry("S2", ".4 .3 .2 .1"),
            Map.entry("S3", ".35 .22 .18 .15 .1"),
            Map.entry("S4", ".43 .17 .15 .11 .09 .05"),
            Map.entry("S5", ".4 .2 .2 .1 .1"),
            Map.entry("S6", ".4 .3 .1 .1 .06 .04"),
            Map.entry("S7", ".05 .05 .1 .8"),
            Map.entry("S8", ".1 .2 .2 .5"),
            Map.entry("S9", ".18 .19 .2 .21 .22"),
            Map.entry("S10", ".5 .3 .1 .1"),
            Map.entry("S11", "1/3 1/6x2 1/9x3"),
            Map.entry("S12", ".1 .1 .1 .2 .25 .25"),
            Map.entry("S13", "1/4x2 1/8x2 1/16x2 1/32x4"),
            Map.entry("S14", "1/4x2 1/16x7 1/64x4"),
            Map.entry("S15", "1/1024 1023/1024"),
            Map.entry("S16", ".7 .3"),
            Map.entry("S17", ".7 .2 .1"),
            Map.entry("S18", "1/8 7/8"));

    private Examples() {}

    /** A named source, or a list of probabilities. */
    static Distribution<Character> source(String text) {
        List<BigFraction> probabilities = fractions(SOURCES.getOrDefault(text, text));
        return Distribution.ofFractions(letters(probabilities.size()), probabilities);
    }

    static Code<Character> code(String words) {
        return Code.of(2, letters(items(words).size()), items(words));
    }

    static List<String> items(String text) {
        return Arrays.stream(text.strip().split(" +"))
                .map(item -> item.split("x", -1))
                .flatMap(item -> Collections.nCopies(item.length > 1 ? Integer.parseInt(item[1]) : 1, item[0]).stream())
                .toList();
    }

    static int[] integers(String text) {
        return items(text).stream().mapToInt(Integer::parseInt).toArray();
    }

    static List<BigFraction> fractions(String text) {
        return items(text).stream().map(Examples::fraction).toList();
    }

    static BigFraction fraction(String text) {
        if (text.contains("/")) {
            return BigFraction.parse(text);
        }
        BigDecimal decimal = new BigDecimal(text);
        return BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    static List<Character> letters(int count) {
        return IntStream.range(0, count).mapToObj(i -> (char) ('a' + i)).toList();
    }

    static List<Character> message(String text) {
        return text.chars().mapToObj(letter -> (char) letter).toList();
    }

    static String text(List<Character> message) {
        return message.stream().map(String::valueOf).collect(Collectors.joining());
    }

    /** Checks a value to the last printed digit. One with fewer than four decimals is taken as exact. */
    static void assertRoundsTo(double actual, String expected) {
        int decimals = new BigDecimal(expected).scale();
        double tolerance = decimals < 4 ? 1e-12 : 0.5001 * Math.pow(10, -decimals);
        assertThat(actual).isCloseTo(Double.parseDouble(expected), within(tolerance));
    }

    static void assertRefused(Runnable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
    }
}
