package entropio.internal.block;

import entropio.error.MemoryLimitException;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.Descriptor;
import entropio.internal.format.Wording;
import entropio.internal.memory.MemoryBudget;

/**
 * A stream's two bounds on memory.
 *
 * @param stated the most that a member's header may ask for
 * @param allocatable the most that may really be held, which also depends on the heap
 */
public record MemoryLimits(long stated, long allocatable) {
    private static final long DEFAULT = 1L << 30;

    /** What is held for reuse takes up at most one part in so many. */
    private static final int SPARE_SHARE = 8;

    /** 1 GiB, and three quarters of the heap. */
    public static MemoryLimits defaults() {
        return new MemoryLimits(DEFAULT, Math.min(DEFAULT, Runtime.getRuntime().maxMemory() / 4 * 3));
    }

    public static MemoryLimits of(long limit) {
        return new MemoryLimits(limit, Math.min(limit, Runtime.getRuntime().maxMemory()));
    }

    public MemoryBudget newBudget() {
        return MemoryBudget.of(allocatable);
    }

    /** How much may be kept for reuse while this member is coded. It may be negative. */
    long spareBeside(Descriptor member) {
        return Math.min(stated - MemberMemory.needed(member), allocatable / SPARE_SHARE);
    }

    /** Refuses a member from its header, which is at that file offset. */
    public void admit(Descriptor member, long position) throws MemoryLimitException {
        long needed = MemberMemory.needed(member);
        if (needed > stated) {
            boolean heapTooSmall = needed > Runtime.getRuntime().maxMemory();
            throw new MemoryLimitException(
                    "the member at offset " + Wording.number(position) + " needs " + Wording.need(needed)
                            + " to decode and the limit is " + Wording.limit(stated)
                            + "; raise it with Options.withMemoryLimit"
                            + (heapTooSmall ? ", and give the JVM a larger heap (-Xmx)" : ""),
                    needed,
                    stated);
        }
    }

    /** For a member that was admitted, and has outgrown the heap's share or what the program has left of the heap. */
    MemoryLimitException outgrown(BlockHeader block, Throwable cause) {
        long needed = MemberMemory.needed(block.member());
        long limit = cause instanceof MemoryBudget.Exhausted
                ? allocatable
                : Runtime.getRuntime().freeMemory();
        MemoryLimitException failure = new MemoryLimitException(
                "the block at offset " + Wording.number(block.position()) + " needs up to " + Wording.need(needed)
                        + " to decode, and the heap cannot spare that; give the JVM a larger one (-Xmx)",
                needed,
                limit);
        failure.initCause(cause);
        return failure;
    }
}
