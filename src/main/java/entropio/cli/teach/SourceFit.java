package entropio.cli.teach;

import entropio.cli.report.ExactText;
import entropio.cli.report.Report;
import entropio.cli.report.Section;
import entropio.theory.Code;
import entropio.theory.Distribution;
import entropio.theory.PrefixCode;
import entropio.theory.PrefixCodes;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** A given code measured on a source, beside the best there is. */
final class SourceFit implements Section {
    private final Code<String> code;
    private final Distribution<String> source;
    private final PrefixCode<String> best;
    private final BigFraction excess;

    SourceFit(Code<String> code, Distribution<String> source) {
        this.code = code;
        this.source = source;
        best = PrefixCodes.huffman(source, code.radix());
        excess = code.measure(source).meanLength().subtract(best.measure(source).meanLength());
    }

    @Override
    public void addTo(Report report, String label) {
        Map<String, Code<String>> codes = new LinkedHashMap<>();
        codes.put("This code", code);
        codes.put(Construction.HUFFMAN.title(), best);
        report.heading(label + "On the source")
                .table(MeasureTable.of(codes, source, 1))
                .say(MeasureTable.units(code.radix(), 1), verdict());
    }

    private String verdict() {
        if (!code.classify().isUniquelyDecodable()) {
            return "This code cannot be decoded, so its length is bounded neither by Huffman's nor by the entropy.";
        }
        return excess.isZero()
                ? "No code for single symbols is shorter."
                : "Its mean length is " + ExactText.measure(excess.doubleValue())
                        + " more than Huffman's, which is the shortest.";
    }

    @Override
    public Map<String, Object> json() {
        Map<String, Object> json = MeasureTable.json(code.measure(source));
        json.put("huffmanMeanLength", best.measure(source).meanLength().doubleValue());
        json.put("cost", excess.doubleValue());
        json.put("exactCost", ExactText.signedFraction(excess));
        return json;
    }
}
