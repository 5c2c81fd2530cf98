package entropio;

import entropio.internal.codec.ModelParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A way of writing that has a name, for settings that arrive as text: a {@link Level}, such as {@code entropio-3}; a
 * {@link Codec}, such as {@code ppm}; or a codec behind a {@link Transform}, such as {@code lz+huffman}, {@code
 * delta+adaptive-arithmetic} or {@code auto+ppm}. Immutable.
 *
 * <pre>{@code
 * Scheme scheme = Scheme.forName(setting);
 * new EntropioOutputStream(sink, scheme.codec(), scheme.applyTo(Options.defaults()));
 * }</pre>
 */
public final class Scheme {
    private final Codec codec;
    private final Transform.Kind transform;
    private final @Nullable Level level;

    private Scheme(Codec codec, Transform.Kind transform, @Nullable Level level) {
        this.codec = codec;
        this.transform = transform;
        this.level = level;
    }

    /**
     * The scheme of a level.
     *
     * @param level any
     * @return its scheme
     */
    public static Scheme of(Level level) {
        return new Scheme(level.codec(), Transform.Kind.NONE, level);
    }

    /**
     * The scheme of a codec with no transform.
     *
     * @param codec any
     * @return its scheme
     */
    public static Scheme of(Codec codec) {
        return new Scheme(codec, Transform.Kind.NONE, null);
    }

    /**
     * Looks a scheme up by name.
     *
     * @param name case, spaces around it or its {@code +}, and {@code _} for {@code -} do not matter
     * @return the scheme
     * @throws IllegalArgumentException if there is none of that name; the message says which there are
     */
    public static Scheme forName(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        for (Level level : Level.values()) {
            if (level.toString().equals(wanted)) {
                return of(level);
            }
        }
        int plus = wanted.indexOf('+');
        String prefix = wanted.substring(0, Math.max(0, plus)).strip();
        Codec codec = Codec.named(wanted.substring(plus + 1).strip());
        for (Transform.Kind kind : Transform.Kind.values()) {
            if (codec != null && (kind == Transform.Kind.NONE ? plus < 0 : prefix.equals(kind.toString()))) {
                return new Scheme(codec, kind, null);
            }
        }
        throw new IllegalArgumentException("unknown codec '" + name + "'; choose from " + Codec.names()
                + "; any of those after lz+, delta+ or auto+; or entropio-1 to entropio-9");
    }

    /** {@return every scheme: the levels, the codecs, and then each codec behind each transform} */
    public static List<Scheme> all() {
        List<Scheme> all = new ArrayList<>();
        for (Level level : Level.values()) {
            all.add(of(level));
        }
        for (Transform.Kind kind : Transform.Kind.values()) {
            for (Codec codec : Codec.values()) {
                all.add(new Scheme(codec, kind, null));
            }
        }
        return List.copyOf(all);
    }

    /** {@return the codec to write with} */
    public Codec codec() {
        return codec;
    }

    /**
     * Adds this scheme's transform, order and model memory to some options, where they do not set their own.
     *
     * @param options the other settings
     * @return the options to write with
     */
    public Options applyTo(Options options) {
        if (level != null) {
            return level.applyTo(options);
        }
        // By name, a transform has the effort that it has in the lowest level with such a codec.
        int effort = transform == Transform.Kind.DELTA ? Transform.DELTA_EFFORT : codec.isAdaptive() ? 4 : 3;
        return transform == Transform.Kind.NONE
                ? options
                : options.orElse(new Transform(transform, effort, null), ModelParameters.DEFAULTS);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scheme that && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** {@return the name that {@link #forName} knows it by} */
    @Override
    public String toString() {
        return level != null ? level.toString() : name(transform, codec);
    }

    static String name(Transform.Kind transform, Codec codec) {
        return transform == Transform.Kind.NONE ? codec.toString() : transform + "+" + codec;
    }
}
