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

    private final boolean splits;
    private final MemoryBudget budget;
    private final NumberList runs;
    private final NumberList lengths;

    /** Distances, until the block is finished. */
    private final NumberList offsets;

    private final SplitPart splitLiterals;
    private final SplitPart splitOffsets;
    private final ByteHistogram histogram = new ByteHistogram();
    private byte[] tokens = Buffers.EMPTY;
    private int[] distances;
    private int count;
    private byte[] literals = Buffers.EMPTY;

    /** The byte before each literal, if parts are split. */
    private byte[] contexts = Buffers.EMPTY;

    private int literalCount;
    private byte[] window = Buffers.EMPTY;
    private int start;
    private int end;

    /** The first byte that no sequence covers yet. */
    private int covered;

    /** If it {@code splits}, literals and offsets are coded by their contexts where they are many. */
    Sequences(boolean splits, MemoryBudget budget) {
        this.splits = splits;
        this.budget = budget;
        this.runs = new NumberList(Buckets.EXTENSIONS, budget);
        this.lengths = new NumberList(Buckets.EXTENSIONS, budget);
        this.offsets = new NumberList(Buckets.OFFSETS, budget);
        this.splitLiterals = SplitPart.ofLiterals(budget);
        this.splitOffsets = SplitPart.ofOffsets(budget);
        this.distances = offsets.numbers();
    }

    static long memoryNeeded(int maxBlockLength) {
        int maxCount = maxBlockLength / Tokens.MIN_MATCH;
        long literalsAndTokens = 6L * (maxBlockLength + WideCopy.OVERRUN);
        return literalsAndTokens
                + NumberList.memoryToWrite(maxCount + maxCount / 2)
                + 2 * NumberList.memoryToWrite(maxBlockLength / Tokens.LONG_RUN)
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
        literals = budget.atLeast(literals, end - start + Long.BYTES);
        if (splits) {
            contexts = budget.atLeast(contexts, end - start + Long.BYTES + 1);
        }
    }

    /** Adds a match at or after the end of the last. The bytes between them are literals. */
    void add(int at, int length, int distance) {
        int run = at - covered;
        addLiterals(run);
        if (run >= Tokens.LONG_RUN) {
            runs.add(run - Tokens.LONG_RUN);
        }
        if (length >= Tokens.LONG_MATCH) {
            lengths.add(length - Tokens.LONG_MATCH);
        }
        if (count == tokens.length) {
            grow();
        }
        tokens[count] = (byte) Tokens.of(run, length);
        distances[count++] = distance;
        covered = at + length;
    }

    private void addLiterals(int run) {
        WideCopy.literals(window, covered, literals, literalCount, run);
        if (splits) {
            contexts[literalCount] = covered == start ? 0 : window[covered - 1];
            WideCopy.literals(window, covered, contexts, literalCount + 1, run);
        }
        literalCount += run;
    }

    /** Starts with room for a sequence every eight bytes, which most blocks stay within. */
    private void grow() {
        int capacity = Math.max(count + count / 2, (end - start) / 8) + 4;
        tokens = budget.grow(tokens, capacity);
        offsets.resize(capacity);
        distances = offsets.numbers();
    }

    /** Takes the rest of the block as literals, and returns the most bytes that {@link #write} puts. */
    int finish() {
        addLiterals(end - covered);
        Offsets.fromDistances(distances, count);
        offsets.resize(count);
        return Varint.length(header())
                + Varint.length(literalCount)
                + PartWriter.maxLength(literalCount)
                + PartWriter.maxLength(count)
                + runs.split()
                + lengths.split()
                + offsets.split()
                + (splitsLiterals() ? SplitPart.MAX_OVERHEAD : 0)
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
        out.putNumber(header());
        out.putNumber(literalCount);
        if (splitsLiterals()) {
            splitLiterals.write(out, codecs, literals, contexts, literalCount);
        } else {
            out.putPart(codecs.get(Slots.LITERALS), literals, 0, literalCount);
        }
        out.putPart(codecs.get(Slots.TOKENS), tokens, 0, count);
        runs.write(out, codecs.get(Slots.RUNS));
        lengths.write(out, codecs.get(Slots.LENGTHS));
        if (splitsOffsets()) {
            splitOffsets.write(out, codecs, offsets.buckets(), tokens, count);
            offsets.writeLowBits(out);
        } else {
            offsets.write(out, codecs.get(Slots.OFFSETS));
        }
    }

    private int header() {
        return count << LzDecoder.FLAG_BITS
                | (splitsLiterals() ? LzDecoder.SPLIT_LITERALS : 0)
                | (splitsOffsets() ? LzDecoder.SPLIT_OFFSETS : 0);
    }

    private boolean splitsLiterals() {
        return splits && literalCount >= SPLIT_FROM;
    }

    private boolean splitsOffsets() {
        return splits && count >= SPLIT_FROM;
    }
}
