package entropio.cli;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The words that, as the first argument, name a command rather than a file. */
enum Subcommand {
    ANALYZE,
    CODE,
    CHECK,
    TRACE,
    TRAIN,
    BENCH,
    CORPUS,
    RECOVER,
    COMPLETION,
    HELP;

    static @Nullable Subcommand named(String word) {
        for (Subcommand subcommand : values()) {
            if (subcommand.word().equals(word)) {
                return subcommand;
            }
        }
        return null;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
