package entropio.internal.codec.mixing;

import static entropio.internal.bits.Branchless.ifBelow;
import static entropio.internal.bits.Branchless.maskIfBelow;

import entropio.internal.bits.Unaligned;
import entropio.internal.memory.MemoryBudget;
import java.util.Arrays;

/**
 * Bit histories by hashed context. A cache line holds two slots, each a 32-bit tag and the histories of one group of
 * tree nodes. The tag alone picks the line, in ascending order, so the table can grow without losing a slot. In a full
 * line a newcomer replaces the slot that has seen less.
 */
final class SlotTable {
    static final int LINE_BYTES = 64;
    static final int STATES = 28;

    private static final int WAYS = 2;
    private static final int TAG_BYTES = Integer.BYTES;
    private static final int SLOT_BYTES = TAG_BYTES + STATES;
    private static final int LEAST_LINES = 4096;

    /** With the 16-byte header of an array, this aligns the lines where the collector aligns large arrays. */
    private static final int PADDING = 48;

    /** One claim in this many takes the slot that has seen more, so that stale slots cannot hold a line for ever. */
    private static final int CONTRARY_CLAIM_PERIOD = 16;

    /** While no more slots than this were claimed, a reset wipes just those. */
    private static final int LISTED_CLAIMS = 512;

    private final MemoryBudget budget;
    private final int firstLines;
    private final int maxLines;

    /** May be longer than the lines in use, after a reset. What lies beyond them is garbage. */
    private byte[] bytes = {};

    private int lines;

    /** How many times a tag was not found. */
    private long claims;

    /** The slots that the first claims took. */
    private final int[] claimed = new int[LISTED_CLAIMS];

    /** The table is of no use until {@link #reset} or {@link #copyFrom}. */
    SlotTable(int maxLines, MemoryBudget budget) {
        this.budget = budget;
        this.firstLines = MemoryPlan.firstSize(maxLines, LEAST_LINES);
        this.maxLines = maxLines;
    }

    void reset() {
        lines = firstLines;
        if (bytes.length < start(lines)) {
            bytes = budget.grow(bytes, start(lines));
        } else if (claims <= LISTED_CLAIMS) {
            for (int i = 0; i < claims; i++) {
                blank(claimed[i], 0);
            }
        } else {
            Arrays.fill(bytes, 0, start(lines), (byte) 0);
        }
        claims = 0;
    }

    void copyFrom(SlotTable other) {
        lines = other.lines;
        claims = other.claims;
        if (bytes.length < start(lines)) {
            bytes = budget.grow(bytes, start(lines));
        }
        System.arraycopy(other.bytes, 0, bytes, 0, start(lines));
        System.arraycopy(other.claimed, 0, claimed, 0, LISTED_CLAIMS);
    }

    int lines() {
        return lines;
    }

    /** The array that {@link #find} indexes, until the table next grows. */
    byte[] states() {
        return bytes;
    }

    /** Loads a byte of the line that {@link #find} will search. */
    int touch(int tag) {
        return bytes[lineOf(tag)];
    }

    /** Where the histories of a tag start; all empty if the tag is new. Tag 0 marks a free slot and is not allowed. */
    int find(int tag) {
        int line = lineOf(tag);
        // At most one slot matches. Arithmetic picks it, because a branch could not be predicted.
        int slot = line + (SLOT_BYTES & equalMask(Unaligned.getIntLE(bytes, line + SLOT_BYTES), tag));
        return (Unaligned.getIntLE(bytes, slot) == tag ? slot : claim(line, tag)) + TAG_BYTES;
    }

    private static int equalMask(int a, int b) {
        return (int) maskIfBelow(Integer.toUnsignedLong(a ^ b), 1L);
    }

    private int claim(int line, int tag) {
        // Every visit updates a slot's first history, so that tells how much the slot has seen.
        int left = bytes[line + TAG_BYTES] & 0xFF;
        int right = bytes[line + SLOT_BYTES + TAG_BYTES] & 0xFF;
        int slot = line + ifBelow(right, left, SLOT_BYTES);
        claims++;
        if (claims % CONTRARY_CLAIM_PERIOD == 0 && left != 0 && right != 0) {
            slot = line + SLOT_BYTES - (slot - line);
        }
        if (claims <= LISTED_CLAIMS) {
            claimed[(int) claims - 1] = slot;
        }
        blank(slot, tag);
        return slot;
    }

    /** Gives a slot a tag and empty histories. */
    private void blank(int slot, int tag) {
        Unaligned.putLongLE(bytes, slot, Integer.toUnsignedLong(tag));
        Unaligned.putLongLE(bytes, slot + Long.BYTES, 0);
        Unaligned.putLongLE(bytes, slot + 2 * Long.BYTES, 0);
        Unaligned.putLongLE(bytes, slot + 3 * Long.BYTES, 0);
    }

    /** Quadruples the table once the claims would fill half of it, if memory allows. */
    void growIfCrowded() {
        if (claims < lines || 4 * lines > maxLines) {
            return;
        }
        byte[] old = bytes;
        int oldLines = lines;
        lines *= 4;
        if (old.length < start(lines)) {
            budget.claim(start(lines));
            bytes = new byte[start(lines)];
        }
        // Line n spreads over lines 4n to 4n + 3, so going downwards is safe within one array.
        byte[] moving = new byte[LINE_BYTES];
        for (int line = oldLines - 1; line >= 0; line--) {
            System.arraycopy(old, start(line), moving, 0, LINE_BYTES);
            if (old == bytes) {
                Arrays.fill(bytes, start(4 * line), start(4 * line + 4), (byte) 0);
            }
            spread(moving);
        }
        if (old != bytes) {
            budget.release(old.length);
        }
    }

    private void spread(byte[] line) {
        for (int from = 0; from < WAYS * SLOT_BYTES; from += SLOT_BYTES) {
            int tag = Unaligned.getIntLE(line, from);
            if (tag != 0) {
                int to = lineOf(tag);
                while (Unaligned.getIntLE(bytes, to) != 0) {
                    to += SLOT_BYTES;
                }
                System.arraycopy(line, from, bytes, to, SLOT_BYTES);
            }
        }
    }

    private int lineOf(int tag) {
        return start(Hash.scale(tag, lines));
    }

    private static int start(int line) {
        return PADDING + line * LINE_BYTES;
    }
}
