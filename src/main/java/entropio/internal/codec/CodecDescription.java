package entropio.internal.codec;

import entropio.internal.memory.MemoryBudget;

/** What a codec is, apart from any model: all that a header can be judged by, and how to make one. Immutable. */
public abstract class CodecDescription {
    private final int id;
    private final String name;
    private final Learning learning;
    private final int preferredBlockSize;

    protected CodecDescription(int id, String name, Learning learning, int preferredBlockSize) {
        this.id = id;
        this.name = name;
        this.learning = learning;
        this.preferredBlockSize = preferredBlockSize;
    }

    /** The number in a header. It never changes its meaning. */
    public final int id() {
        return id;
    }

    public final String name() {
        return name;
    }

    public final Learning learning() {
        return learning;
    }

    /** The block length that suits this codec when its model lives on. Any other length must work too. */
    public final int preferredBlockSize() {
        return preferredBlockSize;
    }

    /**
     * The parameters in force: defaults are filled in, and what the codec has no use for is zero.
     *
     * @throws IllegalArgumentException with the allowed range, if a parameter is outside it
     */
    public ModelParameters resolve(ModelParameters asked) {
        return ModelParameters.DEFAULTS;
    }

    /** The least model memory that {@link #resolve} accepts, or 0 if the codec takes none. */
    public int leastMemoryKib() {
        return 0;
    }

    /** Whether its model follows long repeats itself, so that a match stage would mostly get in its way. */
    public boolean findsRepeats() {
        return false;
    }

    /** The most heap, in bytes, that an instance ever holds when no block is longer than {@code blockSize}. */
    public abstract long memoryNeeded(ModelParameters resolved, int blockSize);

    /** Makes a codec with an empty model, whose tables count against {@code budget}. */
    public abstract BlockCodec create(ModelParameters resolved, MemoryBudget budget);

    /** The description to make a writer's codecs from, which differs only where those must do more. */
    public CodecDescription forWriting() {
        return this;
    }

    @Override
    public final String toString() {
        return name;
    }
}
