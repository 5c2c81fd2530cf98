package entropio.internal.engine;

import entropio.internal.block.MemberMemory;
import entropio.internal.block.MemoryLimits;
import entropio.internal.format.Descriptor;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The threads and memory that one stream may use.
 *
 * @param executor where blocks are coded; null for threads of the stream's own
 */
public record Resources(int threads, @Nullable Executor executor, MemoryLimits memory) {
    /** The blocks in flight for each thread: one at work, and one so that it need not wait for a slower neighbour. */
    static final int BLOCKS_PER_THREAD = 2;

    /**
     * As many of the threads as the memory has room for; 0 if blocks are to be coded by the caller.
     *
     * @param extra what each holds beyond a reader's needs
     */
    int workersFor(Descriptor member, long extra) {
        if (!member.independent() || (threads == 1 && executor == null)) {
            return 0;
        }
        long each = MemberMemory.needed(member) + extra + (BLOCKS_PER_THREAD - 1) * MemberMemory.buffers(member);
        long room = memory.allocatable() - MemberMemory.buffers(member);
        return (int) Math.max(0, Math.min(threads, room / each));
    }
}
