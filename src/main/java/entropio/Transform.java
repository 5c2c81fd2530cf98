package entropio;

import entropio.internal.transform.TransformSettings;
import entropio.internal.transform.lz.LzEncoder;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stage in front of a codec, which turns each block into parts that the codec can shrink further. Every transform
 * works with every codec. A reader takes it from the data. Immutable.
 *
 * <p>An <em>effort</em> is how hard the writer tries, from 1, the fastest, to 9. Any reader reads any effort.
 *
 * @see Options#withTransform
 */
public final class Transform {
    /** What a transform does. Later releases may add more. */
    public enum Kind {
        /** Nothing: the codec sees the bytes themselves. */
        NONE,
        /** Replaces what has come before with a reference to it. */
        LZ,
        /** Predicts numbers from those before them, and keeps the differences. */
        DELTA,
        /** Picks {@link #LZ}, {@link #DELTA} or neither for each block. */
        AUTO;

        /** {@return its name in lower case, as in {@code lz+huffman}} */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }

        static Kind of(boolean lz, boolean delta) {
            return lz ? (delta ? AUTO : LZ) : (delta ? DELTA : NONE);
        }
    }

    /** The effort of {@link #delta()}. */
    static final int DELTA_EFFORT = 4;

    private static final Transform NONE = new Transform(Kind.NONE, LzEncoder.MIN_EFFORT, null);

    private final Kind kind;
    private final int effort;
    private final @Nullable SampleLayout layout;

    Transform(Kind kind, int effort, @Nullable SampleLayout layout) {
        if (effort < LzEncoder.MIN_EFFORT || effort > LzEncoder.MAX_EFFORT) {
            throw new IllegalArgumentException(
                    "the effort must be " + LzEncoder.MIN_EFFORT + " to " + LzEncoder.MAX_EFFORT + ", not " + effort);
        }
        this.kind = kind;
        this.effort = effort;
        this.layout = layout;
    }

    /** {@return no transform, which is the default with a {@link Codec}} */
    public static Transform none() {
        return NONE;
    }

    /**
     * Finds repeats, as gzip does, in a window of up to 4 MiB that spans blocks and flushes. Efforts 1 and 2 keep a shorter one. A {@linkplain
     * Options#withDictionary dictionary} is the window's first content.
     *
     * @param effort 1 to 9
     * @return the transform
     * @throws IllegalArgumentException if the effort is out of that range
     */
    public static Transform lz(int effort) {
        return new Transform(Kind.LZ, effort, null);
    }

    /** {@return a transform that predicts numbers, whose layout it finds for each block from the data} */
    public static Transform delta() {
        return new Transform(Kind.DELTA, DELTA_EFFORT, null);
    }

    /**
     * Predicts numbers of a known layout. Any bytes are restored under any layout: a wrong one costs only size.
     *
     * @param layout of the numbers
     * @return the transform
     */
    public static Transform delta(SampleLayout layout) {
        return new Transform(Kind.DELTA, DELTA_EFFORT, Objects.requireNonNull(layout, "layout"));
    }

    /**
     * Picks {@link #lz}, {@link #delta()} or neither for each block, from a cheap estimate. Where numbers
     * begin or end, as at the files of a tar, it ends the block early.
     *
     * @param effort 1 to 9
     * @return the transform
     * @throws IllegalArgumentException if the effort is out of that range
     */
    public static Transform auto(int effort) {
        return new Transform(Kind.AUTO, effort, null);
    }

    /**
     * The same transform at another effort.
     *
     * @param effort 1 to 9
     * @return the changed transform
     * @throws IllegalArgumentException if the effort is out of that range
     */
    public Transform withEffort(int effort) {
        Transform changed = new Transform(kind, effort, layout);
        return kind == Kind.NONE ? this : changed;
    }

    /** {@return what it does} */
    public Kind kind() {
        return kind;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Transform that
                && kind == that.kind
                && effort == that.effort
                && Objects.equals(layout, that.layout);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, effort, layout);
    }

    @Override
    public String toString() {
        return kind == Kind.NONE ? kind.toString() : kind + "(" + effort + (layout == null ? "" : ", " + layout) + ")";
    }

    TransformSettings settings() {
        return new TransformSettings(
                kind == Kind.LZ || kind == Kind.AUTO,
                kind == Kind.DELTA || kind == Kind.AUTO,
                effort,
                layout == null ? null : layout.recordLayout());
    }
}
