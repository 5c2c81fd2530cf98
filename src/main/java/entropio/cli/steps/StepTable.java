package entropio.cli.steps;

import entropio.cli.report.ExactText;
import entropio.cli.report.Figures;
import entropio.cli.report.Json;
import entropio.cli.report.UserException;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** What the listings of steps have in common. */
public final class StepTable {
    /** Nobody follows more, and a row may name every symbol. */
    private static final int MAX_LEAVES = 1024;

    private StepTable() {}

    /** Refuses to list the steps that make so many codewords. */
    public static void requireShort(int codewords) {
        if (codewords > MAX_LEAVES) {
            throw new UserException("--steps takes codes of at most " + Figures.count(MAX_LEAVES)
                    + " words, and this has " + Figures.count(codewords));
        }
    }

    /** {@return a JSON object that ends with a probability in both its forms} */
    static Map<String, Object> withProbability(BigFraction probability, Object... namesAndValues) {
        Map<String, Object> json = Json.object(namesAndValues);
        json.put("probability", probability.doubleValue());
        json.put("exactProbability", ExactText.fraction(probability));
        return json;
    }
}
