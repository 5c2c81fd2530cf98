package entropio.cli.message;

import entropio.cli.typed.TypedCode;
import entropio.theory.ErrorSpread;
import entropio.theory.TunstallCode;
import java.util.ArrayList;
import java.util.List;

/** A code with a word for each run of symbols. */
public record TunstallCodebook(TunstallCode<String> code, List<String> symbols) implements Codebook {
    @Override
    public int radix() {
        return 2;
    }

    @Override
    public List<String> completed(List<String> message) {
        return code.hasSpareCodeword() ? message : code.decode(code.encodePadded(message));
    }

    @Override
    public String encode(List<String> message) {
        return code.encode(message);
    }

    @Override
    public List<List<String>> parsings(String digits, int limit) {
        try {
            return List.of(code.decode(digits));
        } catch (IllegalArgumentException notCodewords) {
            return List.of();
        }
    }

    @Override
    public ErrorSpread<String> spread(List<String> message, int position) {
        return ErrorSpread.of(code, message, position);
    }

    @Override
    public List<Piece> pieces(String digits, List<String> message) {
        List<Piece> pieces = new ArrayList<>();
        int used = 0;
        for (int at = 0; at < digits.length(); at += code.bits()) {
            String word = digits.substring(at, at + code.bits());
            int number = Integer.parseInt(word, 2);
            if (number < code.words().size()) {
                List<String> run = code.words().get(number);
                pieces.add(new Piece(word, run));
                used += run.size();
            } else if (!word.contains("0") && at + 2 * code.bits() == digits.length()) {
                // The spare codeword and the number after it stand for an unfinished last word.
                pieces.add(new Piece(digits.substring(at), message.subList(used, message.size())));
                break;
            } else {
                pieces.add(new Piece(word, List.of()));
            }
        }
        return pieces;
    }

    @Override
    public String read(String typed) {
        return TypedCode.toStandard(typed, "01");
    }

    @Override
    public String show(String digits) {
        return digits;
    }
}
