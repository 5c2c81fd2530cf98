package entropio.cli.teach;

import entropio.cli.message.MessageDecoding;
import entropio.cli.message.SymbolCodebook;
import entropio.cli.report.ExactText;
import entropio.cli.report.Json;
import entropio.cli.report.Notation;
import entropio.cli.report.Report;
import entropio.cli.report.Section;
import entropio.cli.report.Table;
import entropio.cli.typed.TypedCode;
import entropio.theory.Code;
import entropio.theory.CodeClass;
import entropio.theory.Distribution;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** What can be said of given codewords, or of given lengths. */
final class CheckReport {
    private CheckReport() {}

    /** {@return the class of a code, and then some more sections} */
    static Report ofCode(TypedCode typed, @Nullable Distribution<String> source, List<Section> sections) {
        Code<String> code = typed.code();
        CodeClass kind = code.classify();
        Map<String, Object> json =
                Json.object("class", Construction.fold(kind.name()), "uniquelyDecodable", kind.isUniquelyDecodable());
        json.putAll(json(code, symbol -> Json.object("symbol", symbol, "codeword", typed.show(code.codeword(symbol)))));
        Report report = new Report("Code check", () -> json)
                .table(words(typed, source))
                .say("Class: " + verdict(kind), kraftSum(code, kind));
        code.ambiguity().ifPresent(ambiguity -> {
            String digits = typed.show(ambiguity.digits());
            List<List<String>> both = List.of(ambiguity.first(), ambiguity.second());
            json.put("ambiguity", Json.object("digits", digits, "parsings", both));
            report.say("A shortest ambiguous string is " + digits + ":")
                    .table(MessageDecoding.table(new SymbolCodebook(typed, code.symbols()), ambiguity.digits(), both));
        });
        if (kind == CodeClass.PREFIX) {
            report.pageOnly(page -> CodeTreePicture.addTo(page.heading("Code tree"), typed, source));
        }
        return finish(report, json, sections);
    }

    /** {@return why there is no code with the lengths of these words} */
    static Report ofImpossible(Code<String> standIn, String shortage, Section levels) {
        Map<String, Object> json = Json.object("uniquelyDecodable", false, "reason", shortage);
        json.putAll(json(
                standIn,
                symbol -> Json.object(
                        "symbol", symbol, "length", standIn.codeword(symbol).length())));
        Report report = new Report("Code check", () -> json)
                .say(kraftSum(standIn, CodeClass.SINGULAR), "The words run out: " + shortage + ".");
        return finish(report, json, List.of(levels));
    }

    private static Report finish(Report report, Map<String, Object> json, List<Section> sections) {
        for (Section section : sections) {
            section.addTo(report, "");
            json.putAll(section.json());
        }
        return report;
    }

    private static Table words(TypedCode typed, @Nullable Distribution<String> source) {
        Table table = (source == null ? new Table().left("Symbol") : new Table().left("Symbol", "Probability"))
                .left("Codeword")
                .right("Length");
        Notation notation = source == null ? Notation.DECIMALS : Notation.of(source);
        for (String symbol : typed.code().symbols()) {
            String word = typed.show(typed.code().codeword(symbol));
            table.row(
                    source == null
                            ? List.of(symbol, word, word.length())
                            : List.of(symbol, notation.number(source.probability(symbol)), word, word.length()));
        }
        return table;
    }

    private static Map<String, Object> json(Code<String> code, Function<String, Object> entry) {
        return Json.object(
                "radix", code.radix(),
                "kraftSum", code.kraftSum().doubleValue(),
                "exactKraftSum", ExactText.fraction(code.kraftSum()),
                "symbols", code.symbols().stream().map(entry).toList());
    }

    private static String kraftSum(Code<String> code, CodeClass kind) {
        return "Kraft sum: " + ExactText.readableFraction(code.kraftSum()) + " in radix " + code.radix()
                + meaning(code.kraftSum(), kind);
    }

    private static String verdict(CodeClass kind) {
        return switch (kind) {
            case SINGULAR -> "singular. Two symbols have the same codeword.";
            case NON_SINGULAR -> "non-singular. The codewords differ, but the code is not uniquely decodable.";
            case UNIQUELY_DECODABLE -> "uniquely decodable. A codeword starts another, so a decoder must look ahead.";
            case PREFIX -> "prefix. No codeword starts another, so each symbol is known as soon as it ends.";
        };
    }

    private static String meaning(BigFraction kraftSum, CodeClass kind) {
        int order = kraftSum.compareTo(BigFraction.ONE);
        if (order > 0) {
            return ". That is more than 1, so no code with these lengths can be decoded.";
        } else if (kind != CodeClass.PREFIX) {
            return ". That is at most 1, so other words of these lengths would do.";
        }
        return order == 0 ? ". The code is complete." : ". There is room for more words.";
    }
}
