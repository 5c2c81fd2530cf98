package entropio.cli.typed;

import entropio.cli.report.Figures;
import entropio.cli.report.UserException;
import entropio.cli.typed.TypedList.Entry;
import java.math.BigDecimal;
import java.util.List;

/** The lengths of codewords as the user typed them. */
public record TypedLengths(List<String> symbols, List<Integer> lengths) {
    /** {@return the lengths, of which those without names go to some known symbols, if there are any} */
    public static TypedLengths parse(List<String> arguments, List<String> known) {
        List<Entry> entries = entries(arguments);
        if (entries.isEmpty()) {
            throw new UserException("the lengths are missing; give some such as 1,2,3,3");
        }
        return of(
                TypedList.names(entries, () -> SymbolNames.inOrder(entries.size(), known)),
                entries.stream().map(Entry::value).toList());
    }

    /** {@return the lengths of some symbols} */
    public static TypedLengths of(List<String> symbols, List<String> lengths) {
        return new TypedLengths(
                symbols, lengths.stream().map(TypedLengths::length).toList());
    }

    private static List<Entry> entries(List<String> arguments) {
        return TypedList.pairWordsWithNumbers(TypedList.pairColumns(TypedList.split(arguments)));
    }

    /** A spreadsheet may write a whole number as 3.0. */
    private static int length(String text) {
        int length = text.matches("\\+?[0-9]{1,9}(\\.0{0,2})?") ? new BigDecimal(text).intValue() : 0;
        if (length < 1 || length > TypedCode.MAX_WORD_LENGTH) {
            throw new UserException("the length " + SymbolNames.quote(text) + " is not a whole number from 1 to "
                    + Figures.count(TypedCode.MAX_WORD_LENGTH));
        }
        return length;
    }
}
