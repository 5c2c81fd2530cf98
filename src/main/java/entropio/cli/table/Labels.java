package entropio.cli.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The words by which tables say what a column or a row is. They only break ties: a table in any language reads. */
final class Labels {
    private static final Pattern SYMBOLS = words(
            "symbol(?:e|s|es)?|simbol[oi]s?|symbool|letters?|lettres?|letras?|char(?:acter)?s?"
                    + "|zeichen|buchstabe|names?|words?|tokens?|outcomes?|events?|messages?|\u0441\u0438\u043c\u0432\u043e\u043b");

    private static final Pattern WEIGHTS = words(
            "(?:rel(?:ative)?\\.? )?(?:prob(?:s|abili\\p{L}+)?|freq(?:s|uen\\p{L}+)?|frecuencia|counts?|weights?"
                    + "|percent(?:age)?|share|occurrences|anzahl|haufigkeit|wahrscheinlichkeit|gewicht|poids|effectifs?|peso"
                    + "|\u0447\u0430\u0441\u0442\u043e\u0442\u0430|\u0432\u0435\u0440\u043e\u044f\u0442\u043d\u043e\u0441\u0442\u044c)|pr?(?=\\()");

    /** These may also be symbols, so they count only where a heading is known to be. */
    private static final Pattern SHORT_WEIGHTS = Pattern.compile("p|pr|p_?i|n|f|w|%");

    private static final Pattern ROW_NUMBERS = Pattern.compile("|#|id|i|no\\.?|nr\\.?|index|rank|row|unnamed: 0");

    private static final Pattern TOTALS = Pattern.compile(
            "(?:grand |sub-?)?(?:totals?|totale|totaal|totalt|sum|summe|somme|suma|summa|soma|gesamt(?:summe|ergebnis)?"
                    + "|insgesamt|razem|\u03c3|\u2211|\u0438\u0442\u043e\u0433\u043e|\u0432\u0441\u0435\u0433\u043e|\u5408\u8a08|\u5408\u8ba1|\u603b\u8ba1)"
                    + "(?: general| ?\\(.*\\))? ?:?");

    private static final Pattern STATISTICS =
            words("mean|average|avg|median|min(?:imum)?|max(?:imum)?|std|stdev|variance|entrop(?:y|ie|ia)|h(?=\\()"
                    + "|mittel(?:wert)?|durchschnitt|moyenne|promedio");

    private static final Pattern TITLES =
            words("table|figure|exercise|problem|question|example|source|sheet|frequencies"
                    + "|tabelle|aufgabe|tableau|exercice|tabla|ejercicio");

    /** What programs write where a number should be. */
    private static final Pattern MISSING =
            Pattern.compile("nan|n/a|na|null|none|[-+]?inf(?:inity)?|#[\\p{L}/0]+[!?]|#n/a|\\?");

    private static final Pattern ACCENTS_AND_STARS = Pattern.compile("[\\p{M}*]");

    private Labels() {}

    static boolean marksMissingNumber(Cell cell) {
        return MISSING.matcher(fold(cell.text())).matches();
    }

    static boolean namesSymbols(Cell cell) {
        return SYMBOLS.matcher(fold(cell.text())).matches();
    }

    static boolean namesWeights(Cell cell) {
        return WEIGHTS.matcher(fold(cell.text())).matches();
    }

    static boolean mayNameWeights(Cell cell) {
        return namesWeights(cell) || SHORT_WEIGHTS.matcher(fold(cell.text())).matches();
    }

    static boolean namesRowNumbers(Cell cell) {
        return ROW_NUMBERS.matcher(fold(cell.text())).matches();
    }

    /** A Greek sigma is a total only as a capital. */
    static boolean namesTotal(Cell cell) {
        return TOTALS.matcher(fold(cell.text())).matches() && !cell.text().equals("\u03c3");
    }

    static boolean namesStatistic(Cell cell) {
        return STATISTICS.matcher(fold(cell.text())).matches();
    }

    static boolean startsTitle(Cell cell) {
        return TITLES.matcher(fold(cell.text())).matches();
    }

    static boolean isHeading(Cell cell) {
        return namesSymbols(cell) || namesWeights(cell);
    }

    /** {@return the text in small letters, without accents or the stars of bold type} */
    static String fold(String text) {
        return ACCENTS_AND_STARS
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .strip();
    }

    /** One of some words, perhaps with a unit or the like after it, as in "Share (%)". */
    private static Pattern words(String alternatives) {
        return Pattern.compile("(?:" + alternatives + ")(?:[^\\p{L}].*)?");
    }
}
