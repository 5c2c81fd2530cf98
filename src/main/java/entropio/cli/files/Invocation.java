package entropio.cli.files;

import entropio.Level;
import entropio.Scheme;
import entropio.cli.io.OpenDescriptor;
import entropio.cli.report.Messages;
import entropio.cli.report.UserException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the arguments said. Of flags that contradict each other the last one wins, so an alias can be overruled. */
final class Invocation {
    private final Map<Flag, String> values = new EnumMap<>(Flag.class);
    private final List<String> files = new ArrayList<>();

    private boolean removesByDefault;
    private boolean startsWithLiteralName;

    void set(Flag flag, String value) {
        switch (flag) {
            case COMPRESS -> values.keySet().removeAll(List.of(Flag.DECOMPRESS, Flag.TEST, Flag.LIST));
            case REMOVE -> removesByDefault = false;
            case FAST -> values.put(Flag.CODEC, Level.LEVEL_1.toString());
            case BEST -> values.put(Flag.CODEC, Level.LEVEL_9.toString());
            case KEEP -> values.remove(Flag.REMOVE);
            case QUIET -> values.remove(Flag.VERBOSE);
            case VERBOSE -> values.remove(Flag.QUIET);
            case STDOUT -> values.remove(Flag.OUTPUT);
            case OUTPUT -> values.remove(Flag.STDOUT);
            default -> {}
        }
        boolean namesStdout = flag == Flag.OUTPUT && OpenDescriptor.isStandardOutput(value);
        if (namesStdout) {
            set(Flag.STDOUT, "");
        } else {
            values.put(flag, value);
        }
    }

    void addFile(String name) {
        files.add(name);
    }

    /** Notes a {@code --}, after which every word is a file's name. */
    void endFlags() {
        startsWithLiteralName = files.isEmpty();
    }

    /** Marks all that was set so far as standing for every run, and refuses what cannot. */
    void takeAsDefaults() {
        if (!files.isEmpty()) {
            throw new UserException("'" + files.get(0) + "' is not an option");
        }
        for (Flag flag : values.keySet()) {
            if (!flag.suitsEnvironment()) {
                throw new UserException(flag.longName() + " may be given only as an argument");
            }
        }
        removesByDefault = has(Flag.REMOVE);
        startsWithLiteralName = false;
    }

    /** {@return whether --rm is a standing wish, which like gzip's is silently void where it cannot apply} */
    boolean removesByDefault() {
        return removesByDefault;
    }

    /** {@return the first file named, unless a {@code --} before it vouched for its being one} */
    Optional<String> firstWord() {
        return files.isEmpty() || startsWithLiteralName ? Optional.empty() : Optional.of(files.get(0));
    }

    Suffix suffix() {
        String chosen = value(Flag.SUFFIX);
        return chosen == null ? Suffix.STANDARD : new Suffix(chosen);
    }

    /** Prints a warning, unless the user wants none. */
    void warn(String text) {
        if (!has(Flag.QUIET)) {
            Messages.problem(text);
        }
    }

    boolean has(Flag flag) {
        return values.containsKey(flag);
    }

    @Nullable
    String value(Flag flag) {
        return values.get(flag);
    }

    /** {@return the files named, or else standard input} */
    List<String> files() {
        return files.isEmpty() ? List.of("-") : files;
    }

    Scheme scheme() {
        String name = value(Flag.CODEC);
        return name == null ? Scheme.of(CodecChoice.DEFAULT) : CodecChoice.named(name);
    }
}
