package entropio.internal.message.small;

/** What followed each context, in two hash tables of a fixed size: tallies of bytes, and counts of bits. */
final class ContextStatistics {
    private static final int MAX_BIT_COUNT = 255;

    private final long[] tallies;

    /** The ones in the high byte, and the zeros in the low. Contexts that collide share their counts. */
    private final char[] bitCounts;

    private final int shift;

    /** Makes room for {@code 2^bits} tallies, and twice as many counts of bits. */
    ContextStatistics(int bits) {
        tallies = new long[1 << bits];
        bitCounts = new char[2 << bits];
        shift = Long.SIZE - bits;
    }

    /** The context's tally, which is empty if there is none. */
    long tally(long hash) {
        int slot = (int) (hash >>> shift);
        long empty = Tally.empty(hash);
        long first = tallies[slot];
        long second = tallies[slot ^ 1];
        return Tally.ifSameCheck(first, empty, Tally.ifSameCheck(second, empty, empty));
    }

    /** Counts a byte. A new context evicts the lesser of its two slots. */
    void add(long hash, int value) {
        int slot = (int) (hash >>> shift);
        long tally = Tally.empty(hash);
        if (Tally.sameCheck(tallies[slot], tally)) {
            tally = tallies[slot];
        } else if (Tally.sameCheck(tallies[slot ^ 1], tally)) {
            slot ^= 1;
            tally = tallies[slot];
        } else if (total(slot ^ 1) < total(slot)) {
            slot ^= 1;
        }
        tallies[slot] = Tally.add(tally, value);
    }

    private int total(int slot) {
        return Tally.sum(Tally.counts(tallies[slot]));
    }

    /**
     * Where the next bit is counted. Those of one half of a byte lie together, so that they share a cache line.
     *
     * @param prefix a 1, and then the bits of the byte so far
     */
    int bitSlot(long hash, int prefix) {
        int lowBits = Math.max(0, 27 - Integer.numberOfLeadingZeros(prefix));
        int highHalf = prefix < 16 ? 0 : prefix >>> lowBits;
        int inHalf = prefix < 16 ? prefix : 1 << lowBits | (prefix & (1 << lowBits) - 1);
        return (int) ((hash + highHalf * MessageContexts.MULTIPLIER) >>> (shift - 1)) ^ inHalf;
    }

    int ones(int bitSlot) {
        return bitCounts[bitSlot] >>> Byte.SIZE;
    }

    int zeros(int bitSlot) {
        return bitCounts[bitSlot] & 0xFF;
    }

    void addBit(int bitSlot, int bit) {
        int counts = bitCounts[bitSlot];
        if ((counts >>> (Byte.SIZE * bit) & 0xFF) == MAX_BIT_COUNT) {
            counts = counts >>> 1 & 0x7F7F;
        }
        bitCounts[bitSlot] = (char) (counts + (1 << (Byte.SIZE * bit)));
    }
}
