package entropio.internal.message.small;

import entropio.internal.zoom.ZoomDecoder;
import entropio.internal.zoom.ZoomEncoder;
import org.jspecify.annotations.Nullable;

/** Where a model's binary decisions go or come from, so that one model serves writing, reading and learning. */
final class Decisions {
    /** For a piece of the dictionary, which is not coded. */
    static final Decisions LEARNED = new Decisions(null, null);

    private final @Nullable ZoomEncoder encoder;
    private final @Nullable ZoomDecoder decoder;

    private Decisions(@Nullable ZoomEncoder encoder, @Nullable ZoomDecoder decoder) {
        this.encoder = encoder;
        this.decoder = decoder;
    }

    static Decisions writtenTo(ZoomEncoder started) {
        return new Decisions(started, null);
    }

    static Decisions readFrom(ZoomDecoder started) {
        return new Decisions(null, started);
    }

    boolean areRead() {
        return decoder != null;
    }

    boolean areLearned() {
        return encoder == null && decoder == null;
    }

    /** Returns the decision, 0 or 1. A reader ignores {@code actual}. */
    int code(int actual, int probabilityOfOne) {
        if (decoder != null) {
            return decoder.decodeBit(probabilityOfOne);
        }
        if (encoder != null) {
            encoder.encodeBit(actual, probabilityOfOne);
        }
        return actual;
    }
}
