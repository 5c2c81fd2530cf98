package entropio.internal.engine;

import entropio.internal.format.Descriptor;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The threads and memory that one stream may use.
 *
 * @param executor where blocks are coded; null for threads of the stream's own
 */
public record Resources(int threads, @Nullable Executor executor, long memoryLimit) {
    /** The blocks in flight for each thread: one at work, and one so that it need not wait for a slower neighbour. */
    static final int BLOCKS_PER_THREAD = 2;

    /** The lesser of 1 GiB and three quarters of the heap. */
    public static long defaultMemoryLimit() {
        return Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 4 * 3);
    }

    /** As many of the threads as the memory limit has room for; 0 if blocks are to be coded by the caller. */
    int workersFor(Descriptor member) {
        if (!member.independent() || (threads == 1 && executor == null)) {
            return 0;
        }
        long each = member.memoryNeeded() + (BLOCKS_PER_THREAD - 1) * member.bufferMemory();
        long room = Math.min(memoryLimit, Runtime.getRuntime().maxMemory()) - member.bufferMemory();
        return (int) Math.max(0, Math.min(threads, room / each));
    }
}
