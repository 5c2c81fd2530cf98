package entropio.cli.teach;

import entropio.cli.report.ExactText;
import entropio.cli.report.Json;
import entropio.cli.report.Report;
import entropio.cli.report.Section;
import entropio.cli.report.Table;
import entropio.theory.Distribution;
import entropio.theory.Mismatch;
import entropio.theory.PrefixCode;
import entropio.theory.TunstallCode;
import java.util.Map;
import java.util.function.Function;

/**
 * What a code costs on another source than its own. All is in digits a symbol, or a block.
 *
 * @param length that of the code, on the actual source
 * @param matchedLength that of the code that the same method builds for the actual source
 * @param exact both as fractions, which a Tunstall code does not have
 */
record MismatchReport(
        double entropy, double relativeEntropy, double length, double matchedLength, Map<String, Object> exact)
        implements Section {
    static MismatchReport of(
            Distribution<String> actual,
            Distribution<String> assumed,
            int radix,
            Function<Distribution<String>, PrefixCode<String>> design) {
        Mismatch mismatch = Mismatch.of(actual, assumed, design);
        return new MismatchReport(
                actual.entropy(radix),
                mismatch.relativeEntropy(),
                mismatch.meanLength().doubleValue(),
                mismatch.matchedMeanLength().doubleValue(),
                Json.object(
                        "exactMeanLength",
                        ExactText.fraction(mismatch.meanLength()),
                        "exactCost",
                        ExactText.signedFraction(mismatch.cost())));
    }

    static MismatchReport ofTunstall(
            Distribution<String> actual, Distribution<String> assumed, TunstallCode<String> code) {
        Map<String, Double> odds = TunstallReport.odds(actual);
        double meanWordLength = code.words().stream()
                .mapToDouble(word -> word.size() * TunstallReport.probability(word, odds))
                .sum();
        // As many words, or as near to that as whole splits come, so that only the source differs.
        double matched =
                TunstallCode.of(actual, code.bits(), code.words().size()).rate();
        return new MismatchReport(
                actual.entropy(), actual.relativeEntropy(assumed), code.bits() / meanWordLength, matched, Map.of());
    }

    @Override
    public void addTo(Report report, String label) {
        report.heading(label + "On the actual source")
                .table(new Table()
                        .left("Measure")
                        .right("Value")
                        .row("Entropy", ExactText.measure(entropy))
                        .row("Relative entropy", ExactText.measure(relativeEntropy))
                        .row("Cross entropy", ExactText.measure(entropy + relativeEntropy))
                        .row("Mean length", ExactText.measure(length))
                        .row("If built for it", ExactText.measure(matchedLength))
                        .row("Cost", ExactText.measure(length - matchedLength))
                        .row("Efficiency", ExactText.measure(entropy / length)))
                .say(
                        "The cost is what this code loses by being built for the wrong source. An ideal one loses the relative entropy.");
    }

    @Override
    public Map<String, Object> json() {
        Map<String, Object> json = Json.object(
                "entropy", entropy,
                "relativeEntropy", relativeEntropy,
                "crossEntropy", entropy + relativeEntropy,
                "meanLength", length,
                "matchedMeanLength", matchedLength,
                "cost", length - matchedLength,
                "efficiency", entropy / length);
        json.putAll(exact);
        return Json.object("actual", json);
    }
}
