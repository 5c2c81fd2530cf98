package entropio.internal.block;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.Learning;
import entropio.internal.format.Descriptor;
import org.jspecify.annotations.Nullable;

/** A codec, and the rule for when it starts afresh. That is put off until it is used, so stored blocks cost nothing. */
public final class MemberModel {
    private final Descriptor member;
    private final BlockCodec codec;
    private final @Nullable DictionaryModels dictionary;
    private boolean used;
    private boolean stale = true;

    public MemberModel(Descriptor member, @Nullable DictionaryModels dictionary) {
        this.member = member;
        this.codec = member.newCodec();
        this.dictionary = member.hasDictionary() ? dictionary : null;
    }

    public Descriptor member() {
        return member;
    }

    public boolean learns() {
        return member.codec().learning() != Learning.NONE;
    }

    /** Announces a block, and says whether the model starts afresh with it. */
    public boolean startBlock(long dataOffset) {
        boolean afresh = dataOffset == 0 || member.independent();
        stale |= afresh;
        return afresh;
    }

    /** The codec, in the state that the announced block starts from. */
    public BlockCodec codec() {
        if (stale) {
            if (dictionary != null) {
                codec.copyModelFrom(dictionary.primedFor(member));
            } else if (used) {
                codec.reset();
            }
            stale = false;
            used = true;
        }
        return codec;
    }
}
