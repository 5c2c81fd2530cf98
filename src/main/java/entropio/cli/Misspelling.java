package entropio.cli;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Guesses what was meant by a first word that is neither a command nor a file. */
final class Misspelling {
    /** Words that other programs have as commands, and what does their job here. */
    private static final Map<String, String> OTHER_WORDS = Map.of(
            "compress", "-z",
            "encode", "-z",
            "decompress", "-d",
            "uncompress", "-d",
            "decode", "-d",
            "extract", "-d",
            "list", "-l",
            "test", "-t",
            "version", "-V",
            "fetch", "corpus fetch");

    /** From this length on, a word with two slips is still no other word. */
    private static final int LONG_WORD = 7;

    /** A shorter start of a command says too little. */
    private static final int SHORTEST_START = 3;

    private Misspelling() {}

    /** {@return the command or flag that the word is near} */
    static Optional<String> meant(String typed) {
        String word = typed.toLowerCase(Locale.ROOT);
        if (word.isEmpty() || !word.chars().allMatch(Character::isLetter)) {
            return Optional.empty(); // A dot, a slash or a digit marks a file's name.
        }
        Map<String, String> known = new TreeMap<>(OTHER_WORDS);
        for (Subcommand subcommand : Subcommand.values()) {
            known.put(subcommand.word(), subcommand.word());
        }
        return known.entrySet().stream()
                .filter(entry -> isNear(word, entry.getKey()))
                .min(Comparator.comparingInt(entry -> slips(word, entry.getKey())))
                .map(Map.Entry::getValue);
    }

    private static boolean isNear(String word, String command) {
        return word.startsWith(command)
                || (word.length() >= SHORTEST_START && command.startsWith(word))
                || slips(word, command) <= (command.length() >= LONG_WORD ? 2 : 1);
    }

    /** {@return the fewest letters added, dropped, changed or swapped that turn one word into the other} */
    private static int slips(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
