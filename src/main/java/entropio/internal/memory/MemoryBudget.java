package entropio.internal.memory;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The bytes that a coder holds, under a bound. They are claimed before they are allocated, so the bound is met with an
 * exception rather than with a full heap. Safe for many threads.
 */
public final class MemoryBudget {
    /** A claim that would pass the bound. Whatever was being grown is of no further use. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final long needed;
        private final long bound;

        private Exhausted(long needed, long bound) {
            super(needed + " bytes are needed, and " + bound + " allowed");
            this.needed = needed;
            this.bound = bound;
        }

        public long needed() {
            return needed;
        }

        public long bound() {
            return bound;
        }
    }

    private final @Nullable MemoryBudget whole;
    private final long bound;
    private final AtomicLong held = new AtomicLong();

    private MemoryBudget(@Nullable MemoryBudget whole, long bound) {
        this.whole = whole;
        this.bound = bound;
    }

    public static MemoryBudget of(long bound) {
        return new MemoryBudget(null, bound);
    }

    /** Counts, and never refuses. */
    public static MemoryBudget unbounded() {
        return of(Long.MAX_VALUE);
    }

    /** A budget whose claims also count here, so that one holder's bytes can be told and given back together. */
    public MemoryBudget share() {
        return new MemoryBudget(this, Long.MAX_VALUE);
    }

    public long held() {
        return held.get();
    }

    /** The largest claim that would succeed now. */
    public long room() {
        return Math.min(bound - held(), whole == null ? Long.MAX_VALUE : whole.room());
    }

    public void claim(long bytes) {
        if (whole != null) {
            whole.claim(bytes);
        }
        long total = held.addAndGet(bytes);
        if (total > bound) {
            release(bytes);
            throw new Exhausted(total, bound);
        }
    }

    public void release(long bytes) {
        held.addAndGet(-bytes);
        if (whole != null) {
            whole.release(bytes);
        }
    }

    /** As {@link Arrays#copyOf}, for an array that was claimed here or is empty. Both count while it is copied. */
    public byte[] grow(byte[] old, int length) {
        claim(length);
        byte[] grown = Arrays.copyOf(old, length);
        release(old.length);
        return grown;
    }

    /** {@code old} if it is long enough; or else a blank array in its place, with an eighth to spare. */
    public byte[] atLeast(byte[] old, int length) {
        if (old.length >= length) {
            return old;
        }
        int grown = length + length / 8;
        claim(grown - old.length);
        return new byte[grown];
    }

    /** As {@link #grow(byte[], int)}. */
    public int[] grow(int[] old, int length) {
        claim((long) Integer.BYTES * length);
        int[] grown = Arrays.copyOf(old, length);
        release((long) Integer.BYTES * old.length);
        return grown;
    }

    /** As {@link #grow(byte[], int)}. */
    public long[] grow(long[] old, int length) {
        claim((long) Long.BYTES * length);
        long[] grown = Arrays.copyOf(old, length);
        release((long) Long.BYTES * old.length);
        return grown;
    }
}
