package entropio.cli.typed;

import entropio.cli.report.UserException;
import entropio.cli.typed.TypedList.Entry;
import entropio.theory.Code;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A code as the user typed it. Its digits may be letters or other marks, which stand for the toolkit's in sorted order.
 *
 * @param digits the user's character for each digit of the radix
 */
public record TypedCode(Code<String> code, String digits) {
    public static final int MAX_WORD_LENGTH = 1000;
    private static final String STANDARD = "0123456789abcdefghijklmnopqrstuvwxyz";

    /** {@return a code in the toolkit's own digits} */
    public static TypedCode of(Code<String> code) {
        return new TypedCode(code, standard(code.radix()));
    }

    /** {@return the code, in which words without names go to some known symbols, if there are any} */
    public static TypedCode parse(List<String> arguments, @Nullable Integer radix, List<String> known) {
        if (arguments.contains("")) {
            throw new UserException("codeword " + (arguments.indexOf("") + 1) + " is empty, so it cannot be decoded");
        }
        List<Entry> entries = TypedList.pairColumns(TypedList.split(arguments));
        if (entries.isEmpty()) {
            throw new UserException("the codewords are missing; give some such as 0 01 10");
        }
        if (!entries.get(0).separator().isEmpty()) {
            throw new UserException("codeword 1 is empty, so it cannot be decoded");
        }
        List<String> words = entries.stream().map(Entry::value).toList();
        for (String word : words) {
            if (word.length() > MAX_WORD_LENGTH) {
                throw new UserException(SymbolNames.quote(word) + " is longer than " + MAX_WORD_LENGTH + " digits");
            }
        }
        String digits = radix == null ? digitsOf(words) : standard(radix);
        boolean standard = STANDARD.startsWith(digits);
        List<String> names = TypedList.names(
                entries,
                () -> standard || !known.isEmpty()
                        ? SymbolNames.inOrder(words.size(), known)
                        : SymbolNames.numbered(words.size()));
        List<String> translated =
                words.stream().map(word -> toStandard(word, digits)).toList();
        return new TypedCode(Code.of(digits.length(), names, translated), digits);
    }

    /** {@return the user's digits as the toolkit's} */
    public String read(String typed) {
        return toStandard(typed, digits);
    }

    /** {@return the toolkit's digits as the user's} */
    public String show(String standard) {
        return standard.chars()
                .mapToObj(digit -> String.valueOf(digits.charAt(STANDARD.indexOf(digit))))
                .collect(Collectors.joining());
    }

    private static String standard(int radix) {
        if (radix < 2 || radix > STANDARD.length()) {
            throw new UserException("--radix is " + radix + ", and must be from 2 to " + STANDARD.length());
        }
        return STANDARD.substring(0, radix);
    }

    private static String digitsOf(List<String> words) {
        String used = words.stream()
                .flatMapToInt(String::chars)
                .distinct()
                .sorted()
                .mapToObj(digit -> String.valueOf((char) digit))
                .collect(Collectors.joining());
        if (used.matches("[0-9]+")) {
            return standard(Math.max(2, used.charAt(used.length() - 1) - '0' + 1));
        }
        if (!used.matches("[\\p{Graph}&&[^0-9]]{2," + STANDARD.length() + "}")) {
            String odd = words.stream()
                    .filter(word -> !word.matches("[0-9]+"))
                    .findFirst()
                    .orElseThrow();
            throw new UserException("cannot tell the digits of " + SymbolNames.quote(odd)
                    + "; use 0 to 9, or 2 to 36 other ASCII characters, or give --radix for 0 to 9 and then a to z");
        }
        return used;
    }

    /** {@return digits that are written with some characters as the toolkit's} */
    public static String toStandard(String typed, String digits) {
        StringBuilder standard = new StringBuilder();
        String folded = STANDARD.startsWith(digits) ? typed.toLowerCase(Locale.ROOT) : typed;
        folded.codePoints().forEach(digit -> {
            if (digits.indexOf(digit) < 0) {
                throw new UserException(SymbolNames.quote(typed) + " has '" + Character.toString(digit)
                        + "', which is not one of the digits " + digits);
            }
            standard.append(STANDARD.charAt(digits.indexOf(digit)));
        });
        return standard.toString();
    }
}
