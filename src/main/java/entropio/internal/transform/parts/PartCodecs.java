package entropio.internal.transform.parts;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.memory.MemoryBudget;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An instance of one codec for each kind of part, made when it is first used, so that an adaptive codec learns each
 * kind's statistics apart. A codec that learns nothing has one instance for all.
 */
public final class PartCodecs {
    private final CodecDescription codec;
    private final ModelParameters parameters;
    private final MemoryBudget budget;
    private final @Nullable BlockCodec[] bySlot;
    private final @Nullable Supplier<BlockCodec> first;
    private @Nullable BlockCodec substitute;

    /** Each of the {@code slots} instances has these parameters. */
    public PartCodecs(CodecDescription codec, ModelParameters parameters, int slots, MemoryBudget budget) {
        this(codec, parameters, slots, null, budget);
    }

    /** With {@code first} to give the instance for slot 0, which is then the caller's to reset. */
    public PartCodecs(
            CodecDescription codec,
            ModelParameters parameters,
            int slots,
            @Nullable Supplier<BlockCodec> first,
            MemoryBudget budget) {
        this.first = first;
        this.codec = codec;
        this.parameters = parameters;
        this.budget = budget;
        this.bySlot = new BlockCodec[instances(codec, slots)];
    }

    /** The most heap that such a set holds when no part is longer than {@code partLength}. */
    public static long memoryNeeded(CodecDescription codec, ModelParameters parameters, int slots, int partLength) {
        return instances(codec, slots) * codec.memoryNeeded(parameters, partLength);
    }

    public Learning learning() {
        return codec.learning();
    }

    /** Has another codec, which learns nothing, take every part for now; or with null, ends that. */
    public void substitute(@Nullable BlockCodec other) {
        substitute = other;
    }

    public BlockCodec get(int slot) {
        if (substitute != null) {
            return substitute;
        }
        int index = codec.learning() == Learning.NONE ? 0 : slot;
        if (index == 0 && first != null) {
            return first.get();
        }
        BlockCodec instance = bySlot[index];
        if (instance == null) {
            instance = codec.create(parameters, budget);
            bySlot[index] = instance;
        }
        return instance;
    }

    /** Has every instance forget what it has learned. */
    public void reset() {
        for (BlockCodec instance : bySlot) {
            if (instance != null) {
                instance.reset();
            }
        }
    }

    /** As {@link BlockCodec#copyModelFrom}, for each instance. */
    public void copyModelsFrom(PartCodecs primed) {
        for (int slot = 0; slot < bySlot.length; slot++) {
            BlockCodec learned = primed.bySlot[slot];
            if (learned != null) {
                get(slot).copyModelFrom(learned);
            } else if (bySlot[slot] != null) {
                get(slot).reset();
            }
        }
    }

    private static int instances(CodecDescription codec, int slots) {
        return codec.learning() == Learning.NONE ? 1 : slots;
    }
}
