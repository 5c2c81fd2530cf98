package entropio.cli.message;

import entropio.cli.report.Figures;
import entropio.cli.report.Json;
import entropio.cli.report.Report;
import entropio.cli.report.Section;
import entropio.cli.report.Table;
import entropio.cli.report.UserException;
import entropio.cli.typed.SymbolNames;
import entropio.cli.typed.TypedList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The parsings of some digits. */
public final class MessageDecoding implements Section {
    private static final int MAX_PARSINGS = 100;

    /** As many as Linux lets one argument hold. */
    private static final int MAX_DIGITS = 1 << 17;

    private final Codebook code;
    private final String typed;
    private final List<List<String>> shown;
    private final boolean more;

    MessageDecoding(Codebook code, String received) {
        this.code = code;
        // No code has these among its digits, since they separate its words too.
        typed = TypedList.plain(received).replaceAll("[\\s,;]", "");
        requireShort(typed);
        List<List<String>> found = code.parsings(code.read(typed), MAX_PARSINGS + 1);
        more = found.size() > MAX_PARSINGS;
        shown = more ? found.subList(0, MAX_PARSINGS) : found;
    }

    /** {@return a row for each way to cut the same digits into codewords} */
    public static Table table(Codebook code, String digits, List<List<String>> parsings) {
        Function<List<String>, String> speller = SymbolNames.speller(code.symbols());
        Table table = new Table().left("Parsing", "Codewords");
        parsings.forEach(parsing -> table.row(speller.apply(parsing), code.spaced(digits, parsing)));
        return table;
    }

    static void requireShort(String digits) {
        if (digits.length() > MAX_DIGITS) {
            throw new UserException("the message has " + Figures.count(digits.length()) + " digits, and may have "
                    + Figures.count(MAX_DIGITS));
        }
    }

    @Nullable
    List<String> onlyParsing() {
        return shown.size() == 1 && !typed.isEmpty() ? shown.get(0) : null;
    }

    @Override
    public void addTo(Report report, String label) {
        report.heading(label + "Decoding");
        if (shown.isEmpty()) {
            report.say(typed + " has no parsing.");
        } else {
            report.say(typed + " has " + (more ? "more than " : "") + Figures.counted(shown.size(), "parsing") + ":")
                    .table(table(code, code.read(typed), shown));
        }
    }

    @Override
    public Map<String, Object> json() {
        return Json.object("decoded", Json.object("digits", typed, "parsings", shown, "more", more));
    }
}
