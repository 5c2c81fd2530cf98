package entropio.internal.message.small;

/** Predicts a byte from an earlier passage of the same message, and keeps to that passage through misses. */
final class Echo {
    static final int MIN_LENGTH = 4;

    private static final int MAX_LENGTH = TallyTable.MAX_COUNT;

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

    /** The predicted byte, or 0 if there is none. */
    int prediction() {
        return source == 0 ? 0 : message[start + source] & 0xFF;
    }

    /** How far the prediction can be trusted, as a {@linkplain Weights#state(int, int) tally's state}. */
    int state() {
        return Weights.state(length, Integer.bitCount(misses));
    }

    /** Moves on, when the message's first {@code known} bytes are in place, and end in {@code lastFour}. */
    void advance(int known, long lastFour) {
        if (source > 0) {
            int hit = ByteMasks.ifEqual(prediction(), (int) lastFour & 0xFF);
            misses = (2 * misses + 1 + hit) & 0xFF;
            length = Math.min(MAX_LENGTH, length + 1) & hit;
            source++;
        }
        int slot = (int) ((lastFour * MessageContexts.MULTIPLIER) >>> shift);
        int candidate = lastSeen[slot];
        lastSeen[slot] = known;
        if (candidate >= MIN_LENGTH && candidate != source && length < MAX_LENGTH) {
            consider(candidate, known);
        }
    }

    private void consider(int candidate, int known) {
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
