package entropio.internal.transform.lz;

import entropio.internal.bits.ByteHistogram;
import entropio.internal.bits.Log2;
import entropio.internal.bits.Varint;
import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.parts.PartCodecs;
import entropio.internal.transform.parts.PartWriter;

/** Gathers a parser's matches into the parts of a block, and writes them as docs/format/lz.md says. */
final class Sequences {
    /** With fewer bytes in a part, splitting it costs more than it saves. */
    private static final int SPLIT_FROM = 1024;

    /** About what a codec spends on each distinct value of a part, in a table or by learning. */
    private static final long BITS_PER_DISTINCT_VALUE = 4;

    /** A queued match is its start, its length and its distance. */
    private static final int FIELDS = 3;

    /** How many matches may wait. */
    static final int MAX_QUEUED = 256;

    private static final int QUEUE_LENGTH = MAX_QUEUED * FIELDS;

    /** Matches wait here, so that neither the parser's loop nor those that take them apart run out of registers. */
    private final int[] queue = new int[QUEUE_LENGTH];

    private int queued;

    private final Splitting splitting;
    private final MemoryBudget budget;
    private final NumberList runs;
    private final NumberList lengths;

    /** Distances, until the block is finished. */
    private final NumberList offsets;

    private final SplitPart splitLiterals;
    private final SplitPart splitOffsets;
    private final ByteHistogram histogram = new ByteHistogram();
    private byte[] tokens = Buffers.EMPTY;
    private int count;
    private byte[] literals = Buffers.EMPTY;

    /** The byte before each literal, if parts are split. */
    private byte[] contexts = Buffers.EMPTY;

    private int literalCount;
    private byte[] window = Buffers.EMPTY;
    private int start;
    private int end;

    /** The first byte that no drained sequence covers. */
    private int covered;

    Sequences(Splitting splitting, MemoryBudget budget) {
        this.splitting = splitting;
        this.budget = budget;
        this.runs = new NumberList(Buckets.EXTENSIONS, budget);
        this.lengths = new NumberList(Buckets.EXTENSIONS, budget);
        this.offsets = new NumberList(Buckets.OFFSETS, budget);
        this.splitLiterals = SplitPart.ofLiterals(budget);
        this.splitOffsets = SplitPart.ofOffsets(budget);
    }

    static long memoryNeeded(int maxBlockLength) {
        int maxCount = maxBlockLength / Tokens.MIN_MATCH;
        long literalsAndTokens = 6L * (maxBlockLength + WideCopy.OVERRUN);
        return literalsAndTokens
                + NumberList.memoryToWrite(maxCount + maxCount / 2)
                + NumberList.memoryToWrite(maxBlockLength / (Tokens.LONG_RUN + Tokens.MIN_MATCH))
                + NumberList.memoryToWrite(maxBlockLength / Tokens.LONG_MATCH)
                + ByteHistogram.MEMORY;
    }

    void start(byte[] window, int start, int end) {
        this.window = window;
        this.start = start;
        this.end = end;
        covered = start;
        count = 0;
        literalCount = 0;
        runs.clear();
        lengths.clear();
        literals = budget.atLeast(literals, end - start + WideCopy.OVERRUN);
        if (splitting.literals()) {
            contexts = budget.atLeast(contexts, end - start + WideCopy.OVERRUN);
        }
    }

    /** Adds a match at or after the end of the last. The bytes between them are literals. */
    void add(int at, int length, int distance) {
        enqueue(at, length, distance);
        if (queued == QUEUE_LENGTH) {
            drain();
        }
    }

    /** As {@link #add}, for a loop that must make no call. It must {@link #drain} at least every {@link #MAX_QUEUED}. */
    void enqueue(int at, int length, int distance) {
        int[] queue = this.queue;
        int next = queued;
        queue[next + 2] = distance;
        queue[next + 1] = length;
        queue[next] = at;
        queued = next + FIELDS;
    }

    /** The first byte after the last drained match, or else the block's first. */
    int covered() {
        return covered;
    }

    /** The distance of the block's last drained match. */
    int latestDistance() {
        return count > 0 ? offsets.numbers()[count - 1] : Offsets.FIRST;
    }

    /** Takes the waiting matches apart. */
    void drain() {
        int more = queued / FIELDS;
        if (count + more > tokens.length) {
            grow(count + more);
        }
        if (splitting.literals()) {
            drainContexts();
        }
        runs.makeRoom(more);
        lengths.makeRoom(more);
        drainParts(more);
        count += more;
        queued = 0;
    }

    private void drainContexts() {
        int from = covered;
        int to = literalCount;
        for (int i = 0; i < queued; i += FIELDS) {
            addContexts(from, to, queue[i] - from);
            to += queue[i] - from;
            from = queue[i] + queue[i + 1];
        }
    }

    private void addContexts(int from, int to, int run) {
        contexts[to] = from == start ? 0 : window[from - 1];
        WideCopy.literals(window, from, contexts, to + 1, run);
    }

    /** Most runs are one word, whatever their exact length. */
    private void drainParts(int more) {
        int[] queue = this.queue;
        byte[] window = this.window;
        byte[] literals = this.literals;
        byte[] tokens = this.tokens;
        int[] distances = offsets.numbers();
        int first = count;
        int from = covered;
        int to = literalCount;
        for (int i = 0; i < more; i++) {
            int run = queue[FIELDS * i] - from;
            int length = queue[FIELDS * i + 1];
            distances[first + i] = queue[FIELDS * i + 2];
            tokens[first + i] = (byte) Tokens.of(run, length);
            WideCopy.word(window, from, literals, to);
            if (run >= Tokens.LONG_RUN) {
                runs.add(run - Tokens.LONG_RUN);
                WideCopy.literals(window, from, literals, to, run);
            }
            if (length >= Tokens.LONG_MATCH) {
                lengths.add(length - Tokens.LONG_MATCH);
            }
            to += run;
            from += run + length;
        }
        covered = from;
        literalCount = to;
    }

    /** Starts with room for a sequence every eight bytes, which most blocks stay within. */
    private void grow(int needed) {
        int capacity = Math.max(Math.max(needed, count + count / 2), (end - start) / 8);
        tokens = budget.grow(tokens, capacity);
        offsets.resize(capacity);
    }

    /** Takes the rest of the block as literals, and returns the most bytes that {@link #write} puts. */
    int finish() {
        drain();
        WideCopy.literals(window, covered, literals, literalCount, end - covered);
        if (splitting.literals()) {
            addContexts(covered, literalCount, end - covered);
        }
        literalCount += end - covered;
        Offsets.fromDistances(offsets.numbers(), count);
        offsets.resize(count);
        return Varint.length(header(true))
                + Varint.length(literalCount)
                + PartWriter.maxLength(literalCount)
                + PartWriter.maxLength(count)
                + runs.split()
                + lengths.split()
                + offsets.split()
                + (maySplitLiterals() ? SplitPart.MAX_OVERHEAD : 0)
                + (splitsOffsets() ? SplitPart.MAX_OVERHEAD : 0);
    }

    int matchedBytes() {
        return end - start - literalCount;
    }

    int estimatedLength() {
        return estimate(literals, literalCount)
                + estimate(tokens, count)
                + estimate(runs)
                + estimate(lengths)
                + estimate(offsets);
    }

    private int estimate(NumberList list) {
        return estimate(list.buckets(), list.count()) + list.lowBytes();
    }

    private int estimate(byte[] part, int length) {
        if (length == 0) {
            return 0;
        }
        int[] counts = histogram.count(part, 0, length);
        long bits = Log2.entropy(counts, length);
        for (int occurrences : counts) {
            bits += Integer.signum(occurrences) * BITS_PER_DISTINCT_VALUE;
        }
        return PartWriter.maxLength((int) Math.min(length, bits / Byte.SIZE + 1));
    }

    void write(PartWriter out, PartCodecs codecs) {
        boolean splitsLiterals = maySplitLiterals() && splittingLiteralsPays();
        out.putNumber(header(splitsLiterals));
        out.putNumber(literalCount);
        if (splitsLiterals) {
            splitLiterals.write(out, codecs);
        } else {
            out.putPart(codecs.get(Slots.LITERALS), literals, 0, literalCount);
        }
        out.putPart(codecs.get(Slots.TOKENS), tokens, 0, count);
        runs.write(out, codecs.get(Slots.RUNS));
        lengths.write(out, codecs.get(Slots.LENGTHS));
        if (splitsOffsets()) {
            splitOffsets.sort(offsets.buckets(), tokens, count);
            splitOffsets.write(out, codecs);
            offsets.writeLowBits(out);
        } else {
            offsets.write(out, codecs.get(Slots.OFFSETS));
        }
    }

    private int header(boolean splitsLiterals) {
        return count << LzDecoder.FLAG_BITS
                | (splitsLiterals ? LzDecoder.SPLIT_LITERALS : 0)
                | (splitsOffsets() ? LzDecoder.SPLIT_OFFSETS : 0);
    }

    /** Sorts them, and weighs the gain against the time that they add to each step of reading. */
    private boolean splittingLiteralsPays() {
        splitLiterals.sort(literals, contexts, literalCount);
        long whole = Log2.entropy(histogram.count(literals, 0, literalCount), literalCount);
        return (whole - splitLiterals.entropy(histogram)) * splitting.stepsPerSavedBit() >= count + literalCount;
    }

    private boolean maySplitLiterals() {
        return splitting.literals() && literalCount >= SPLIT_FROM;
    }

    private boolean splitsOffsets() {
        return splitting.offsets() && count >= SPLIT_FROM;
    }
}
