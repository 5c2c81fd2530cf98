package entropio.cli.message;

import entropio.cli.typed.TypedCode;
import entropio.theory.ErrorSpread;
import java.util.ArrayList;
import java.util.List;

/** A code with a word for each symbol. */
public record SymbolCodebook(TypedCode typed, List<String> symbols) implements Codebook {
    @Override
    public int radix() {
        return typed.code().radix();
    }

    @Override
    public List<String> completed(List<String> message) {
        return message;
    }

    @Override
    public String encode(List<String> message) {
        return typed.code().encode(message);
    }

    @Override
    public List<List<String>> parsings(String digits, int limit) {
        return typed.code().parsings(digits, limit);
    }

    @Override
    public ErrorSpread<String> spread(List<String> message, int position) {
        return ErrorSpread.of(typed.code(), message, position);
    }

    @Override
    public List<Piece> pieces(String digits, List<String> message) {
        List<Piece> pieces = new ArrayList<>();
        message.forEach(symbol -> pieces.add(new Piece(typed.code().codeword(symbol), List.of(symbol))));
        String leftover = digits.substring(encode(message).length());
        if (!leftover.isEmpty()) {
            pieces.add(new Piece(leftover, List.of()));
        }
        return pieces;
    }

    @Override
    public String read(String digits) {
        return typed.read(digits);
    }

    @Override
    public String show(String digits) {
        return typed.show(digits);
    }
}
