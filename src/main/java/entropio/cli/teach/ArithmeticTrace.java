package entropio.cli.teach;

import entropio.cli.report.ExactText;
import entropio.cli.report.Json;
import entropio.cli.report.Notation;
import entropio.cli.report.Report;
import entropio.cli.report.Table;
import entropio.cli.typed.SymbolNames;
import entropio.cli.typed.TypedPoint;
import entropio.theory.ArithmeticCode;
import entropio.theory.Distribution;
import entropio.theory.Interval;
import entropio.theory.ZoomTrace;
import entropio.theory.ZoomTrace.Step;
import entropio.theory.ZoomTrace.Zoom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Arithmetic coding and decoding, step by step. */
final class ArithmeticTrace {
    private final Distribution<String> source;
    private final ArithmeticCode<String> code;
    private final Notation notation;
    private final Function<List<String>, String> speller;

    /** Exact ends are costly to reduce and to write, so each part waits until JSON is asked for. */
    private final List<Supplier<Map<String, Object>>> json = new ArrayList<>();

    ArithmeticTrace(Distribution<String> source) {
        this.source = source.withoutZeros();
        this.code = ArithmeticCode.of(source);
        this.notation = Notation.of(source);
        this.speller = SymbolNames.speller(source.symbols());
    }

    Report coding(List<String> message) {
        ZoomTrace<String> trace = code.trace(message);
        Interval whole = code.interval(message);
        Report report = start("Arithmetic coding of " + SymbolNames.quote(speller.apply(message)), message);
        json.add(() -> Json.object(
                "message", message,
                "steps", trace.steps().stream().map(ArithmeticTrace::json).toList(),
                "emitted", trace.emitted(),
                "pending", trace.pending(),
                "flush", trace.flush(),
                "bits", trace.codeword(),
                "interval", json(whole),
                "information", whole.information(),
                "midpointCodeword", code.codeword(message)));
        report.heading("Encoding")
                .say(
                        "Each symbol narrows the interval to its share. While that lies within a half, a zoom doubles it:",
                        "the lower half emits 0 and the upper 1, each with an opposite bit for every underflow;",
                        "the middle half, [1/4, 3/4), adds an underflow. The flush adds one more, and picks a quarter.")
                .table(() -> steps(trace))
                .pageOnly(page -> IntervalPictures.addZooms(page, trace))
                .say(
                        "Bits: " + trace.codeword() + " (" + trace.codeword().length() + " bits for "
                                + ExactText.measure(whole.information()) + " bits of information).",
                        "Without zooming, the interval is " + notation.interval(whole) + ", and its midpoint gives "
                                + code.codeword(message) + ".");
        return addDecoding(report, TypedPoint.ofBits(trace.codeword()), message.size());
    }

    /** Decodes a number by its first reading, and remarks on another that gives another message. */
    Report decoding(List<TypedPoint> readings, int length, Consumer<String> notes) {
        TypedPoint point = readings.get(0);
        List<String> message = code.decode(point.value(), length);
        for (TypedPoint other : readings) {
            List<String> rival = code.decode(other.value(), length);
            if (!rival.equals(message)) {
                notes.accept("is " + SymbolNames.quote(point.text()) + " binary or decimal? It decodes to "
                        + SymbolNames.quote(speller.apply(rival)) + " with --base 2, and to "
                        + SymbolNames.quote(speller.apply(message)) + " with --base 10, which was taken");
            }
        }
        return addDecoding(start("Arithmetic decoding of " + SymbolNames.quote(point.text()), message), point, length);
    }

    private Report start(String title, List<String> message) {
        Table table = new Table().left("Symbol", "Probability", "Share");
        List<Object> shares = new ArrayList<>();
        for (String symbol : source.symbols()) {
            table.row(symbol, notation.number(source.probability(symbol)), notation.interval(share(symbol)));
            shares.add(Json.object("symbol", symbol, "share", json(share(symbol))));
        }
        json.add(() -> Json.object("symbols", shares));
        return new Report(title, this::json)
                .table(table)
                .pageOnly(page -> IntervalPictures.addNesting(page, source, message));
    }

    private Table steps(ZoomTrace<String> trace) {
        Table table = new Table()
                .left("Symbol", "Action", "Interval")
                .right("Underflow")
                .left("Emits", "Without zooming");
        int pending = 0;
        for (Step<String> step : trace.steps()) {
            table.row(
                    step.symbol(),
                    "narrow",
                    notation.interval(step.narrowed()),
                    pending,
                    "",
                    notation.interval(step.interval()));
            for (Zoom zoom : step.zooms()) {
                pending = zoom.pending();
                table.row(
                        "",
                        "zoom " + IntervalPictures.half(zoom),
                        notation.interval(zoom.interval()),
                        pending,
                        zoom.emitted(),
                        "");
            }
        }
        return table.row("", "flush", "", 0, trace.flush(), "");
    }

    private Report addDecoding(Report report, TypedPoint point, int length) {
        BigFraction number = point.value();
        List<BigFraction> places = new ArrayList<>(List.of(number));
        places.addAll(code.traceDecoding(number, length));
        List<String> decoded = code.decode(number, length);
        Table table = new Table().left("Number", "Lies in", "Symbol", "Becomes");
        for (int i = 0; i < length; i++) {
            String symbol = decoded.get(i);
            table.row(
                    notation.number(places.get(i)),
                    notation.interval(share(symbol)),
                    symbol,
                    notation.number(places.get(i + 1)));
        }
        json.add(() -> Json.object(
                "decoding",
                IntStream.range(0, length)
                        .mapToObj(
                                i -> Json.object("number", ExactText.fraction(places.get(i)), "symbol", decoded.get(i)))
                        .toList(),
                "decoded",
                decoded));
        return report.heading("Decoding")
                .say(
                        (point.binary() ? "The binary fraction " + point.text() : "The number") + " is "
                                + notation.number(number) + ".",
                        "The share that holds it gives a symbol, and is then stretched to run from 0 to 1.")
                .table(table)
                .say("Decoded: " + speller.apply(decoded));
    }

    private Interval share(String symbol) {
        return code.interval(List.of(symbol));
    }

    private Object json() {
        Map<String, Object> all = Json.object("method", "arithmetic");
        json.forEach(part -> all.putAll(part.get()));
        return all;
    }

    private static Object json(Step<String> step) {
        return Json.object(
                "symbol", step.symbol(),
                "interval", json(step.interval()),
                "narrowed", json(step.narrowed()),
                "zooms", step.zooms().stream().map(ArithmeticTrace::json).toList());
    }

    private static Object json(Zoom zoom) {
        return Json.object(
                "rule", IntervalPictures.half(zoom),
                "interval", json(zoom.interval()),
                "emitted", zoom.emitted(),
                "pending", zoom.pending());
    }

    private static Object json(Interval interval) {
        return Json.object("low", ExactText.fraction(interval.low()), "high", ExactText.fraction(interval.high()));
    }
}
