package entropio.theory;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How far one flipped bit spreads in the decoded text. The damage is what lies between the longest start and the
 * longest end that the sent and decoded messages share.
 *
 * @param <S> the type of the symbols
 */
public final class ErrorSpread<S> {
    private final List<S> decoded;
    private final String leftover;
    private final int intactBefore;
    private final int intactAfter;
    private final int lost;

    private ErrorSpread(List<S> sent, List<S> decoded, String leftover) {
        int shorter = Math.min(sent.size(), decoded.size());
        int before = 0;
        while (before < shorter && sent.get(before).equals(decoded.get(before))) {
            before++;
        }
        // A decoder that ends out of step has not recovered, whatever its last symbols happen to be.
        int after = 0;
        while (leftover.isEmpty()
                && before + after < shorter
                && sent.get(sent.size() - 1 - after).equals(decoded.get(decoded.size() - 1 - after))) {
            after++;
        }
        this.decoded = decoded;
        this.leftover = leftover;
        this.intactBefore = before;
        this.intactAfter = after;
        this.lost = sent.size() - before - after;
    }

    /**
     * {@return the effect of one wrong digit on a prefix code} The decoder stops at digits that start no codeword.
     *
     * @param <S> the type of the symbols
     * @param code the code
     * @param message symbols that have a codeword
     * @param position of the digit, from 0; in a radix above 2, it becomes the next digit in a circle
     */
    public static <S> ErrorSpread<S> of(PrefixCode<S> code, List<S> message, int position) {
        return of((Code<S>) code, message, position);
    }

    /**
     * {@return the effect of one wrong digit on any code} The decoder takes the longest start of the digits that has a
     * parsing, and of several the first that {@link Code#parsings} lists.
     *
     * @param <S> the type of the symbols
     * @param code the code
     * @param message symbols that have a codeword
     * @param position of the digit, from 0; in a radix above 2, it becomes the next digit in a circle
     */
    public static <S> ErrorSpread<S> of(Code<S> code, List<S> message, int position) {
        String received = Digits.disturb(code.encode(message), position, code.radix());
        WordSplitter parser = code.parser(received);
        List<S> decoded = parser.parsings(1, code.symbols()::get).get(0);
        return new ErrorSpread<>(List.copyOf(message), decoded, received.substring(parser.reach()));
    }

    /**
     * {@return the effect of one flipped bit on a Tunstall code} The decoder skips a codeword that stands for nothing.
     *
     * @param <S> the type of the symbols
     * @param code the code
     * @param message one that {@link TunstallCode#encode} takes
     * @param position of the bit, from 0
     */
    public static <S> ErrorSpread<S> of(TunstallCode<S> code, List<S> message, int position) {
        String received = Digits.disturb(code.encode(message), position, 2);
        return new ErrorSpread<>(List.copyOf(message), code.decode(received, true), "");
    }

    /** {@return the message that the decoder makes of the damaged digits} */
    public List<S> decoded() {
        return decoded;
    }

    /** {@return the digits at the end that make no codeword} */
    public String leftover() {
        return leftover;
    }

    /** {@return the number of symbols that are right before the damage} */
    public int intactBefore() {
        return intactBefore;
    }

    /** {@return the number of symbols that are right after it, which is 0 if digits are left over} */
    public int intactAfter() {
        return intactAfter;
    }

    /** {@return the number of sent symbols in between} */
    public int lost() {
        return lost;
    }

    /** Spreads are equal if all their values are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ErrorSpread<?> that
                && decoded.equals(that.decoded)
                && leftover.equals(that.leftover)
                && intactBefore == that.intactBefore
                && intactAfter == that.intactAfter
                && lost == that.lost;
    }

    @Override
    public int hashCode() {
        return Objects.hash(decoded, leftover, intactBefore, intactAfter, lost);
    }

    @Override
    public String toString() {
        return intactBefore + " intact, " + lost + " lost, " + intactAfter + " intact";
    }
}
