package entropio.internal.frame;

import entropio.internal.codec.BlockCodec;
import org.jspecify.annotations.Nullable;

/** A codec, and the rule for when it starts afresh. That is put off until it is used, so stored blocks cost nothing. */
final class Model {
    private final Descriptor member;
    private final BlockCodec codec;
    private final @Nullable Primer dictionary;
    private boolean used;
    private boolean stale = true;

    Model(Descriptor member, @Nullable Primer dictionary) {
        this.member = member;
        this.codec = member.newCodec();
        this.dictionary = member.hasDictionary() ? dictionary : null;
    }

    Descriptor member() {
        return member;
    }

    boolean learns() {
        return codec.learning() != BlockCodec.Learning.NONE;
    }

    /** Announces a block, and says whether the model starts afresh with it. */
    boolean startBlock(long dataOffset) {
        boolean afresh = dataOffset == 0 || member.independent();
        stale |= afresh;
        return afresh;
    }

    /** The codec, in the state that the announced block starts from. */
    BlockCodec codec() {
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
