package entropio.internal.transform;

/** Says for {@link MethodChooser} whether a block is best written as numbers, with as little work as will tell. */
final class NumbersJudge {
    static final int MEMORY = RepeatSampler.MEMORY;

    /** After a clear win, up to so many bytes of like numbers are written without a search for matches. */
    private static final int UNCONTESTED_BYTES = 2 << 20;

    /** Unless over one part in so many is not numbers: text is planned at much the same price as sound. */
    private static final int PLAIN_SHARE = 32;

    /** Up to this effort, auto seeks no numbers in a member's first block if it is short: that would double its time. */
    private static final int HASTY_EFFORT = 3;

    private static final int SHORT_MEMBER = 4 << 10;

    private final TransformEncoder transform;
    private final boolean isHasty;

    /** Has seen the blocks that were written as numbers. */
    private final RepeatSampler sampler = new RepeatSampler();

    /** The block's length as numbers, from a sample and simple predictors. */
    private int planned;

    /** How many more bytes may win without a contest, and the planned share, in 256ths, of the block that earned it. */
    private int uncontested;

    private int winningShare;

    NumbersJudge(TransformEncoder transform) {
        this.transform = transform;
        this.isHasty = transform.settings().lz() && transform.settings().effort() <= HASTY_EFFORT;
    }

    void reset() {
        sampler.reset();
        uncontested = 0;
    }

    /** Begins with a block, and says whether it holds any numbers. The other methods take the same block. */
    boolean look(byte[] data, int offset, int length, long dataOffset) {
        boolean isSkipped = isHasty && dataOffset == 0 && length < SHORT_MEMBER;
        planned = isSkipped ? length : transform.delta().plan(data, offset, length, dataOffset);
        uncontested = planned < length ? uncontested : 0;
        return planned < length;
    }

    /** Whether the block repeats numbers that were predicted, which no model of bytes has seen. */
    boolean repeatsNumbers(byte[] data, int offset, int length) {
        return sampler.hasSeenPartOf(data, offset, length);
    }

    /** Whether it goes on as a block that won clearly. */
    boolean winsUncontested(byte[] data, int offset, int length) {
        boolean isAlike = 2 * plannedShare(length) > winningShare && plannedShare(length) < 2 * winningShare;
        boolean isMixed = transform.delta().plainBytes() > length / PLAIN_SHARE;
        if (uncontested < length || !isAlike || isMixed || repeatsNumbers(data, offset, length)) {
            uncontested = 0;
            return false;
        }
        uncontested -= length;
        sampler.add(data, offset, length);
        return true;
    }

    /** Fitted predictors seldom save half of what was planned, and the quick ones mostly far less. */
    boolean mayBeat(long rival) {
        return planned < rival + (isHasty ? rival / 8 : rival);
    }

    /** Whether it is shorter as numbers than {@code rival} bytes. */
    boolean beats(long rival, byte[] data, int offset, int length) {
        int measured = mayBeat(rival) ? transform.delta().measure(data, offset, length) : Integer.MAX_VALUE;
        if (measured >= rival) {
            return false;
        }
        if (measured < rival - rival / 8) {
            uncontested = (int) Math.min(UNCONTESTED_BYTES, 8L * length);
            winningShare = plannedShare(length);
        }
        sampler.add(data, offset, length);
        return true;
    }

    private int plannedShare(int length) {
        return (int) (256L * planned / length);
    }
}
