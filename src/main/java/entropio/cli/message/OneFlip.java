package entropio.cli.message;

import entropio.cli.message.Codebook.Piece;
import entropio.cli.report.Figures;
import entropio.cli.report.HtmlPage;
import entropio.cli.report.Json;
import entropio.cli.report.Report;
import entropio.cli.report.SafeText;
import entropio.cli.report.Section;
import entropio.cli.report.Table;
import entropio.cli.typed.SymbolNames;
import entropio.theory.ErrorSpread;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What one wrong digit does to a message. */
final class OneFlip implements Section {
    private static final int MAX_DRAWN_DIGITS = 512;
    private static final int DIGITS_PER_ROW = 32;
    private static final int ROW_PIXELS = 124;

    private final Codebook code;
    private final List<String> message;
    private final int position;
    private final String sent;
    private final String received;
    private final ErrorSpread<String> spread;
    private final Function<List<String>, String> speller;

    /** Flips the digit at a position from 0. */
    OneFlip(Codebook code, List<String> message, int position) {
        this.code = code;
        this.message = message;
        this.position = position;
        spread = code.spread(message, position);
        sent = code.encode(message);
        int next = (Character.digit(sent.charAt(position), code.radix()) + 1) % code.radix();
        received = sent.substring(0, position) + Character.forDigit(next, code.radix()) + sent.substring(position + 1);
        speller = SymbolNames.speller(code.symbols());
    }

    static Map<String, Object> json(int position, ErrorSpread<String> spread, Codebook code) {
        return Json.object(
                "position", position + 1,
                "intactBefore", spread.intactBefore(),
                "lost", spread.lost(),
                "intactAfter", spread.intactAfter(),
                "leftover", code.show(spread.leftover()));
    }

    @Override
    public void addTo(Report report, String label) {
        Table table = new Table()
                .left("", "Intact", "Damaged", "Intact again")
                .row(cut("Sent", message))
                .row(cut("Decoded", spread.decoded()));
        report.heading(label + "A wrong " + code.unit())
                .lines(List.of("Sent:     " + marked(sent, message), "Received: " + marked(received, spread.decoded())))
                .pageOnly(this::draw)
                .table(table)
                .say(verdict());
    }

    @Override
    public Map<String, Object> json() {
        Map<String, Object> flip = json(position, spread, code);
        flip.put("received", code.show(received));
        flip.put("decoded", spread.decoded());
        return Json.object("flip", flip);
    }

    private String[] verdict() {
        List<String> lines = new ArrayList<>();
        lines.add("An error in " + code.unit() + " " + (position + 1) + " costs " + spread.lost() + " of "
                + Figures.counted(message.size(), "symbol") + ".");
        if (!spread.leftover().isEmpty()) {
            lines.add("The decoder ends out of step, with " + code.show(spread.leftover()) + " left over.");
        } else if (spread.intactAfter() > 0) {
            lines.add("The decoder is back in step for the last " + Figures.counted(spread.intactAfter(), "symbol")
                    + ".");
        }
        if (code.parsings(received, 2).size() > 1) {
            lines.add("What was received has other parsings too.");
        }
        return lines.toArray(String[]::new);
    }

    private List<String> cut(String heading, List<String> symbols) {
        int end = symbols.size() - spread.intactAfter();
        return List.of(
                heading,
                speller.apply(symbols.subList(0, spread.intactBefore())),
                speller.apply(symbols.subList(spread.intactBefore(), end)),
                speller.apply(symbols.subList(end, symbols.size())));
    }

    /** {@return the codewords in some digits, with the one that is flipped in brackets} */
    private String marked(String digits, List<String> symbols) {
        String spaced = code.spaced(digits, symbols);
        int at = IntStream.range(0, spaced.length())
                .filter(i -> spaced.charAt(i) != ' ')
                .skip(position)
                .findFirst()
                .orElseThrow();
        return spaced.substring(0, at) + "[" + spaced.charAt(at) + "]" + spaced.substring(at + 1);
    }

    private void draw(HtmlPage page) {
        if (sent.length() > MAX_DRAWN_DIGITS) {
            page.paragraph("Messages of more than " + MAX_DRAWN_DIGITS + " digits are not drawn.");
            return;
        }
        int rows = (sent.length() + DIGITS_PER_ROW - 1) / DIGITS_PER_ROW;
        page.chart(
                ROW_PIXELS * rows,
                "/entropio/cli/message/flip.js",
                "flip",
                Json.object(
                        "position", position,
                        "perRow", DIGITS_PER_ROW,
                        "rowHeight", ROW_PIXELS,
                        "sent", boxes(sent, message),
                        "received", boxes(received, spread.decoded())));
    }

    private List<Object> boxes(String digits, List<String> symbols) {
        List<Object> boxes = new ArrayList<>();
        int start = 0;
        for (Piece piece : code.pieces(digits, symbols)) {
            int end = start + piece.symbols().size();
            boolean damaged =
                    start == end || (end > spread.intactBefore() && start < symbols.size() - spread.intactAfter());
            String label = start == end ? "?" : SafeText.terminal(speller.apply(piece.symbols()));
            boxes.add(Json.object("digits", code.show(piece.digits()), "label", label, "damaged", damaged));
            start = end;
        }
        return boxes;
    }
}
