package entropio.cli.typed;

import entropio.cli.report.SafeText;
import entropio.cli.report.UserException;
import entropio.theory.Distribution;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Symbols go by their visible names. These come from the user's text, from a file's bytes, or from the alphabet. */
public final class SymbolNames {
    private static final Pattern CHARACTER = Pattern.compile("\\X");
    private static final String SPACE = SafeText.byteName(' ');

    /** Shows a space within a run of characters. */
    private static final String OPEN_BOX = "\u2423";

    private static final int QUOTED = 40;

    private SymbolNames() {}

    /** {@return a, b, c..., or s1, s2, s3... if letters would run out} */
    public static List<String> defaults(int count) {
        return count > 26
                ? numbered(count)
                : IntStream.range(0, count)
                        .mapToObj(i -> Character.toString('a' + i))
                        .toList();
    }

    /** {@return s1, s2, s3...} */
    static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> "s" + i).toList();
    }

    /** {@return the symbols for values that came without names: those already known, or if none are, the defaults} */
    public static List<String> inOrder(int count, List<String> known) {
        if (!known.isEmpty() && known.size() != count) {
            throw new UserException("values without names go to the symbols in order, but there are " + count
                    + " for the " + known.size() + " symbols " + quote(String.join(" ", known)));
        }
        return known.isEmpty() ? defaults(count) : known;
    }

    /** {@return the name of a symbol as typed, which for a space is a word} */
    public static String name(String typed) {
        return typed.equals(" ") ? SPACE : typed;
    }

    /** {@return the names of a text's characters, as a reader would count them} */
    public static List<String> characters(String text) {
        return CHARACTER
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .results()
                .map(character -> name(character.group()))
                .toList();
    }

    /** {@return a message's symbols: its characters, unless they are not all symbols and it is a list of names} */
    public static List<String> message(String text, List<String> alphabet) {
        Set<String> known = Set.copyOf(alphabet);
        List<String> message = characters(text);
        if (!known.containsAll(message)) {
            List<String> phrases = split(text, "[,;\\n]");
            List<String> words = split(text, "[\\s,;]");
            message = !phrases.isEmpty() && known.containsAll(phrases)
                    ? phrases
                    : words.stream().anyMatch(known::contains) ? words : message;
        }
        for (String symbol : message) {
            if (!known.contains(symbol)) {
                throw new UserException("the message has " + quote(symbol) + ", which is not among the symbols "
                        + quote(String.join(" ", alphabet)));
            }
        }
        return message;
    }

    private static List<String> split(String text, String separator) {
        return Pattern.compile(separator)
                .splitAsStream(Normalizer.normalize(text, Normalizer.Form.NFC))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** {@return the frequencies of the symbols in a message, in the order of their characters} */
    public static Distribution<String> count(List<String> message) {
        return Distribution.ofData(message.stream()
                .sorted(Comparator.comparing(name -> name.equals(SPACE) ? " " : name))
                .toList());
    }

    /** {@return the frequencies of the bytes that occur in an input of any size} */
    public static Distribution<String> countBytes(InputStream in) throws IOException {
        long[] counts = new long[256];
        byte[] buffer = new byte[1 << 16];
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            for (int i = 0; i < read; i++) {
                counts[buffer[i] & 0xFF]++;
            }
        }
        if (Arrays.stream(counts).sum() == 0) {
            throw new IOException("is empty, so it has no symbols to code");
        }
        return Distribution.ofCounts(counts).withoutZeros().map(SafeText::byteName);
    }

    /** {@return a way to write runs of these symbols: spaced out, unless every name is one character} */
    public static Function<List<String>, String> speller(List<String> alphabet) {
        boolean characters = alphabet.stream()
                .allMatch(name -> name.equals(SPACE) || CHARACTER.matcher(name).matches());
        if (characters && !alphabet.contains(OPEN_BOX)) {
            return run -> run.stream()
                    .map(name -> name.equals(SPACE) ? OPEN_BOX : name)
                    .collect(Collectors.joining());
        }
        return run -> run.stream()
                .map(name -> name.contains(" ") && run.size() > 1 ? "(" + name + ")" : name)
                .collect(Collectors.joining(" "));
    }

    /** {@return the user's text, or the start of a long one, for a message} */
    public static String quote(String text) {
        return "'" + (text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text) + "'";
    }
}
