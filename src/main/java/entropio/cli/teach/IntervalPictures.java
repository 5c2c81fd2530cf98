package entropio.cli.teach;

import entropio.cli.report.HtmlPage;
import entropio.cli.report.Json;
import entropio.cli.report.Notation;
import entropio.cli.report.SafeText;
import entropio.theory.ArithmeticCode;
import entropio.theory.Distribution;
import entropio.theory.Interval;
import entropio.theory.ZoomTrace;
import entropio.theory.ZoomTrace.Step;
import entropio.theory.ZoomTrace.Zoom;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The two pictures of arithmetic coding: the nested intervals, and the one that a zooming coder holds. */
final class IntervalPictures {
    private static final String SCRIPT = "/entropio/cli/teach/intervals.js";
    private static final int MAX_NESTED = 32;
    private static final int MAX_HELD = 128;
    private static final int NESTED_ROW_PIXELS = 84;
    private static final int HELD_ROW_PIXELS = 26;

    private IntervalPictures() {}

    static String half(Zoom zoom) {
        return zoom.rule().name().toLowerCase(Locale.ROOT);
    }

    static void addNesting(HtmlPage page, Distribution<String> source, List<String> message) {
        ArithmeticCode<String> code = ArithmeticCode.of(source);
        int shown = Math.min(message.size(), MAX_NESTED);
        List<Object> shares = new ArrayList<>();
        for (String symbol : source.symbols()) {
            shares.add(bar(symbol, code.interval(List.of(symbol))));
        }
        List<Object> rows = new ArrayList<>();
        for (int i = 0; i <= shown; i++) {
            List<String> ends = Notation.of(source).ends(code.interval(message.subList(0, i)));
            rows.add(Json.object(
                    "low", ends.get(0),
                    "high", ends.get(1),
                    "chosen", i < shown ? source.symbols().indexOf(message.get(i)) : -1));
        }
        page.heading("Nested intervals")
                .paragraph("Each row is the dark share of the row above, magnified."
                        + (shown < message.size() ? " The first " + shown + " symbols are drawn." : ""))
                .chart(NESTED_ROW_PIXELS * rows.size(), SCRIPT, "nested", Json.object("shares", shares, "rows", rows));
    }

    static void addZooms(HtmlPage page, ZoomTrace<String> trace) {
        List<Object> bars = new ArrayList<>();
        for (Step<String> step : trace.steps()) {
            bars.add(bar(step.symbol(), step.narrowed()));
            for (Zoom zoom : step.zooms()) {
                String effect = zoom.emitted().isEmpty() ? "underflow " + zoom.pending() : "emit " + zoom.emitted();
                Map<String, Object> bar = bar(half(zoom) + ": " + effect, zoom.interval());
                bar.put("zoom", true);
                bars.add(bar);
            }
        }
        List<Object> shown = bars.subList(0, Math.min(bars.size(), MAX_HELD));
        page.paragraph("The interval that the coder holds: dark after a symbol, light after a zoom."
                        + (shown.size() < bars.size() ? " The first " + shown.size() + " rows are drawn." : ""))
                .chart(HELD_ROW_PIXELS * (shown.size() + 2), SCRIPT, "held", shown);
    }

    private static Map<String, Object> bar(String label, Interval interval) {
        return Json.object(
                "label", SafeText.terminal(label),
                "low", interval.low().doubleValue(),
                "high", interval.high().doubleValue());
    }
}
