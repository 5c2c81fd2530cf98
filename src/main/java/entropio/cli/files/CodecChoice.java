package entropio.cli.files;

import entropio.Codec;
import entropio.EntropioOutputStream;
import entropio.Level;
import entropio.Options;
import entropio.Scheme;
import entropio.cli.report.UserException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways of writing as the user picks them, by name or by level. */
public final class CodecChoice {
    /** What is used unless another is asked for. */
    public static final Level DEFAULT = Level.LEVEL_6;

    private CodecChoice() {}

    /** {@return every name that {@code --codec} takes} */
    public static List<String> names() {
        return Scheme.all().stream().map(Scheme::toString).toList();
    }

    /** {@return the levels, from the fastest} */
    public static List<Scheme> levels() {
        return Arrays.stream(Level.values()).map(Scheme::of).toList();
    }

    /** {@return the levels, and then each codec on its own} */
    public static List<Scheme> levelsAndCodecs() {
        return Stream.concat(levels().stream(), Arrays.stream(Codec.values()).map(Scheme::of))
                .toList();
    }

    /** {@return the scheme of a name in any case, with hyphens or underscores} */
    public static Scheme named(String name) {
        try {
            return Scheme.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new UserException(String.valueOf(unknown.getMessage()));
        }
    }

    /** {@return the level that a scheme is, if it is one} */
    public static Optional<Level> levelOf(Scheme scheme) {
        for (Level level : Level.values()) {
            if (Scheme.of(level).equals(scheme)) {
                return Optional.of(level);
            }
        }
        return Optional.empty();
    }

    /** {@return a stream that writes by a scheme, and otherwise by the defaults} */
    public static OutputStream writer(OutputStream sink, Scheme scheme) {
        return new EntropioOutputStream(sink, scheme.codec(), scheme.applyTo(Options.defaults()));
    }
}
