package entropio.internal.message.small;

/** Predicts a byte from an earlier passage of the same message, and keeps to that passage through a few misses. */
final class Echo {
    /** {@link #state} is below this. */
    static final int STATES = 22;

    private static final int MIN_LENGTH = 3;
    private static final int MAX_LENGTH = 16;

    private final byte[] message;
    private final int start;
    private final int[] lastSeen;
    private final int shift;

    /** The place of the predicted byte, counted from the message's start; 0 if there is none. */
    private int source;

    /** How many bytes before the source agree with the latest, up to {@link #MAX_LENGTH}. */
    private int length;

    /** A one for each of the last eight predictions that failed. */
    private int misses;

    Echo(byte[] message, int start, int tableBits) {
        this.message = message;
        this.start = start;
        lastSeen = new int[1 << tableBits];
        shift = Long.SIZE - tableBits;
    }

    /** The predicted byte, or -1. */
    int prediction() {
        return source == 0 ? -1 : message[start + source] & 0xFF;
    }

    /** How far the prediction can be trusted; 0 if there is none. */
    int state() {
        return source == 0 ? 0 : 1 + 3 * Evidence.level(length) + Math.min(2, Integer.bitCount(misses));
    }

    /** Moves on, when the message's first {@code known} bytes are in place and {@code contexts} has seen them. */
    void advance(int known, MessageContexts contexts) {
        if (source > 0) {
            boolean hit = message[start + source] == message[start + known - 1];
            misses = (2 * misses + (hit ? 0 : 1)) & 0xFF;
            length = hit ? Math.min(MAX_LENGTH, length + 1) : 0;
            source++;
        }
        if (known >= MIN_LENGTH) {
            int slot = (int) ((contexts.last(MIN_LENGTH) * MessageContexts.MULTIPLIER) >>> shift);
            consider(lastSeen[slot], known);
            lastSeen[slot] = known;
        }
    }

    private void consider(int candidate, int known) {
        if (candidate == source || length == MAX_LENGTH) {
            return;
        }
        int agreed = 0;
        int most = Math.min(candidate, MAX_LENGTH);
        while (agreed < most && message[start + candidate - 1 - agreed] == message[start + known - 1 - agreed]) {
            agreed++;
        }
        if (agreed >= MIN_LENGTH && agreed > length) {
            source = candidate;
            length = agreed;
            misses = 0;
        }
    }
}
