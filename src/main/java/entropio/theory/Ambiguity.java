package entropio.theory;

import java.util.List;

/**
 * The proof that a code is not uniquely decodable: two messages with the same digits.
 *
 * @param <S> the type of the symbols
 * @param digits what both messages encode to
 * @param first one message
 * @param second another
 */
public record Ambiguity<S>(String digits, List<S> first, List<S> second) {
    /**
     * Copies the messages.
     *
     * @param digits what both messages encode to
     * @param first one message
     * @param second another
     */
    public Ambiguity {
        first = List.copyOf(first);
        second = List.copyOf(second);
    }
}
