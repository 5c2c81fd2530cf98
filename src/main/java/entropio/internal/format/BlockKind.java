package entropio.internal.format;

/** What a record holds: the low two bits of its tag. */
public enum BlockKind {
    /** The end mark, which holds no data. */
    END(0),
    /** A codec's payload. */
    CODED(1),
    /** Stored bytes that the encoder's model learned from, so the decoder's must too. */
    LEARNED(2),
    /** Stored bytes that the model never saw. */
    UNSEEN(3);

    private static final BlockKind[] BY_CODE = values();

    private final int code;

    BlockKind(int code) {
        this.code = code;
    }

    public static BlockKind ofTag(long tag) {
        return BY_CODE[(int) tag & 3];
    }

    public long tag(int length) {
        return (long) length << 2 | code;
    }

    /** A stored block states only its number of escapes, which is nearly always one byte. */
    public int extra(int length, int payloadLength) {
        return this == CODED ? payloadLength : payloadLength - length;
    }
}
