package entropio.internal.codec.mixing;

import java.util.Arrays;

/** Guesses the length of fixed-size records: a byte value that recurs twice at one distance votes for it. */
final class RecordFinder {
    static final int MAX_LENGTH = 4095;

    private static final int FIRST_LENGTH = 4;
    private static final int MAX_VOTES = 500;

    private final int[] lastSeen = new int[256];
    private final int[] lastGap = new int[256];
    private final char[] votes = new char[MAX_LENGTH + 1];

    /** Counts bytes, and may wrap. */
    private int clock;

    private int length;

    /** Below {@code length}. */
    private int column;

    void reset() {
        Arrays.fill(lastSeen, 0);
        Arrays.fill(lastGap, 0);
        Arrays.fill(votes, (char) 0);
        clock = 0;
        length = FIRST_LENGTH;
        column = 0;
    }

    void copyFrom(RecordFinder other) {
        System.arraycopy(other.lastSeen, 0, lastSeen, 0, lastSeen.length);
        System.arraycopy(other.lastGap, 0, lastGap, 0, lastGap.length);
        System.arraycopy(other.votes, 0, votes, 0, votes.length);
        clock = other.clock;
        length = other.length;
        column = other.column;
    }

    int length() {
        return length;
    }

    int column() {
        return column;
    }

    void observe(int value) {
        clock++;
        column = column + 1 == length ? 0 : column + 1;
        int gap = clock - lastSeen[value];
        if (gap == lastGap[value] && gap > 1 && gap <= MAX_LENGTH) {
            voteFor(gap);
        }
        lastSeen[value] = clock;
        lastGap[value] = gap;
    }

    private void voteFor(int gap) {
        // A short gap more often repeats by chance.
        int count = votes[gap] + (gap > 8 ? 4 : gap > 3 ? 2 : 1);
        votes[gap] = (char) count;
        if (count > votes[length]) {
            length = gap;
            column = Integer.remainderUnsigned(clock, gap);
        }
        if (count > MAX_VOTES) {
            for (int i = 0; i < votes.length; i++) {
                votes[i] >>= 1;
            }
        }
    }
}
