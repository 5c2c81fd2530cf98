package entropio.cli.files;

import entropio.Level;
import entropio.cli.report.UserException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads arguments as GNU getopt does: short flags combine, long ones may be cut short, and files may come anywhere.
 *
 * <p>The subcommands use picocli. The file commands do not, because loading it takes longer than compressing a small
 * file, and scripts run them once a file.
 */
final class FlagParser {
    /** Holds options for every run, as XZ_OPT does. It reaches a run that tar starts, or a script written for gzip. */
    static final String VARIABLE = "ENTROPIO_OPT";

    /** Short forms that several names start with, but that scripts rely on, since once only one did. */
    private static final Map<String, Flag> SETTLED_ABBREVIATIONS =
            Map.of("--c", Flag.CODEC, "--co", Flag.CODEC, "--l", Flag.LIST, "--li", Flag.LIST, "--s", Flag.STDOUT);

    private final Deque<String> remaining;
    private final Set<Flag> known;
    private final Invocation invocation;

    private FlagParser(List<String> arguments, Set<Flag> known, Invocation invocation) {
        this.remaining = new ArrayDeque<>(arguments);
        this.known = known;
        this.invocation = invocation;
    }

    static Invocation parse(List<String> arguments, Set<Flag> known) {
        return parse("", arguments, known);
    }

    /** Reads the words of {@link #VARIABLE} first, so that the arguments overrule them. */
    static Invocation parse(String variable, List<String> arguments, Set<Flag> known) {
        Invocation invocation = new Invocation();
        if (!variable.isBlank()) {
            try {
                new FlagParser(List.of(variable.strip().split("\\s+")), known, invocation).parseAll();
                invocation.takeAsDefaults();
            } catch (UserException mistake) {
                throw new UserException(VARIABLE + ": " + mistake.getMessage());
            }
        }
        new FlagParser(arguments, known, invocation).parseAll();
        return invocation;
    }

    private void parseAll() {
        boolean flagsEnded = false;
        while (!remaining.isEmpty()) {
            String argument = remaining.remove();
            if (flagsEnded || argument.equals("-") || !argument.startsWith("-")) {
                invocation.addFile(argument);
            } else if (argument.equals("--")) {
                flagsEnded = true;
                invocation.endFlags();
            } else if (argument.startsWith("--")) {
                parseLong(argument);
            } else {
                parseCluster(argument);
            }
        }
    }

    private void parseLong(String argument) {
        int equals = argument.indexOf('=');
        Flag flag = findLong(equals < 0 ? argument : argument.substring(0, equals));
        if (equals < 0) {
            invocation.set(flag, flag.takesValue() ? nextValue(flag) : "");
        } else if (flag.takesValue()) {
            invocation.set(flag, argument.substring(equals + 1));
        } else {
            throw new UserException(flag.longName() + " takes no value");
        }
    }

    private void parseCluster(String cluster) {
        for (int i = 1; i < cluster.length(); i++) {
            String rest = cluster.substring(i + 1);
            if (isDigit(cluster.charAt(i)) && known.contains(Flag.CODEC)) {
                if (cluster.charAt(i) == '0' || (!rest.isEmpty() && isDigit(rest.charAt(0)))) {
                    throw new UserException(cluster + ": the levels are -1 to -9");
                }
                invocation.set(Flag.CODEC, Level.of(cluster.charAt(i) - '0').toString());
                continue;
            }
            Flag flag = findShort(cluster.codePointAt(i));
            if (flag.takesValue()) {
                invocation.set(flag, rest.isEmpty() ? nextValue(flag) : rest.substring(rest.startsWith("=") ? 1 : 0));
                return;
            }
            invocation.set(flag, "");
        }
    }

    private String nextValue(Flag flag) {
        if (remaining.isEmpty()) {
            throw new UserException(flag.longName() + " needs a value: " + flag.longName() + " " + flag.valueLabel());
        }
        return remaining.remove();
    }

    private Flag findShort(int letter) {
        if (letter == 'H') {
            return Flag.HELP; // As in gzip and xz.
        }
        for (Flag flag : known) {
            if (!flag.shortName().isEmpty() && flag.shortName().charAt(1) == letter) {
                return flag;
            }
        }
        throw unknown("-" + Character.toString(letter));
    }

    private Flag findLong(String start) {
        Flag settled = SETTLED_ABBREVIATIONS.get(start);
        if (settled != null && known.contains(settled)) {
            return settled;
        }
        Map<Flag, String> matches = new EnumMap<>(Flag.class);
        for (Flag flag : known) {
            for (String name : flag.longNames()) {
                if (name.equals(start)) {
                    return flag;
                } else if (name.startsWith(start)) {
                    matches.put(flag, name);
                }
            }
        }
        if (matches.size() > 1) {
            throw new UserException(start + " could be " + String.join(" or ", matches.values()));
        }
        if (matches.isEmpty()) {
            throw unknown(start);
        }
        return matches.keySet().iterator().next();
    }

    private static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    private static UserException unknown(String name) {
        return new UserException(
                switch (name) {
                    case "-Z", "--lzw", "-b", "--bits" ->
                        name + " belongs to the LZW format of compress(1), and only .eio is written here";
                    default -> "unknown option " + name + "; try --help";
                });
    }
}
