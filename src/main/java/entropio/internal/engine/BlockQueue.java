package entropio.internal.engine;

import entropio.internal.format.EncodedBlock;
import org.jspecify.annotations.Nullable;

/** Takes whole blocks, has them coded, and gives them back in order. */
interface BlockQueue {
    boolean isFull();

    /** Adds a block to a queue that is not full. The caller may reuse {@code data} once this returns. */
    void add(byte[] data, int offset, int length, long dataOffset, int link);

    /** The oldest block, which is lent until the next call; null if there is none, or it is not coded yet. */
    @Nullable
    EncodedBlock poll(boolean wait);

    /** Drops all blocks and ends any threads. The tables stay for the next member. */
    void clear();
}
