package entropio.theory;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Kraft's inequality: a prefix code with given lengths exists just if the sum of radix^-length is at most 1. */
final class Kraft {
    private Kraft() {}

    static BigFraction sum(int radix, int[] lengths) {
        BigInteger base = BigInteger.valueOf(radix);
        BigInteger nodes = BigInteger.ZERO;
        int depth = 0;
        for (int length : IntStream.of(lengths).sorted().toArray()) {
            nodes = (length == depth ? nodes : nodes.multiply(base.pow(length - depth))).add(BigInteger.ONE);
            depth = length;
        }
        return BigFraction.of(nodes, base.pow(depth));
    }

    /** From the shortest length to the longest, each symbol takes the smallest free node. */
    static List<String> canonicalWords(int radix, int[] lengths) {
        requireRoom(lengths);
        String[] words = new String[lengths.length];
        int[] shortestFirst = IntStream.range(0, lengths.length)
                .mapToLong(symbol -> (long) lengths[symbol] << Integer.SIZE | symbol)
                .sorted()
                .mapToInt(lengthAndSymbol -> (int) lengthAndSymbol)
                .toArray();
        StringBuilder word = new StringBuilder();
        for (int symbol : shortestFirst) {
            if (!word.isEmpty() && !increment(word, radix)) {
                throw new IllegalArgumentException("no prefix code in radix " + radix
                        + " has these lengths: their Kraft sum is " + ExactWeights.text(sum(radix, lengths))
                        + ", which is more than 1");
            }
            words[symbol] =
                    word.append("0".repeat(lengths[symbol] - word.length())).toString();
        }
        return Arrays.asList(words);
    }

    static void requireRoom(int[] lengths) {
        Limits.requireCodeDigits(IntStream.of(lengths).asLongStream().sum());
    }

    /** Steps to the next free node, whose trailing zeros are left off, or returns false if the tree is full. */
    private static boolean increment(StringBuilder word, int radix) {
        for (int i = word.length() - 1; i >= 0; i--) {
            int digit = Character.digit(word.charAt(i), radix) + 1;
            if (digit < radix) {
                word.setCharAt(i, Character.forDigit(digit, radix));
                word.setLength(i + 1);
                return true;
            }
        }
        return false;
    }
}
