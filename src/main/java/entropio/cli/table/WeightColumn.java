package entropio.cli.table;

import entropio.cli.report.UserException;
import entropio.cli.typed.SymbolNames;
import entropio.cli.typed.TypedNumber;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads a column's numbers. In 1,200 or 1.200 the mark may be either kind, so the other cells are asked. */
final class WeightColumn {
    private static final Pattern EITHER = Pattern.compile("\\+?[1-9][0-9]{0,2}([.,])[0-9]{3}");

    /** Digits in groups of three, or of two and a last three as in India, and perhaps decimals after another mark. */
    private static final Pattern GROUPS =
            Pattern.compile("\\+?([1-9][0-9]{0,2}([.,'_ ])(?:[0-9]{2,3}\\2)*[0-9]{3})((?!\\2)[.,][0-9]+)?(%?)");

    /** A double holds this many digits for certain. Those after them, as in 0.30000000000000004, are its noise. */
    private static final MathContext DOUBLE_DIGITS = new MathContext(15);

    private static final int NOISY_DIGITS = 17;

    private final List<Cell> cells;
    private final boolean marksThousands;

    /**
     * Settles what the marks mean.
     *
     * @param commaSeparated whether commas separate the cells, which makes a point a decimal one
     */
    WeightColumn(List<Cell> cells, boolean commaSeparated, boolean normalize, Consumer<String> notes) {
        this.cells = cells;
        Optional<Cell> doubtful =
                cells.stream().filter(WeightColumn::isDoubtful).findFirst();
        marksThousands = doubtful.isPresent() && marksThousands(doubtful.get(), commaSeparated, normalize, notes);
    }

    List<BigFraction> values() {
        return cells.stream().map(cell -> value(cell, marksThousands)).toList();
    }

    private boolean marksThousands(Cell doubtful, boolean commaSeparated, boolean normalize, Consumer<String> notes) {
        String mark = doubtful.asNumber().contains(",") ? "," : ".";
        for (Cell cell : cells) {
            String text = cell.asNumber();
            Matcher groups = GROUPS.matcher(text);
            if (isDoubtful(cell) ? !text.contains(mark) : text.contains("%")) {
                throw ambiguous(doubtful);
            } else if (isDoubtful(cell)) {
                continue;
            }
            if (groups.matches()) {
                return groups.group(2).equals(mark);
            } else if (text.contains(".") || text.contains(",")) {
                return !text.contains(mark);
            } else if (text.matches("[0-9]{4,}")) {
                return false; // Its thousands would be marked too.
            }
        }
        if (cells.stream().allMatch(cell -> isDoubtful(cell) || cell.text().equals("0"))) {
            return true; // Either way the proportions are the same.
        } else if (commaSeparated && mark.equals(".")) {
            return false;
        } else if (normalize) {
            throw ambiguous(doubtful);
        }
        notes.accept(
                doubtful.cited() + " was read as " + value(doubtful, true) + ", since the weights are whole numbers");
        return true;
    }

    private static UserException ambiguous(Cell cell) {
        return new UserException(
                "the mark in " + cell.cited()
                        + " may set off decimals or thousands; save the weights without thousands separators, or with more decimals");
    }

    private static boolean isDoubtful(Cell cell) {
        return EITHER.matcher(cell.asNumber()).matches();
    }

    private static BigFraction value(Cell cell, boolean marksThousands) {
        String text = cell.asNumber();
        Matcher groups = GROUPS.matcher(text);
        if (groups.matches() && (isDoubtful(cell) ? marksThousands : !text.matches("[0-9]+[.,][0-9]+%"))) {
            text = groups.group(1).replace(groups.group(2), "")
                    + Objects.toString(groups.group(3), "")
                    + groups.group(4);
        }
        try {
            return TypedNumber.parse(withoutNoise(text.replaceFirst("^0+(?=[0-9])", "")));
        } catch (UserException refused) {
            throw new UserException("line " + cell.line() + ": "
                    + (TypedNumber.looksLikeOne(text)
                            ? refused.getMessage()
                            : SymbolNames.quote(cell.text())
                                    + " is not a number; write weights such as 7, 0.25, 1/4 or 25%"));
        }
    }

    private static String withoutNoise(String text) {
        if (!text.matches("0[.,][0-9]{16,30}")) {
            return text;
        }
        BigDecimal value = new BigDecimal(text.replace(',', '.'));
        BigDecimal rounded = value.round(DOUBLE_DIGITS).stripTrailingZeros();
        // Only a long run of zeros or nines shows that a shorter number was meant.
        boolean noisy = value.precision() <= NOISY_DIGITS && rounded.precision() < DOUBLE_DIGITS.getPrecision() - 2;
        return noisy ? rounded.toPlainString() : text;
    }
}
