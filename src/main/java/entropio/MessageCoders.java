package entropio;

import entropio.internal.message.DictionaryLayout;
import entropio.internal.message.MessageKind;
import entropio.internal.message.PayloadCoder;
import entropio.internal.message.fast.FastCoder;
import entropio.internal.message.small.SmallCoder;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** A dictionary's coders for messages, each built when it is first wanted. Only building takes a lock. */
final class MessageCoders {
    private final byte[] content;
    private final ReentrantLock building = new ReentrantLock();
    private volatile @Nullable PayloadCoder fast;
    private volatile @Nullable PayloadCoder small;

    /** Keeps {@code content}, which must not change. */
    MessageCoders(byte[] content) {
        this.content = content;
    }

    /** The coder of a kind that is not stored. */
    PayloadCoder of(MessageKind kind) {
        PayloadCoder coder = kind == MessageKind.FAST ? fast : small;
        return coder != null ? coder : build(kind);
    }

    private PayloadCoder build(MessageKind kind) {
        building.lock();
        try {
            if (kind == MessageKind.FAST) {
                if (fast == null) {
                    fast = new FastCoder(DictionaryLayout.of(content));
                }
                return fast;
            }
            if (small == null) {
                small = new SmallCoder(DictionaryLayout.of(content));
            }
            return small;
        } finally {
            building.unlock();
        }
    }
}
