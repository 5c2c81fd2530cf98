package entropio.cli.typed;

import entropio.cli.report.ExactText;
import entropio.cli.report.UserException;
import entropio.cli.typed.TypedList.Entry;
import entropio.theory.Distribution;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Reads a source as people type it. Whole numbers are counts; anything else is a probability, and they must sum to 1.
 *
 * <p>A comma between digits is a decimal comma if something else separates the values, and otherwise separates them.
 * The sum then confirms a decimal reading. Text that fits both readings is refused.
 */
public final class TypedDistribution {
    private static final int MAX_DENOMINATOR_BITS = 4096;
    private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9]+");
    private static final Pattern DECIMALS = Pattern.compile("[0-9]+([eE][-+]?[0-9]+)?%?");

    /** A spreadsheet may write a count as 1200.0 or 1.2E+03. In 1.000 the point may set thousands apart. */
    private static final Pattern COUNT = Pattern.compile("[-+]?[0-9]+(\\.0{0,2}|(\\.[0-9]*)?[eE][-+]?[0-9]+)?");

    private TypedDistribution() {}

    /**
     * {@return the source, whose symbols are the given names or else a, b, c...}
     *
     * @param arguments a list of values, in one argument or several
     * @param normalize whether to scale probabilities whose sum is not 1
     * @throws UserException for any text that is not a source, and nothing else
     */
    public static Distribution<String> parse(List<String> arguments, boolean normalize) {
        return parse(arguments, normalize, List.of());
    }

    /** {@return the source, in which values without names go to some known symbols, if there are any} */
    public static Distribution<String> parse(List<String> arguments, boolean normalize, List<String> known) {
        List<Entry> entries = TypedList.split(arguments);
        if (entries.isEmpty()) {
            throw new UserException("the source is missing; give one such as .4,.3,.2,.1");
        }
        refuseAmbiguousCommas(entries);
        if (hasDecimalCommas(entries)) {
            entries = joinDecimals(entries);
        }
        entries = TypedList.pairWordsWithNumbers(entries);
        if (normalize) {
            entries.forEach(TypedDistribution::refuseThousands);
        }
        List<BigFraction> values =
                entries.stream().map(entry -> TypedNumber.parse(entry.value())).toList();
        List<String> names = TypedList.names(entries, () -> SymbolNames.inOrder(values.size(), known));
        boolean counts = values.stream().allMatch(TypedNumber::isWhole)
                && entries.stream()
                        .allMatch(entry -> COUNT.matcher(entry.value()).matches());
        if (!counts && !normalize && !sum(values).equals(BigFraction.ONE)) {
            throw wrongSum(entries, sum(values));
        }
        return inProportion(names, values);
    }

    /** {@return the sum, in time proportional to the number of values} */
    public static BigFraction sum(List<BigFraction> values) {
        BigInteger denominator = commonDenominator(values);
        return BigFraction.of(
                numerators(values, denominator).stream().reduce(BigInteger.ZERO, BigInteger::add), denominator);
    }

    /** {@return the source whose probabilities are in proportion to the values} */
    public static Distribution<String> inProportion(List<String> names, List<BigFraction> values) {
        List<BigInteger> weights = numerators(values, commonDenominator(values));
        try {
            return Distribution.ofWeights(names, weights);
        } catch (IllegalArgumentException invalid) {
            throw new UserException(String.valueOf(invalid.getMessage()));
        }
    }

    private static void refuseAmbiguousCommas(List<Entry> entries) {
        boolean zeroCommaPairs = entries.size() >= 4 && entries.size() % 2 == 0;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            boolean commaLeads = entry.separator().endsWith(",")
                    && (i == 0 || entry.separator().length() > 1);
            if (commaLeads
                    && entry.name() == null
                    && DECIMALS.matcher(entry.value()).matches()) {
                throw new UserException("the comma in " + SymbolNames.quote("," + entry.value())
                        + " may be a decimal comma or a separator; put a 0 before it, or a space after it");
            }
            zeroCommaPairs &= i % 2 == 0 ? entry.value().equals("0") : followsCommaInNumber(entries, i);
        }
        if (zeroCommaPairs
                && !hasDecimalCommas(entries)
                && entries.stream().anyMatch(entry -> !entry.value().equals("0"))) {
            throw new UserException("the commas in "
                    + SymbolNames.quote(entries.stream()
                            .map(entry -> entry.separator() + entry.value())
                            .collect(Collectors.joining()))
                    + " are ambiguous: it may be " + entries.size() + " counts, or " + entries.size() / 2
                    + " values with decimal commas; separate the values with spaces or semicolons");
        }
    }

    private static boolean hasDecimalCommas(List<Entry> entries) {
        boolean found = false;
        for (int i = 1; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (followsCommaInNumber(entries, i)) {
                if (followsCommaInNumber(entries, i - 1)) {
                    return false;
                }
                found = true;
            } else if (entry.separator().equals(",")
                    && entry.name() == null
                    && !entries.get(i - 1).value().endsWith("%")) {
                return false;
            }
        }
        return found && (entries.size() > 2 || entries.get(0).name() != null);
    }

    private static boolean followsCommaInNumber(List<Entry> entries, int index) {
        Entry entry = entries.get(index);
        return index > 0
                && entry.separator().equals(",")
                && entry.name() == null
                && WHOLE.matcher(entries.get(index - 1).value()).matches()
                && DECIMALS.matcher(entry.value()).matches();
    }

    /** With no sum to confirm the reading, a comma before three digits could also set thousands apart. */
    private static void refuseThousands(Entry entry) {
        if (entry.value().matches("[1-9][0-9]{0,2},[0-9]{3}")) {
            throw new UserException("the comma in " + SymbolNames.quote(entry.value())
                    + " may mark decimals or thousands; use a decimal point, or leave it out");
        }
    }

    private static List<Entry> joinDecimals(List<Entry> entries) {
        List<Entry> joined = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (followsCommaInNumber(entries, i)) {
                Entry whole = joined.remove(joined.size() - 1);
                entry = new Entry(whole.separator(), whole.name(), whole.value() + "," + entry.value());
            }
            joined.add(entry);
        }
        return joined;
    }

    private static List<BigInteger> numerators(List<BigFraction> values, BigInteger denominator) {
        return values.stream()
                .map(value -> denominator.divide(value.getDenominator()).multiply(value.getNumerator()))
                .toList();
    }

    private static BigInteger commonDenominator(List<BigFraction> values) {
        BigInteger common = BigInteger.ONE;
        for (BigFraction value : values) {
            BigInteger denominator = value.getDenominator().abs();
            common = common.multiply(denominator.divide(common.gcd(denominator)));
            if (common.bitLength() > MAX_DENOMINATOR_BITS) {
                throw new UserException("the common denominator of these values has more than " + MAX_DENOMINATOR_BITS
                        + " bits; round them to decimals, and add --normalize");
            }
        }
        return common;
    }

    /** {@return what is wrong with probabilities that have this sum} */
    public static String describeWrongSum(BigFraction sum, boolean percentages) {
        return percentages
                ? "the percentages sum to " + ExactText.exact(sum.multiply(100)) + "%, not 100%"
                : "the probabilities sum to " + ExactText.exact(sum) + ", not 1";
    }

    private static UserException wrongSum(List<Entry> entries, BigFraction sum) {
        boolean decimalCommas = entries.stream().anyMatch(entry -> entry.value().contains(","));
        boolean percentages = entries.stream().allMatch(entry -> entry.value().endsWith("%"));
        String found = describeWrongSum(sum, percentages);
        return new UserException(
                decimalCommas
                        ? "read with decimal commas, " + found
                                + "; for counts, use one kind of separator and no thousands separators"
                        : found + "; correct them, use fractions such as 1/3 or whole counts, or add --normalize");
    }
}
