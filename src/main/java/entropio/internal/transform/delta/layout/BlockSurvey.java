package entropio.internal.transform.delta.layout;

import static entropio.internal.transform.delta.layout.CheapestPath.soleCandidateOf;
import static entropio.internal.transform.delta.layout.SamplePricer.BIT;
import static entropio.internal.transform.delta.layout.SamplePricer.SAMPLE;
import static entropio.internal.transform.delta.layout.SamplePricer.bytesAt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a block into stretches, each of one layout or of none. It probes a few places for layouts, prices a sample of
 * each cell of the block under each of them, and takes the cheapest path through the cells. Serves one thread at a time.
 */
public final class BlockSurvey {
    /** An upper bound on the heap that an instance holds, for any block. */
    public static final int MEMORY = 512 << 10;

    /** A longer block is surveyed in pieces, so that each gets its share of probes. */
    private static final int PIECE = 512 << 10;

    /** As many probes as find all that more would. */
    static final int THOROUGH = 8;

    private static final int MIN_CELL = 2 << 10;
    private static final int CELLS = 64;

    /** A piece needs this many bytes for each probe after the first; more where few are allowed, since time counts there. */
    private static final int BYTES_PER_PROBE = 8 << 10;

    private static final int BYTES_PER_HASTY_PROBE = 64 << 10;
    private static final int HASTY = 3;

    private static final int TEXT_PRICE = 5 * BIT;
    private static final int NEGLIGIBLE_PRICE = BIT / 2;
    private static final int UNUSABLE = 16 * BIT;

    /** What a change of layout must save in one cell, and so make up for the luck of the samples. */
    private static final int CHANGE_PRICE = 3 * BIT / 2;

    /** About the bytes that a channel takes before its first value. */
    private static final int CHANNEL_OVERHEAD = 6;

    /** Each doubling of the channels adds a part in so many: fewer would gain more from fitted predictors. */
    private static final int DOUBLING_SHARE = 64;

    private static final int NEITHER = Integer.MAX_VALUE;

    private final @Nullable RecordLayout stated;
    private final int probes;
    private final LayoutProbe probe;
    private final SamplePricer pricer;

    /** The layout of the last numbers, which is the first guess for the next. */
    private @Nullable Grid last;

    /** If one candidate covered all of the last piece: 0 for no layout, or 1 for {@link #last}. */
    private int steadyCandidate;

    /** @param probes the most places of a block at which a layout is sought */
    public BlockSurvey(@Nullable RecordLayout stated, int probes) {
        this.stated = stated;
        this.probes = probes;
        FieldCost differences = new FieldCost();
        FittedCost fitted = new FittedCost();
        this.probe = new LayoutProbe(differences, fitted);
        this.pricer = new SamplePricer(differences, fitted);
        reset();
    }

    public void reset() {
        steadyCandidate = NEITHER;
        last = stated == null ? null : new Grid(stated, 0);
    }

    /** The stretches that cover a block, which lies at {@code dataOffset} in all the data. */
    public List<Stretch> survey(byte[] data, int offset, int length, long dataOffset) {
        List<Stretch> stretches = new ArrayList<>();
        for (int from = 0; from < length; from += PIECE) {
            new Piece(data, offset, dataOffset, from, Math.min(length, from + PIECE)).addTo(stretches);
        }
        return stretches;
    }

    /** Offsets are from the start of the block. Candidate 0 stands for no layout. */
    private final class Piece {
        private final byte[] data;
        private final int base;
        private final long dataOffset;
        private final int from;
        private final int to;
        private final int cells;

        /** Where each cell is priced. */
        private final int[] samples;

        private final boolean[] text;
        private final List<@Nullable Grid> candidates = new ArrayList<>();
        private final List<int[]> prices = new ArrayList<>();

        Piece(byte[] data, int base, long dataOffset, int from, int to) {
            this.data = data;
            this.base = base;
            this.dataOffset = dataOffset;
            this.from = from;
            this.to = to;
            this.cells = Math.max(1, Math.min(CELLS, (to - from) / MIN_CELL));
            this.samples = new int[cells];
            Arrays.setAll(samples, this::placeSample);
            this.text = new boolean[cells];
        }

        void addTo(List<Stretch> stretches) {
            boolean allText = stated == null;
            for (int cell = 0; stated == null && cell < cells; cell++) {
                text[cell] = TextFilter.isText(data, base + samples[cell], base + to);
                allText &= text[cell];
            }
            if (allText) {
                append(stretches, Stretch.ofBytes(from, to - from, bytesAt(TEXT_PRICE, to - from)));
                return;
            }
            addCandidate(null);
            if (last != null) {
                addCandidate(last);
            }
            probeForCandidates();
            int[] path = cheapestPath();
            int sole = soleCandidateOf(path);
            steadyCandidate = sole == 0 || sole == 1 ? sole : NEITHER;
            int start = from;
            for (int cell = 0, first = 0; cell < cells; cell++) {
                if (cell + 1 == cells || path[cell + 1] != path[cell]) {
                    int end = cell + 1 == cells ? to : boundary(cell, path[cell], path[cell + 1]);
                    int price = meanPrice(path[cell], first, cell + 1);
                    addStretch(stretches, candidates.get(path[cell]), start, end, price, meanPrice(0, first, cell + 1));
                    start = end;
                    first = cell + 1;
                }
            }
        }

        private int meanPrice(int candidate, int firstCell, int endCell) {
            return Arrays.stream(prices.get(candidate), firstCell, endCell).sum() / (endCell - firstCell);
        }

        /**
         * A quarter into the cell, so that a header at the very start is passed over. A silence there gives way to what
         * follows it before the next sample.
         */
        private int placeSample(int cell) {
            int cellLength = (to - from) / cells;
            int at = from + cell * cellLength + (cellLength < 4 * SAMPLE ? 0 : cellLength / 4);
            int end = Math.min(to, at + cellLength) - SAMPLE;
            int silence = SamplePricer.silence(data, base + at, base + end);
            return silence >= SAMPLE && at + silence < end ? at + silence : at;
        }

        /** Probes where the candidates so far do worst and, in a long piece, best: another layout may show in either. */
        private void probeForCandidates() {
            boolean[] done = text.clone();
            int allowed =
                    Math.min(probes, 1 + (to - from) / (probes <= HASTY ? BYTES_PER_HASTY_PROBE : BYTES_PER_PROBE));
            int rounds = probes < THOROUGH && goesOnAsBefore() ? 1 : allowed;
            for (int round = 0; round < rounds; round++) {
                int cell = extremeCell(done, round % 2 == 0 || allowed < probes);
                if (cell < 0) {
                    return;
                }
                int reach = cells / (2 * allowed);
                Arrays.fill(done, Math.max(0, cell - reach), Math.min(cells, cell + reach + 1), true);
                int at = samples[cell];
                Grid found = stated == null
                        ? probe.find(data, base + at, base + to, dataOffset + at)
                        : probe.place(stated, data, base + at, base + to, dataOffset + at);
                if (found != null && !candidates.contains(found)) {
                    int saved = leastPrice(cell) - price(found, at, prices.get(0)[cell]);
                    if (saved > 0) {
                        addCandidate(found);
                    }
                    if (saved > CHANGE_PRICE / 2) {
                        // A piece with two layouts may well have more, so a further find is not counted.
                        rounds = Math.min(THOROUGH, Math.max(allowed, round == 0 ? 0 : rounds + 1));
                    }
                }
            }
        }

        /** Whether the last piece's choice suits all of this one, and its two ends cost about the same. */
        private boolean goesOnAsBefore() {
            int end = Math.max(1, cells / 4);
            return soleCandidateOf(cheapestPath()) == steadyCandidate
                    && Math.abs(meanPrice(steadyCandidate, 0, end) - meanPrice(steadyCandidate, cells - end, cells))
                            < CHANGE_PRICE;
        }

        /** The dearest or the cheapest cell that has something to gain, or -1. */
        private int extremeCell(boolean[] done, boolean dearest) {
            int best = -1;
            for (int cell = 0; cell < cells; cell++) {
                int price = done[cell] ? 0 : leastPrice(cell);
                if (price > NEGLIGIBLE_PRICE && (best < 0 || dearest == (price > leastPrice(best)))) {
                    best = cell;
                }
            }
            return best;
        }

        private int leastPrice(int cell) {
            int least = UNUSABLE;
            for (int[] byCell : prices) {
                least = Math.min(least, byCell[cell]);
            }
            return least;
        }

        private void addCandidate(@Nullable Grid grid) {
            int[] byCell = new int[cells];
            for (int cell = 0; cell < cells; cell++) {
                if (text[cell]) {
                    byCell[cell] = grid == null ? TEXT_PRICE : 8 * BIT;
                } else {
                    int at = samples[cell];
                    byCell[cell] = grid == null ? priceAsBytes(at) : price(grid, at, prices.get(0)[cell]);
                }
            }
            candidates.add(grid);
            prices.add(byCell);
        }

        private int priceAsBytes(int at) {
            return pricer.asBytes(data, base + at, base + to);
        }

        /** The price of the bytes from {@code at} on. */
        private int price(@Nullable Grid grid, int at, int asBytes) {
            if (grid == null) {
                return asBytes;
            }
            if (SamplePricer.silence(data, base + at, base + Math.min(to, at + SAMPLE)) == SAMPLE) {
                return 0;
            }
            RecordLayout layout = grid.layout();
            int start = at + grid.gapAfter(dataOffset + at);
            int count = SamplePricer.records(layout, to - start);
            if (count <= FieldCost.WARM_UP) {
                // Too few records to judge: a short block most likely goes on as the one before it.
                return to - from < MIN_CELL && count > 0 ? 0 : UNUSABLE;
            }
            int price = pricer.byDifferences(layout, data, base + start, count);
            if (price > asBytes - asBytes / 8) {
                // A fit may win against plain bytes, but not by so much as to beat layouts that were priced without
                // one.
                int asTone = pricer.asTone(layout, data, base + start, count);
                price = Math.min(price, Math.max(asTone, asBytes - asBytes / 4));
            }
            int extraChannels = stated == null ? layout.channels() - 1 : 0;
            int overhead = grid.equals(last) ? 0 : extraChannels * CHANNEL_OVERHEAD * Byte.SIZE * BIT / (to - from);
            return price + price * Residuals.length(extraChannels) / DOUBLING_SHARE + overhead;
        }

        private int[] cheapestPath() {
            return CheapestPath.through(prices, CHANGE_PRICE);
        }

        /** Where, between the samples of a cell and of the next, one candidate gives way to another. */
        private int boundary(int cell, int before, int after) {
            int best = samples[cell];
            int lead = 0;
            int bestLead = 0;
            for (int at = best; at + SAMPLE <= samples[cell + 1]; at += SAMPLE) {
                int asBytes = priceAsBytes(at);
                lead += price(candidates.get(after), at, asBytes) - price(candidates.get(before), at, asBytes);
                if (lead > bestLead) {
                    bestLead = lead;
                    best = at + SAMPLE;
                }
            }
            return best;
        }

        /** The bytes before the first whole record and after the last are not numbers. */
        private void addStretch(
                List<Stretch> stretches, @Nullable Grid grid, int start, int end, int price, int priceAsBytes) {
            if (grid == null) {
                append(stretches, Stretch.ofBytes(start, end - start, bytesAt(price, end - start)));
                return;
            }
            int first = Math.min(end, start + grid.gapAfter(dataOffset + start));
            int length = (end - first) - (end - first) % grid.layout().size();
            append(stretches, Stretch.ofBytes(start, first - start, first - start));
            append(
                    stretches,
                    new Stretch(first, length, grid.layout(), bytesAt(price, length), bytesAt(priceAsBytes, length)));
            append(stretches, Stretch.ofBytes(first + length, end - first - length, end - first - length));
            last = grid;
        }
    }

    private static void append(List<Stretch> stretches, Stretch next) {
        if (next.length() == 0) {
            return;
        }
        int lastIndex = stretches.size() - 1;
        if (lastIndex < 0 || next.layout() != null || stretches.get(lastIndex).layout() != null) {
            stretches.add(next);
            return;
        }
        Stretch before = stretches.get(lastIndex);
        stretches.set(
                lastIndex,
                Stretch.ofBytes(before.offset(), before.length() + next.length(), before.estimate() + next.estimate()));
    }
}
