package entropio.cli.message;

import entropio.theory.ErrorSpread;
import java.util.List;
import java.util.stream.Collectors;

/** What sending a message needs of a code. Digits are the toolkit's, unless it says otherwise. */
public interface Codebook {
    /** A codeword within some digits, and what it stands for, which is nothing if it is not in the code. */
    record Piece(String digits, List<String> symbols) {}

    /** {@return every symbol, even one that has no codeword} */
    List<String> symbols();

    int radix();

    /** {@return a message with whatever the code must add to end it} */
    List<String> completed(List<String> message);

    String encode(List<String> message);

    /** {@return at most so many of the messages that give some digits} */
    List<List<String>> parsings(String digits, int limit);

    /** {@return the effect of a wrong digit, at a position from 0} */
    ErrorSpread<String> spread(List<String> message, int position);

    /** {@return digits cut into codewords, given what they decode to} Any digits that are left over come last. */
    List<Piece> pieces(String digits, List<String> message);

    /** {@return the user's digits as the toolkit's} */
    String read(String typed);

    /** {@return the toolkit's digits as the user's} */
    String show(String digits);

    /** {@return the codewords in some digits, with spaces between} */
    default String spaced(String digits, List<String> message) {
        return pieces(digits, message).stream().map(piece -> show(piece.digits)).collect(Collectors.joining(" "));
    }

    /** {@return what one digit is called} */
    default String unit() {
        return radix() == 2 ? "bit" : "digit";
    }
}
