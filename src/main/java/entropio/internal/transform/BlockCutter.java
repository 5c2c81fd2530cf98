package entropio.internal.transform;

import entropio.internal.format.Descriptor;
import entropio.internal.transform.delta.layout.BlockSurvey;
import entropio.internal.transform.delta.layout.Stretch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ends a block early where numbers begin or end, as at the files of a tar, so that each side gets the method that suits
 * it. Only the writer runs it, so it is no part of the format. Serves one thread at a time.
 */
public final class BlockCutter {
    /** Fewer numbers than this are not worth a block's header and tables. */
    private static final int MIN_NUMBERS = 6 << 10;

    /** The same in independent mode, where each cut also costs all that a model has learned. */
    private static final int MIN_NUMBERS_ALONE = 64 << 10;

    /** Other bytes gain more from their own method, so fewer are worth it. */
    private static final int MIN_OTHERS = 2 << 10;

    /** No block is cut to less than one part in so many, since the rest is moved each time. */
    private static final int MAX_PIECES = 64;

    private static final int PROBES = 2;

    private final int minNumbers;
    private @Nullable BlockSurvey survey;

    /** What the last survey found, and where in all the data it began. */
    private List<Stretch> stretches = List.of();

    private long surveyed;

    public BlockCutter(Descriptor member) {
        this.minNumbers = member.independent() ? MIN_NUMBERS_ALONE : MIN_NUMBERS;
    }

    /** Whether the member has delta, and a better way than delta's with other bytes. */
    public static boolean isOfUse(Descriptor member) {
        return member.hasDelta() && (member.hasLz() || member.codec().findsRepeats());
    }

    /** How many of these bytes, at least one, should make the next block. */
    public int blockLength(byte[] data, int offset, int length, long dataOffset) {
        if (dataOffset == 0) {
            survey = null;
            stretches = List.of();
        }
        if (length < minNumbers + MIN_OTHERS) {
            return length;
        }
        int known = nextCut(dataOffset, length);
        if (known < length) {
            return known;
        }
        if (survey == null) {
            survey = new BlockSurvey(null, PROBES);
        }
        stretches = survey.survey(data, offset, length, dataOffset);
        surveyed = dataOffset;
        return nextCut(dataOffset, length);
    }

    /** By the last survey, which thus serves all its cuts; {@code length} if it has no more. */
    private int nextCut(long dataOffset, int length) {
        boolean hasNumbers = false;
        for (Stretch stretch : stretches) {
            long start = surveyed + stretch.offset() - dataOffset;
            boolean isSignal = stretch.isClearlyNumbers() && stretch.length() >= minNumbers;
            boolean isOther = stretch.layout() == null && stretch.length() >= MIN_OTHERS;
            boolean changes = hasNumbers ? isOther : isSignal && start >= MIN_OTHERS;
            if (changes && start >= length / MAX_PIECES) {
                return (int) Math.min(start, length);
            }
            hasNumbers |= isSignal && start >= 0;
        }
        return length;
    }
}
