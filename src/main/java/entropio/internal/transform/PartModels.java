package entropio.internal.transform;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.CodecRegistry;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.format.Descriptor;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.delta.DeltaEncoder;
import entropio.internal.transform.lz.LzEncoder;
import entropio.internal.transform.parts.PartCodecs;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Which instances of a member's codec its transforms get, and how large those are: a part of the format. The main model,
 * which codes plain blocks and has learned the dictionary, also takes the literals.
 */
public final class PartModels {
    /** Where a codec takes a model memory, each of lz's other parts gets one part in so many of the main model's. */
    private static final int LZ_SHARE = 32;

    private final Descriptor member;
    private final CodecDescription codec;
    private final Supplier<BlockCodec> main;
    private final MemoryBudget budget;
    private @Nullable PartCodecs lz;
    private @Nullable BlockCodec huffman;

    /** The supplier gives the main model, in the state that the block starts from. No other is a user's model. */
    public PartModels(Descriptor member, Supplier<BlockCodec> main, MemoryBudget budget) {
        this.member = member;
        this.codec = member.codec();
        this.main = main;
        this.budget = budget;
    }

    /** The most heap that all but the main model hold. */
    static long memoryNeeded(Descriptor member, int partLength) {
        CodecDescription codec = member.codec();
        if (codec.learning() == Learning.NONE) {
            return member.hasLz() ? CodecRegistry.huffman().memoryNeeded(ModelParameters.DEFAULTS, partLength) : 0;
        }
        long bytes = 0;
        if (member.hasLz()) {
            bytes += (LzEncoder.slots(codec.learning()) - 1) * codec.memoryNeeded(lzShare(member), partLength)
                    + CodecRegistry.huffman().memoryNeeded(ModelParameters.DEFAULTS, partLength);
        }
        if (member.hasDelta()) {
            bytes += DeltaEncoder.SLOTS * codecForNumbers(codec).memoryNeeded(ModelParameters.DEFAULTS, partLength);
        }
        return bytes;
    }

    MemoryBudget budget() {
        return budget;
    }

    /** The codecs of lz, set up for a block of that method. It is always the same object. */
    PartCodecs forLz(Method method) {
        if (lz == null) {
            lz = new PartCodecs(codec, lzShare(member), LzEncoder.slots(codec.learning()), main, budget);
        }
        if (method == Method.LZ_HUFFMAN && huffman == null) {
            huffman = CodecRegistry.huffman().create(ModelParameters.DEFAULTS, budget);
        }
        lz.substitute(method == Method.LZ_HUFFMAN ? huffman : null);
        return lz;
    }

    /** New codecs for delta. One that learns nothing is shared. */
    PartCodecs newForDelta() {
        Supplier<BlockCodec> shared = codec.learning() == Learning.NONE ? main : null;
        return new PartCodecs(codecForNumbers(codec), ModelParameters.DEFAULTS, DeltaEncoder.SLOTS, shared, budget);
    }

    /**
     * Residuals hold little that contexts could explain: on them, counts do as well as {@code context-mixing} and better
     * than {@code ppm}, many times as fast. So those two give way, and no codec of delta's takes a memory.
     */
    private static CodecDescription codecForNumbers(CodecDescription codec) {
        return codec.findsRepeats() ? CodecRegistry.adaptiveArithmetic() : codec;
    }

    private static ModelParameters lzShare(Descriptor member) {
        ModelParameters whole = member.parameters();
        return new ModelParameters(
                whole.order(), Math.max(member.codec().leastMemoryKib(), whole.memoryKib() / LZ_SHARE));
    }
}
