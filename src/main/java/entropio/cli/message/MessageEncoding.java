package entropio.cli.message;

import entropio.cli.report.ExactText;
import entropio.cli.report.Figures;
import entropio.cli.report.Json;
import entropio.cli.report.Report;
import entropio.cli.report.Section;
import entropio.cli.typed.SymbolNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A message's digits, and what they decode to. */
final class MessageEncoding implements Section {
    private final Codebook code;
    private final List<String> message;
    private final List<String> sent;
    private final int block;
    private final String digits;
    private final List<List<String>> parsings;

    MessageEncoding(Codebook code, List<String> message, int block) {
        this.code = code;
        this.message = message;
        this.block = block;
        sent = code.completed(message);
        digits = code.encode(sent);
        MessageDecoding.requireShort(digits);
        parsings = code.parsings(digits, 2);
    }

    @Override
    public void addTo(Report report, String label) {
        Function<List<String>, String> speller = SymbolNames.speller(code.symbols());
        List<String> lines = new ArrayList<>(List.of("Message: " + speller.apply(message)));
        if (sent.size() > message.size()) {
            lines.add("Its last word is completed with " + speller.apply(sent.subList(message.size(), sent.size()))
                    + ", so the receiver must be told its length.");
        }
        lines.add("Codewords: " + code.spaced(digits, sent));
        lines.add("Sent: " + code.show(digits) + " (" + Figures.counted(digits.length(), code.unit()) + ", "
                + ExactText.measure(perSymbol()) + " a symbol)");
        lines.add(
                parsings.size() == 1
                        ? "Decoded: " + speller.apply(parsings.get(0).subList(0, message.size()))
                        : "It cannot be decoded, since "
                                + speller.apply(parsings.get(parsings.get(0).equals(sent) ? 1 : 0))
                                + " is sent the same way.");
        report.heading(label + "Encoding").lines(lines);
    }

    @Override
    public Map<String, Object> json() {
        return Json.object(
                "encoded",
                Json.object(
                        "message", message,
                        "padding", sent.subList(message.size(), sent.size()),
                        "codewords",
                                code.pieces(digits, sent).stream()
                                        .map(piece -> code.show(piece.digits()))
                                        .toList(),
                        "digits", code.show(digits),
                        "digitsPerSymbol", perSymbol(),
                        "decodable", parsings.size() == 1));
    }

    private double perSymbol() {
        return (double) digits.length() / message.size() / block;
    }
}
