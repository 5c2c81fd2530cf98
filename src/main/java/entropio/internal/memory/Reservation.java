package entropio.internal.memory;

/** The claim of tables that only ever grow: the greatest size that they have been asked for. Serves one thread. */
public final class Reservation {
    private final MemoryBudget budget;
    private long claimed;

    public Reservation(MemoryBudget budget) {
        this.budget = budget;
    }

    /** Claims as much of {@code bytes} as has not been claimed yet. */
    public void growTo(long bytes) {
        if (bytes > claimed) {
            budget.claim(bytes - claimed);
            claimed = bytes;
        }
    }
}
