package entropio.cli.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table. Whatever is null is found from the table itself.
 *
 * @param symbols the heading or number of the symbols' column
 * @param weights the heading or number of the weights' column
 * @param normalize whether to scale probabilities whose sum is not 1
 * @param known the symbols of weights that come without any, or none for a, b, c...
 */
public record TableHints(
        @Nullable String symbols,
        @Nullable String weights,
        @Nullable String separator,
        @Nullable String encoding,
        boolean normalize,
        List<String> known) {
    /** {@return hints that leave everything to be found} */
    public static TableHints none(boolean normalize) {
        return new TableHints(null, null, null, null, normalize, List.of());
    }
}
