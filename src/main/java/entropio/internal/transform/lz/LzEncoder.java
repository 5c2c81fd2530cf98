package entropio.internal.transform.lz;

import entropio.internal.codec.Learning;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.parts.PartCodecs;
import entropio.internal.transform.parts.PartWriter;

/**
 * Turns the blocks of a member into literals and matches, and those into parts for a codec. What it writes depends only
 * on its arguments and on the blocks since the last reset. An instance serves one thread at a time.
 */
public final class LzEncoder {
    public static final int MIN_EFFORT = 1;
    public static final int MAX_EFFORT = 9;
    public static final int MIN_WINDOW_LOG = 17;
    public static final int MAX_WINDOW_LOG = 24;

    /** How many slots of {@link PartCodecs} may be used. Slot 0 takes the literals. */
    public static final int SLOTS = Slots.ALL;

    private static final int MIN_HISTORY_LOG = 8;

    private final SlidingWindow window;
    private final Parser parser;
    private final Sequences sequences;
    private final PartCodecs codecs;

    /** The parser's index is sized for two to this power of bytes; 0 if it must be cleared before use. */
    private int historyLog;

    /**
     * @param effort from 1 to 9
     * @param windowLog matches reach back two to this power of bytes; from 17 to 24
     * @param codecs at least {@link #slots} of them
     */
    public LzEncoder(int effort, int windowLog, int maxBlockLength, PartCodecs codecs, MemoryBudget budget) {
        this.window = new SlidingWindow(windowLog, maxBlockLength, budget);
        Splitting splitting = codecs.learning() == Learning.CONTEXTS ? Splitting.NONE : Efforts.splitting(effort);
        this.parser = Efforts.parser(effort, window, splitting, budget);
        this.sequences = new Sequences(splitting, budget);
        this.codecs = codecs;
    }

    /** How many slots a codec needs, to write or to read. One that learns contexts itself needs few. */
    public static int slots(Learning learning) {
        return learning == Learning.CONTEXTS ? Slots.UNSPLIT : SLOTS;
    }

    /** The most that an instance claims. The codecs and the {@link PartWriter} are not included. */
    public static long memoryNeeded(int effort, int windowLog, int maxBlockLength) {
        return SlidingWindow.memoryNeeded(windowLog, maxBlockLength)
                + Sequences.memoryNeeded(maxBlockLength)
                + Efforts.memoryNeeded(effort);
    }

    /**
     * Adds a block of {@code length >= 1} bytes to the window, and finds its matches. It touches no codec, so the block
     * may still be sent in another way.
     *
     * @return the most bytes that {@link #write} puts
     */
    public int parse(byte[] data, int offset, int length) {
        int start = append(data, offset, length);
        sequences.start(window.bytes(), start, window.end());
        parser.parse(start, sequences);
        return sequences.finish();
    }

    /** How many bytes of the last parsed block lie in matches. */
    public int matchedBytes() {
        return sequences.matchedBytes();
    }

    /** About how many bytes {@link #write} puts with a codec of order 0. It counts the parts' bytes. */
    public int estimatedLength() {
        return sequences.estimatedLength();
    }

    /** Codes the last parsed block. */
    public void write(PartWriter out) {
        sequences.write(out, codecs);
    }

    /** Takes in a block without parsing it. Later blocks can still match long stretches of it. */
    public void remember(byte[] data, int offset, int length) {
        int start = append(data, offset, length);
        parser.index(start, window.end(), Parser.SPARSE_STRIDE);
    }

    /** Makes a dictionary the first content of an empty window. */
    public void preload(byte[] dictionary) {
        int length = Math.min(dictionary.length, window.maxDistance());
        int start = append(dictionary, dictionary.length - length, length);
        parser.index(start, window.end(), 1);
    }

    /** Forgets the history, and keeps the arrays. The codecs are the caller's to reset. */
    public void reset() {
        resetTo(0);
    }

    /** As {@link #reset}, with the count of bytes starting anywhere. */
    void resetTo(int position) {
        window.restart(position);
        historyLog = 0;
    }

    /** Adds to the window. An index that has become too small is made anew, at least four times as large. */
    private int append(byte[] data, int offset, int length) {
        int start = window.append(data, offset, length);
        if (historyLog < MAX_WINDOW_LOG && (historyLog == 0 || window.end() > 1 << historyLog)) {
            int needed = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, window.end()) - 1);
            int log = Math.max(MIN_HISTORY_LOG, Math.max(needed, historyLog + 2));
            // A member that has come this far is likely to go on, and indexing it again would no longer be cheap.
            historyLog = log > MIN_WINDOW_LOG ? MAX_WINDOW_LOG : log;
            parser.clear(historyLog);
            parser.index(0, start, 1);
        }
        return start;
    }
}
