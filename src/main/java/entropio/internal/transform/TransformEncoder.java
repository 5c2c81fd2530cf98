package entropio.internal.transform;

import entropio.internal.format.Descriptor;
import entropio.internal.transform.delta.DeltaEncoder;
import entropio.internal.transform.lz.LzEncoder;
import entropio.internal.transform.parts.PartWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The writer's side of a member's transforms. Each block is first given to a {@link MethodChooser}, and then written, coded
 * plainly or stored. An instance serves one thread at a time.
 */
public final class TransformEncoder {
    /** Enough where a model finds repeats itself, and lz only gives estimates and finds what the model has not seen. */
    private static final int SIDELINE_EFFORT = 3;

    private final PartModels models;
    private final byte[] dictionary;
    private final @Nullable LzEncoder lz;
    private final TransformSettings settings;
    private final PartWriter parts;

    /** Made when a block is first searched for numbers. */
    private @Nullable DeltaEncoder delta;

    /** The dictionary may be empty. */
    public TransformEncoder(Descriptor member, TransformSettings settings, PartModels models, byte[] dictionary) {
        this.models = models;
        this.dictionary = dictionary;
        this.lz = member.hasLz()
                ? new LzEncoder(
                        lzEffort(member, settings),
                        member.windowLog(),
                        member.maxBlockLength(),
                        models.forLz(Method.LZ),
                        models.budget())
                : null;
        this.settings = settings;
        this.parts = new PartWriter(models.budget());
    }

    /** About the most heap that an instance holds beyond what a reader does. */
    public static long extraMemory(Descriptor member, TransformSettings settings) {
        int block = member.maxBlockLength();
        return (member.hasLz() ? LzEncoder.memoryNeeded(lzEffort(member, settings), member.windowLog(), block) : 0)
                + (member.hasDelta() ? DeltaEncoder.memoryNeeded(block) + NumbersJudge.MEMORY + ModelTrial.MEMORY : 0);
    }

    private static int lzEffort(Descriptor member, TransformSettings settings) {
        boolean isSideline = member.hasDelta() && member.codec().findsRepeats();
        return isSideline ? Math.min(settings.effort(), SIDELINE_EFFORT) : settings.effort();
    }

    /** Starts afresh, with the dictionary as the window's first content. The main model is the caller's to restart. */
    public void restart() {
        forgetNumbers();
        if (lz != null) {
            models.forLz(Method.LZ).reset();
            lz.reset();
            if (dictionary.length > 0) {
                lz.preload(dictionary);
            }
        }
    }

    /**
     * Writes the parts of the block that the chooser saw last, and returns their length. If that is {@code
     * length} or more, which only delta's can be, the payload holds nothing of use.
     */
    public int write(Method method, byte[] data, int offset, int length, byte[] payload) {
        parts.start(payload, length);
        if (method == Method.DELTA) {
            delta().write(data, offset, length, parts);
        } else {
            models.forLz(method);
            Objects.requireNonNull(lz).write(parts);
        }
        return parts.length();
    }

    /** For each block that is stored unseen, since delta may have learned from it in vain. */
    public void forgetNumbers() {
        if (delta != null) {
            delta.reset();
        }
    }

    @Nullable
    LzEncoder lz() {
        return lz;
    }

    TransformSettings settings() {
        return settings;
    }

    /** Only for a member that has delta. */
    DeltaEncoder delta() {
        if (delta == null) {
            delta = new DeltaEncoder(settings.effort(), settings.layout(), models.newForDelta(), models.budget());
        }
        return delta;
    }
}
