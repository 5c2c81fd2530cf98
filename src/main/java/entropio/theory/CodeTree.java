package entropio.theory;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A node of a prefix code's tree, with all that is below it. Branches that lead to no codeword are left out.
 *
 * @param <S> the type of the symbols
 */
public final class CodeTree<S> {
    private final Whole<S> whole;
    private final SortedWords.Node node;

    /** What all nodes share. The weight of a node is the difference of two of the sums, which run in word order. */
    private record Whole<S>(PrefixCode<S> code, List<BigInteger> sums, BigInteger total) {}

    private CodeTree(Whole<S> whole, SortedWords.Node node) {
        this.whole = whole;
        this.node = node;
    }

    static <S> CodeTree<S> of(PrefixCode<S> code, Distribution<S> source) {
        // Refuses a symbol that can occur and has no codeword.
        source.support().forEach(index -> code.codeword(source.symbols().get(index)));
        SortedWords words = code.sorted();
        List<BigInteger> sums = new ArrayList<>(List.of(BigInteger.ZERO));
        for (int rank = 0; rank < words.size(); rank++) {
            sums.add(sums.get(rank).add(source.weight(code.symbols().get(words.symbol(rank)))));
        }
        return new CodeTree<>(new Whole<>(code, sums, source.total()), words.root());
    }

    /** {@return the digits on the way from the root, which at a leaf are its codeword} */
    public String prefix() {
        return words().word(node.from()).substring(0, node.depth());
    }

    /** {@return the total probability of the symbols at or below this node} */
    public BigFraction probability() {
        return BigFraction.of(whole.sums.get(node.to()).subtract(whole.sums.get(node.from())), whole.total);
    }

    /** {@return the symbol, if this is a leaf} */
    public Optional<S> symbol() {
        return words().endsAt(node.from(), node)
                ? Optional.of(whole.code.symbols().get(words().symbol(node.from())))
                : Optional.empty();
    }

    /** {@return the nodes one digit further down, in the order of that digit} */
    public List<CodeTree<S>> children() {
        List<CodeTree<S>> children = new ArrayList<>();
        int rank = node.from();
        while (rank < node.to() && !words().endsAt(rank, node)) {
            SortedWords.Node child = words().child(node, words().word(rank).charAt(node.depth()));
            children.add(new CodeTree<>(whole, child));
            rank = child.to();
        }
        return List.copyOf(children);
    }

    private SortedWords words() {
        return whole.code.sorted();
    }

    /** Nodes are equal if they have the same place in the trees of equal codes, with the same probabilities. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CodeTree<?> that && node.equals(that.node) && whole.equals(that.whole);
    }

    @Override
    public int hashCode() {
        return node.hashCode();
    }

    @Override
    public String toString() {
        return '"' + prefix() + "\" " + ExactWeights.text(probability())
                + symbol().map(symbol -> " " + symbol).orElse("");
    }
}
