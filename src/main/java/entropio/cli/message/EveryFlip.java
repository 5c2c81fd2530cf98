package entropio.cli.message;

import entropio.cli.report.ExactText;
import entropio.cli.report.Figures;
import entropio.cli.report.Json;
import entropio.cli.report.Report;
import entropio.cli.report.Section;
import entropio.cli.report.Table;
import entropio.cli.report.UserException;
import entropio.theory.ErrorSpread;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a wrong digit costs at each place in a message. */
final class EveryFlip implements Section {
    /** The message is decoded once for each. */
    private static final int MAX_DIGITS = 1024;

    private final Codebook code;
    private final List<ErrorSpread<String>> spreads;

    EveryFlip(Codebook code, List<String> message) {
        this.code = code;
        int digits = code.encode(message).length();
        if (digits > MAX_DIGITS) {
            throw new UserException("--flip all takes messages of at most " + Figures.count(MAX_DIGITS)
                    + " digits, and this has " + Figures.count(digits));
        }
        spreads = IntStream.range(0, digits)
                .mapToObj(position -> code.spread(message, position))
                .toList();
    }

    @Override
    public void addTo(Report report, String label) {
        Table table =
                new Table().right("Place", "Intact", "Lost", "Intact again").left("Left over");
        for (int i = 0; i < spreads.size(); i++) {
            ErrorSpread<String> spread = spreads.get(i);
            table.row(i + 1, spread.intactBefore(), spread.lost(), spread.intactAfter(), code.show(spread.leftover()));
        }
        report.heading(label + "Each " + code.unit() + " wrong in turn")
                .say("The symbols lost to one wrong " + code.unit() + " are " + ExactText.measure(meanLost())
                        + " on average, and "
                        + spreads.stream().mapToInt(ErrorSpread::lost).max().orElseThrow() + " at most.")
                .table(table);
    }

    @Override
    public Map<String, Object> json() {
        return Json.object(
                "flips",
                        IntStream.range(0, spreads.size())
                                .mapToObj(i -> OneFlip.json(i, spreads.get(i), code))
                                .toList(),
                "meanLost", meanLost());
    }

    private double meanLost() {
        return spreads.stream().mapToInt(ErrorSpread::lost).average().orElseThrow();
    }
}
