package entropio.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import entropio.cli.report.UserException;
import entropio.cli.typed.TypedDistribution;
import entropio.theory.Distribution;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Any text as a typed source: it gives a distribution or a message. A zero byte separates arguments. */
public final class DistributionTarget {
    private DistributionTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        List<String> arguments = List.of(new String(input, UTF_8).split("\0", -1));
        Distribution<String> strict = parse(arguments, false);
        parse(arguments, true);
        if (strict != null
                && !strict.symbols().stream()
                        .map(strict::probability)
                        .reduce(BigFraction.ZERO, BigFraction::add)
                        .equals(BigFraction.ONE)) {
            throw new AssertionError("the probabilities do not sum to 1");
        }
    }

    private static Distribution<String> parse(List<String> arguments, boolean normalize) {
        try {
            return TypedDistribution.parse(arguments, normalize);
        } catch (UserException refused) {
            return null;
        }
    }
}
