package entropio.cli.files;

import entropio.Codec;
import entropio.cli.report.UserException;
import java.util.Arrays;
import java.util.List;

/** The codecs as the user picks them, by name or by level. */
public final class CodecChoice {
    /** Levels 1 to 9: each is no faster than the one before, and on most data no larger. */
    public static final List<Codec> LEVELS = List.of(
            Codec.HUFFMAN,
            Codec.ARITHMETIC,
            Codec.ADAPTIVE_ARITHMETIC,
            Codec.MARKOV_1,
            Codec.MARKOV_2,
            Codec.PPM,
            Codec.PPM,
            Codec.CONTEXT_MIXING,
            Codec.CONTEXT_MIXING);

    private CodecChoice() {}

    /** {@return the name of every codec} */
    public static List<String> names() {
        return Arrays.stream(Codec.values()).map(Codec::codecName).toList();
    }

    /** {@return the codec of a name in any case, with hyphens or underscores} */
    public static Codec named(String name) {
        try {
            return Codec.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new UserException(String.valueOf(unknown.getMessage()));
        }
    }

    static Codec ofLevel(int level) {
        return LEVELS.get(level - 1);
    }
}
