package entropio.cli.teach;

import entropio.cli.report.UserException;
import entropio.cli.typed.SymbolNames;
import java.util.List;
import java.util.Locale;

/** The constructions that {@code entropio code} knows. */
enum Construction {
    HUFFMAN("Huffman"),
    SHANNON("Shannon"),
    FANO("Fano"),
    SHANNON_FANO_ELIAS("Shannon-Fano-Elias"),
    TUNSTALL("Tunstall");

    private final String title;

    Construction(String title) {
        this.title = title;
    }

    /** {@return the constructions that a word asks for} */
    static List<Construction> named(String word) {
        return switch (word) {
            case "all" -> List.of(values());
            case "huffman", "block-huffman" -> List.of(HUFFMAN);
            case "shannon" -> List.of(SHANNON);
            case "fano" -> List.of(FANO);
            case "shannon-fano-elias", "sfe" -> List.of(SHANNON_FANO_ELIAS);
            case "tunstall" -> List.of(TUNSTALL);
            case "shannon-fano" ->
                throw new UserException("'shannon-fano' is ambiguous: use shannon for the lengths ceil(-log p),"
                        + " or fano for splitting into equal halves");
            case "arithmetic", "adaptive-huffman" ->
                throw new UserException(word + " has no fixed codewords; try 'entropio trace " + word + " MESSAGE'");
            default ->
                throw new UserException(SymbolNames.quote(word) + " is not a method; start with huffman, block-huffman,"
                        + " shannon, fano, shannon-fano-elias, tunstall or all");
        };
    }

    /** {@return a method's name as typed, in the form in which it is looked up} */
    static String fold(String typed) {
        return typed.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    String title() {
        return title;
    }
}
