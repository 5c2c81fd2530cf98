package entropio.internal.block;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.format.Descriptor;
import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A codec, and the rule for when it starts afresh. That is put off until it is used, so stored blocks and the shortest
 * members cost no model.
 */
final class MemberModel implements Supplier<BlockCodec> {
    /** Up to this length, a first block is copied to be learned later, if at all. */
    private static final int MAX_POSTPONED = 256;

    private final Descriptor member;
    private final BlockCodec codec;
    private final @Nullable DictionaryModels dictionary;
    private final MemoryLimits limits;
    private final MemoryBudget budget;
    private boolean used;
    private boolean stale = true;
    private byte[] postponed = Buffers.EMPTY;

    MemberModel(Descriptor member, CodecDescription codec, Presets presets, MemoryLimits limits, MemoryBudget budget) {
        this.member = member;
        this.codec = codec.create(member.parameters(), budget);
        this.dictionary = codec.learning() == Learning.NONE ? null : presets.dictionaryOf(member);
        this.limits = limits;
        this.budget = budget;
    }

    /** Announces a block, and says whether the model starts afresh with it. */
    boolean startBlock(long dataOffset) {
        boolean afresh = dataOffset == 0 || member.independent();
        if (afresh) {
            stale = true;
            postponed = Buffers.EMPTY;
        }
        return afresh;
    }

    /** The codec, in the state that the announced block starts from. */
    @Override
    public BlockCodec get() {
        if (stale) {
            restart();
            if (postponed.length > 0) {
                codec.learn(postponed, 0, postponed.length);
            }
            stale = false;
        }
        return codec;
    }

    void learn(byte[] data, int offset, int length) {
        if (stale && postponed.length == 0 && length <= MAX_POSTPONED) {
            postponed = Arrays.copyOfRange(data, offset, offset + length);
        } else {
            get().learn(data, offset, length);
        }
    }

    private void restart() {
        boolean wasUsed = used;
        used = true;
        // A user's model cannot be copied.
        boolean copyable = !member.hasUserModel();
        if (dictionary != null && copyable && dictionary.copyInto(codec, member)) {
            return;
        }
        if (wasUsed) {
            codec.reset();
        }
        if (dictionary != null) {
            dictionary.teach(codec);
            if (copyable) {
                long room = Math.min(limits.stated() - MemberMemory.needed(member), budget.room() / 2);
                dictionary.keepCopyOf(codec, member, Math.min(room, limits.allocatable() / 2));
            }
        }
    }
}
