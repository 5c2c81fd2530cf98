package entropio.internal.transform.lz;

import entropio.error.CorruptDataException;
import entropio.internal.codec.Learning;
import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.parts.PartCodecs;
import entropio.internal.transform.parts.PartReader;

/**
 * Reads what {@link LzEncoder} wrote, at any effort. All parts are decoded first, so that the loop that copies has
 * little else to do. An instance serves one thread at a time.
 */
public final class LzDecoder {
    /** A payload starts with its number of sequences, above these flags. */
    static final int FLAG_BITS = 2;

    static final int SPLIT_LITERALS = 1;
    static final int SPLIT_OFFSETS = 2;

    /**
     * Literals are decoded into the window, to end so far past their block. The copies gain on them by just the matches'
     * lengths, so they stay this far behind, which is as far as a copy overruns.
     */
    private static final int LITERALS_LEAD = 3 * Long.BYTES;

    private final SlidingWindow window;
    private final PartCodecs codecs;
    private final MemoryBudget budget;
    private final NumberList runs;
    private final NumberList lengths;
    private final NumberList offsets;
    private final SplitPart splitLiterals;
    private final SplitPart splitOffsets;
    private byte[] tokens = Buffers.EMPTY;

    /** The arguments are those of the encoder. */
    public LzDecoder(int windowLog, int maxBlockLength, PartCodecs codecs, MemoryBudget budget) {
        this.window = new SlidingWindow(windowLog, maxBlockLength, budget);
        this.codecs = codecs;
        this.budget = budget;
        this.runs = new NumberList(Buckets.EXTENSIONS, budget);
        this.lengths = new NumberList(Buckets.EXTENSIONS, budget);
        this.offsets = new NumberList(Buckets.OFFSETS, budget);
        this.splitLiterals = SplitPart.ofLiterals(budget);
        this.splitOffsets = SplitPart.ofOffsets(budget);
    }

    /** The most that an instance claims, whatever it reads. The codecs and the {@link PartReader} are not included. */
    public static long memoryNeeded(int windowLog, int maxBlockLength) {
        int maxCount = maxBlockLength / Tokens.MIN_MATCH;
        // Split literals, and tokens beside split offsets. Each array keeps its greatest length.
        long literalsAndTokens = NumberList.withSpare(maxBlockLength) + 2 * NumberList.withSpare(maxCount + Long.BYTES);
        return SlidingWindow.memoryNeeded(windowLog, maxBlockLength)
                + literalsAndTokens
                + NumberList.memoryToRead(maxCount)
                + NumberList.memoryToRead(maxBlockLength / (Tokens.LONG_RUN + Tokens.MIN_MATCH))
                + NumberList.memoryToRead(maxBlockLength / Tokens.LONG_MATCH);
    }

    /** The latest bytes. Any other method may move them, or replace the array. */
    public byte[] window() {
        return window.bytes();
    }

    /** Hints at how many bytes the next block and those after it hold, which may spare the window some growing. */
    public void expect(int bytesToCome) {
        window.expect(bytesToCome);
    }

    /** Takes in a block that was stored, or coded in another way. */
    public void remember(byte[] data, int offset, int length) {
        window.append(data, offset, length);
    }

    /** Makes a dictionary the first content of an empty window. */
    public void preload(byte[] dictionary) {
        window.append(dictionary, 0, dictionary.length);
    }

    /** Forgets the history, and keeps the arrays. The codecs are the caller's to reset. */
    public void reset() {
        window.restart(0);
    }

    /**
     * Decodes a block of {@code length >= 1} bytes, and returns where it starts in {@link #window}. Whether the payload
     * ends there is for the caller to check. After an exception, the instance is of no use until it is reset.
     */
    public int decode(PartReader in, int length) throws CorruptDataException {
        int header = in.getNumber(((length / Tokens.MIN_MATCH + 1) << FLAG_BITS) - 1, "the number of sequences");
        int count = header >>> FLAG_BITS;
        int literalCount = in.getNumber(length - Tokens.MIN_MATCH * count, "the number of literals");
        boolean literalsAreSplit = (header & SPLIT_LITERALS) != 0;
        boolean offsetsAreSplit = (header & SPLIT_OFFSETS) != 0;
        if ((literalsAreSplit || offsetsAreSplit) && codecs.learning() == Learning.CONTEXTS) {
            throw new CorruptDataException("a part is split, which its codec does not allow");
        }
        int start = window.extend(length);
        int firstLiteral = window.end() + LITERALS_LEAD - literalCount;
        if (literalsAreSplit) {
            splitLiterals.read(in, codecs, literalCount);
        } else {
            in.getPart(codecs.get(Slots.LITERALS), window.bytes(), firstLiteral, literalCount);
        }
        readLengths(in, count, literalCount, length - literalCount);
        readDistances(in, count, offsetsAreSplit);
        if (literalsAreSplit) {
            copyWithSplitLiterals(count, start);
        } else {
            copy(count, start, firstLiteral);
        }
        return start;
    }

    /** Reads tokens and extensions, and checks their sums, so that no copy can pass the literals' end or the block's. */
    private void readLengths(PartReader in, int count, int literalCount, int matchedBytes) throws CorruptDataException {
        tokens = budget.atLeast(tokens, count + Long.BYTES);
        in.getPart(codecs.get(Slots.TOKENS), tokens, 0, count);
        Tokens.Sums sums = Tokens.sum(tokens, count);
        requireSums(sums.runs() <= literalCount && sums.matchLengths() <= matchedBytes);
        runs.read(in, codecs.get(Slots.RUNS), sums.longRuns());
        lengths.read(in, codecs.get(Slots.LENGTHS), sums.longMatches());
        requireSums(sums.runs() + runs.sum() <= literalCount && sums.matchLengths() + lengths.sum() == matchedBytes);
    }

    private static void requireSums(boolean fit) throws CorruptDataException {
        if (!fit) {
            throw new CorruptDataException("its literals and matches do not add up to its length");
        }
    }

    private void readDistances(PartReader in, int count, boolean split) throws CorruptDataException {
        if (split) {
            splitOffsets.read(in, codecs, count);
            offsets.renew(count);
            byte[] buckets = offsets.buckets();
            for (int i = 0; i < count; i++) {
                buckets[i] = splitOffsets.take(tokens[i]);
            }
            offsets.readLowBits(in);
        } else {
            offsets.read(in, codecs.get(Slots.OFFSETS), count);
        }
        if (!Offsets.toDistances(offsets.numbers(), count, window.maxDistance())) {
            throw tooFar();
        }
    }

    /** Most sequences are one word of literals and three of match, whatever their exact lengths. */
    private void copy(int count, int start, int firstLiteral) throws CorruptDataException {
        byte[] out = window.bytes();
        byte[] tokens = this.tokens;
        int[] distances = offsets.numbers();
        int at = start;
        int literal = firstLiteral;
        for (int i = 0; i < count; i++) {
            int token = tokens[i] & 0xFF;
            int run = Tokens.run(token);
            WideCopy.word(out, literal, out, at);
            if (run == Tokens.LONG_RUN) {
                run += runs.next();
                WideCopy.literals(out, literal, out, at, run);
            }
            literal += run;
            at += run;
            at += copyMatch(out, at, distances[i], Tokens.matchLength(token));
        }
        System.arraycopy(out, literal, out, at, window.end() - at);
    }

    private void copyWithSplitLiterals(int count, int start) throws CorruptDataException {
        byte[] out = window.bytes();
        int[] distances = offsets.numbers();
        int at = start;
        for (int i = 0; i < count; i++) {
            int token = tokens[i] & 0xFF;
            int run = Tokens.run(token);
            if (run == Tokens.LONG_RUN) {
                run += runs.next();
            }
            takeLiterals(out, start, at, at + run);
            at += run;
            at += copyMatch(out, at, distances[i], Tokens.matchLength(token));
        }
        takeLiterals(out, start, at, window.end());
    }

    private void takeLiterals(byte[] out, int blockStart, int from, int to) throws CorruptDataException {
        if (from == to) {
            return;
        }
        byte previous = from == blockStart ? 0 : out[from - 1];
        for (int at = from; at < to; at++) {
            previous = splitLiterals.take(previous);
            out[at] = previous;
        }
    }

    /** Returns the match's whole length. */
    private int copyMatch(byte[] out, int at, int distance, int tokenLength) throws CorruptDataException {
        int from = at - distance;
        if (from < 0) {
            throw tooFar();
        }
        if (tokenLength == Tokens.LONG_MATCH || distance < Long.BYTES) {
            int length = tokenLength == Tokens.LONG_MATCH ? tokenLength + lengths.next() : tokenLength;
            WideCopy.match(out, at, distance, length);
            return length;
        }
        WideCopy.twoWords(out, from, at);
        WideCopy.word(out, from + 2 * Long.BYTES, out, at + 2 * Long.BYTES);
        if (tokenLength > 3 * Long.BYTES) {
            WideCopy.word(out, from + 3 * Long.BYTES, out, at + 3 * Long.BYTES);
        }
        return tokenLength;
    }

    private static CorruptDataException tooFar() {
        return new CorruptDataException("a match starts before the window does");
    }
}
