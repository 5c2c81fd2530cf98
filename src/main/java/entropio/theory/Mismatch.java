package entropio.theory;

import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What it costs to design a code for a distribution q and use it on another, p. All is in the code's digits a symbol.
 *
 * <p>The mean length of Shannon's code is at least the cross entropy, and less than that plus 1. A Huffman code can
 * break either bound.
 *
 * @param meanLength that of the code designed for q, under p
 * @param matchedMeanLength that of the code designed for p, under p
 * @param relativeEntropy the divergence of p from q, which is the cost to an ideal coder
 * @param crossEntropy the entropy of p plus that divergence
 */
public record Mismatch(
        BigFraction meanLength, BigFraction matchedMeanLength, double relativeEntropy, double crossEntropy) {
    /**
     * {@return the cost of designing for the wrong distribution}
     *
     * @param <S> the type of the symbols
     * @param actual p
     * @param assumed q, which must allow every symbol that p does
     * @param design such as {@code PrefixCodes::huffman}
     */
    public static <S> Mismatch of(
            Distribution<S> actual,
            Distribution<S> assumed,
            Function<? super Distribution<S>, ? extends Code<S>> design) {
        Code<S> code = design.apply(assumed);
        return new Mismatch(
                code.measure(actual).meanLength(),
                design.apply(actual).measure(actual).meanLength(),
                actual.relativeEntropy(assumed, code.radix()),
                actual.crossEntropy(assumed, code.radix()));
    }

    /** {@return how much longer the mean length is than if p had been known} It can be negative, except for a design that is optimal, such as Huffman's. */
    public BigFraction cost() {
        return meanLength.subtract(matchedMeanLength);
    }
}
