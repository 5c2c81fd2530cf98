package entropio.cli.typed;

import entropio.cli.report.Figures;
import entropio.cli.report.UserException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits a list as people type or paste it: values, perhaps named, between spaces, commas or semicolons. */
public final class TypedList {
    public static final int MAX_ENTRIES = 65_536;

    /** A value, with its name if it has one, and the separator before it. */
    public record Entry(String separator, @Nullable String name, String value) {}

    private static final String NAME =
            "\"(?<double>[^\"]++)\"|'(?<single>[^']++)'|(?<bare>\\p{L}[^,;=:\\n\\r\\t]{0,199}+|[^\\s,;=:]++)";
    private static final String VALUE = "\"[^\"]++\"|'[^']++'|[^\\s,;=:/%]*+(?: *+/ *+[^\\s,;=:%]*+)?+(?: *+%)?+";
    private static final Pattern ENTRY = Pattern.compile(
            "(?<separator>[\\s,;]*+)(?:(?:" + NAME + ") *+[=:] *+)?(?<value>" + VALUE + ")(?=[\\s,;]|$)");
    private static final Pattern RATIO = Pattern.compile("[0-9]++ *+:[0-9: ]*[0-9]");
    private static final Pattern GAP = Pattern.compile("[,;] *+[,;]");

    /** The digits and signs of numbers, as East Asian keyboards type them. */
    private static final Pattern FULL_WIDTH = Pattern.compile("[\\uFF05\\uFF0C-\\uFF1B\\uFF1D]");

    private TypedList() {}

    /** {@return the entries of all the arguments, of which there may be none} */
    public static List<Entry> split(List<String> arguments) {
        String text = unwrap(plain(String.join(" ", arguments)).strip());
        if (RATIO.matcher(text).matches()
                && !Pattern.compile("[0-9] +[0-9]").matcher(text).find()) {
            text = text.replace(':', ';');
        }
        List<Entry> entries = new ArrayList<>();
        Matcher matcher = ENTRY.matcher(text);
        for (int at = 0; at < text.length(); at = matcher.end()) {
            if (!matcher.region(at, text.length()).lookingAt()) {
                throw new UserException(
                        "cannot read " + SymbolNames.quote(text.substring(at).strip())
                                + "; write VALUE or NAME=VALUE, and put a name with punctuation in quotes");
            }
            String name = Stream.of("double", "single")
                    .map(matcher::group)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseGet(() -> matcher.group("bare") == null
                            ? null
                            : matcher.group("bare").strip());
            Entry entry = new Entry(matcher.group("separator"), name, value(matcher.group("value")));
            if (name == null && matcher.group("value").isEmpty()) {
                break;
            }
            if (entry.value.isEmpty() || GAP.matcher(entry.separator).find()) {
                throw new UserException("a value is missing at "
                        + SymbolNames.quote(text.substring(at).strip()));
            }
            if (entries.size() == MAX_ENTRIES) {
                throw new UserException("a list may have at most " + Figures.count(MAX_ENTRIES) + " values");
            }
            entries.add(entry);
        }
        return entries;
    }

    /** {@return {@code a 4 b 3} as {@code a=4 b=3}, or any other entries as they are} */
    static List<Entry> pairWordsWithNumbers(List<Entry> entries) {
        boolean alternating = entries.size() >= 4
                && IntStream.range(0, entries.size())
                        .allMatch(i -> TypedNumber.looksLikeOne(entries.get(i).value) == (i % 2 == 1));
        return alternating ? paired(entries) : entries;
    }

    /**
     * {@return two pasted columns of names and digits as named entries, or any other entries as they are} Names that
     * are numbers too must count up from 0 or 1.
     */
    public static List<Entry> pairColumns(List<Entry> entries) {
        boolean words = true;
        boolean counting = true;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            boolean startsLine = i == 0 || entry.separator.contains("\n") || entry.separator.contains("\r");
            if (startsLine != (i % 2 == 0) || (!startsLine && !entry.value.matches("[0-9]+"))) {
                return entries;
            } else if (startsLine) {
                words &= !entry.value.matches("[0-9]+");
                counting &= entry.value.equals(
                        String.valueOf(i / 2 + (entries.get(0).value.equals("0") ? 0 : 1)));
            }
        }
        return entries.size() >= 4 && (words || counting) ? paired(entries) : entries;
    }

    private static List<Entry> paired(List<Entry> entries) {
        if (entries.size() % 2 != 0 || hasNames(entries)) {
            return entries;
        }
        return IntStream.range(0, entries.size() / 2)
                .mapToObj(i ->
                        new Entry(entries.get(2 * i).separator, entries.get(2 * i).value, entries.get(2 * i + 1).value))
                .toList();
    }

    /** {@return whether any entry has a name} */
    public static boolean hasNames(List<Entry> entries) {
        return entries.stream().anyMatch(entry -> entry.name != null);
    }

    /** {@return the entries' names, or else those given} Either all are named, or none. */
    public static List<String> names(List<Entry> entries, Supplier<List<String>> defaults) {
        if (!hasNames(entries)) {
            return defaults.get();
        }
        List<String> names = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.name == null) {
                throw new UserException(SymbolNames.quote(entry.value) + " has no name; name every value, or none");
            }
            names.add(SymbolNames.name(entry.name));
        }
        return names;
    }

    /** Undoes what word processors, web pages and input methods do to punctuation. */
    public static String plain(String text) {
        return FULL_WIDTH
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(sign -> Normalizer.normalize(sign.group(), Normalizer.Form.NFKC))
                .replaceAll("[\\uFEFF\\u200B\\u200E\\u200F]", "")
                .replaceAll("(?<=[0-9])[\\u00A0\\u2009\\u202F](?=[0-9]{3}(?![0-9.,/]))", "_")
                .replaceAll("\\p{Z}", " ")
                .replaceAll("[\\u201C\\u201D]", "\"")
                .replaceAll("[\\u2018\\u2019]", "'")
                .replace('\u2212', '-')
                .replace('\u2044', '/');
    }

    private static String unwrap(String text) {
        return enclosed(text, "[]", "()", "{}")
                ? text.substring(1, text.length() - 1).strip()
                : text;
    }

    /** Spaces may surround the signs in a value. Anywhere else they are kept, to be refused. */
    private static String value(String text) {
        String bare = enclosed(text, "\"\"", "''") ? text.substring(1, text.length() - 1) : text;
        return bare.strip().replaceAll("(?<! ) *+([/%]) *+", "$1");
    }

    private static boolean enclosed(String text, String... pairs) {
        return text.length() > 1 && List.of(pairs).contains("" + text.charAt(0) + text.charAt(text.length() - 1));
    }
}
