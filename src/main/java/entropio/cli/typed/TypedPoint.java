package entropio.cli.typed;

import entropio.cli.report.UserException;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A number to decode, as bits or in any form that a probability may have.
 *
 * @param binary whether the text is a binary fraction
 */
public record TypedPoint(String text, BigFraction value, boolean binary) {
    /** Bits with perhaps a point before them, and perhaps a mark of their base before or after that. */
    private static final Pattern BITS = Pattern.compile(
            "(?i)(?<before>0b)?(?<point>0?[.,])?(?<bits>[01]++)(?<after>b|\u2082|_2|\\(2\\)|\\(binary\\))?");

    /** {@return the binary fraction that has these bits after its point} */
    public static TypedPoint ofBits(String bits) {
        return new TypedPoint(
                "0." + bits, BigFraction.of(new BigInteger(bits, 2), BigInteger.TWO.pow(bits.length())), true);
    }

    /**
     * {@return what a text may mean: one number, or for one such as 0.011 the decimal and then the binary fraction}
     *
     * @param base 2 or 10, if the user has said
     */
    public static List<TypedPoint> readings(String typed, @Nullable Integer base) {
        if (base != null && base != 2 && base != 10) {
            throw new UserException("--base is " + base + ", and must be 2 or 10");
        }
        String text = TypedList.plain(typed).strip();
        Matcher bits = BITS.matcher(text.replaceAll("\\s", ""));
        boolean binary = base != null && base == 2;
        if (binary && !bits.matches()) {
            throw new UserException(SymbolNames.quote(text) + " is not a binary fraction below 1, such as 0.011");
        } else if (!bits.matches() || (base != null && !binary)) {
            return List.of(decimal(text));
        }
        TypedPoint fraction = ofBits(bits.group("bits"));
        boolean marked = bits.group("before") != null || bits.group("after") != null || bits.group("point") == null;
        // Nobody types a decimal in groups, or of more digits than a number may have.
        if (binary || marked || !TypedNumber.looksLikeOne(text)) {
            return List.of(fraction);
        }
        // The coder writes at least two bits, so 0.1 is a tenth.
        return bits.group("bits").length() < 2 ? List.of(decimal(text)) : List.of(decimal(text), fraction);
    }

    private static TypedPoint decimal(String text) {
        return new TypedPoint(text, TypedNumber.parse(text.replaceAll(" ?([/%]) ?", "$1")), false);
    }
}
