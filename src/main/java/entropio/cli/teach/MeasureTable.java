package entropio.cli.teach;

import entropio.cli.report.ExactText;
import entropio.cli.report.Json;
import entropio.cli.report.Table;
import entropio.theory.Code;
import entropio.theory.CodeMeasures;
import entropio.theory.Distribution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How good codes are for a source. */
final class MeasureTable {
    private MeasureTable() {}

    /** {@return a column for each code, under its title} */
    static Table of(Map<String, ? extends Code<String>> codes, Distribution<String> source, int block) {
        Table table = new Table().left("Measure");
        Map<String, List<String>> rows = new LinkedHashMap<>();
        codes.forEach((title, code) -> {
            table.right(title);
            column(code, source, block)
                    .forEach((name, value) -> rows.computeIfAbsent(name, heading -> new ArrayList<>(List.of(heading)))
                            .add(value));
        });
        rows.values().forEach(table::row);
        return table;
    }

    static String units(int radix, int block) {
        return "Entropy and length are in " + (radix == 2 ? "bits" : "digits of radix " + radix) + " per "
                + (block == 1 ? "symbol." : "block of " + block + " symbols.");
    }

    static Map<String, Object> json(CodeMeasures measures) {
        return Json.object(
                "entropy", measures.entropy(),
                "meanLength", measures.meanLength().doubleValue(),
                "exactMeanLength", ExactText.fraction(measures.meanLength()),
                "variance", measures.lengthVariance().doubleValue(),
                "efficiency", measures.efficiency(),
                "redundancy", measures.redundancy());
    }

    private static Map<String, String> column(Code<String> code, Distribution<String> source, int block) {
        CodeMeasures measures = code.measure(source);
        Map<String, String> column = new LinkedHashMap<>();
        column.put("Entropy", ExactText.measure(measures.entropy()));
        column.put("Mean length", ExactText.measure(measures.meanLength().doubleValue()));
        column.put("Variance", ExactText.measure(measures.lengthVariance().doubleValue()));
        column.put("Efficiency", ExactText.measure(measures.efficiency()));
        column.put("Redundancy", ExactText.measure(measures.redundancy()));
        column.put("Kraft sum", ExactText.readableFraction(code.kraftSum()));
        if (block > 1) {
            column.put("Entropy per symbol", ExactText.measure(measures.entropy() / block));
            column.put(
                    "Length per symbol", ExactText.measure(measures.meanLength().doubleValue() / block));
        }
        return column;
    }
}
