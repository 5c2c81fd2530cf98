package entropio.internal.transform.lz;

import entropio.internal.bits.Log2;
import java.util.Arrays;

/**
 * What a codec will probably spend on each literal and sequence, judged by those chosen lately. Prices are in 256ths of
 * a bit.
 */
final class Prices {
    private static final int SYMBOLS = 256;
    private static final int FRACTION_BITS = 8;
    static final int BIT = 1 << FRACTION_BITS;

    /** An upper bound on the heap that an instance holds. */
    static final int MEMORY = (2 * SplitPart.CLASSES + 4) * (2 * Integer.BYTES * SYMBOLS + 128);

    /** The offsets' buckets up to a distance of 2 MiB. */
    private static final int LIKELY_BUCKETS = 80;

    private final Alphabet[] literals = new Alphabet[SplitPart.CLASSES];
    private final Alphabet[] offsets = new Alphabet[SplitPart.CLASSES];
    private final Alphabet tokens = new Alphabet();
    private final Alphabet runs = new Alphabet();
    private final Alphabet lengths = new Alphabet();

    /** The tokens' runs alone. A path pays for its run as it grows, and for the rest of the token at the match. */
    private final Alphabet tokenRuns = new Alphabet();

    /** Each class of a split part has its own prices. */
    Prices(Splitting splitting) {
        for (int kind = 0; kind < SplitPart.CLASSES; kind++) {
            literals[kind] = splitting.literals() || kind == 0 ? new Alphabet() : literals[0];
            offsets[kind] = splitting.offsets() || kind == 0 ? new Alphabet() : offsets[0];
        }
    }

    /** Starts from a guess: the literals are like these bytes, and short lengths and repeats are common. */
    void guess(byte[] bytes, int from, int to) {
        for (int kind = 0; kind < SplitPart.CLASSES; kind++) {
            literals[kind].clear();
            offsets[kind].clear();
            for (int bucket = 0; bucket < LIKELY_BUCKETS; bucket++) {
                offsets[kind].add(bucket, bucket < Offsets.REPEATS ? 32 : 4);
            }
        }
        for (int at = from + 1; at < to; at++) {
            literals[SplitPart.literalClass(bytes[at - 1])].add(bytes[at] & 0xFF, 2);
        }
        tokens.clear();
        tokenRuns.clear();
        runs.clear();
        lengths.clear();
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            int weight = 512 / ((Tokens.run(symbol) + 1) * (Tokens.matchLength(symbol) + 4));
            tokens.add(symbol, weight);
            tokenRuns.add(Tokens.run(symbol), weight);
            runs.add(symbol, 64 / (symbol + 1));
            lengths.add(symbol, 64 / (symbol + 4));
        }
        refresh();
    }

    void countLiteral(byte previous, byte literal) {
        literals[SplitPart.literalClass(previous)].add(literal & 0xFF, Alphabet.ONE);
    }

    void countSequence(int run, int length, int offset) {
        int token = Tokens.of(run, length);
        tokens.add(token, Alphabet.ONE);
        tokenRuns.add(Tokens.run(token), Alphabet.ONE);
        offsets[SplitPart.offsetClass(token)].add(Buckets.OFFSETS.bucket(offset), Alphabet.ONE);
        if (run >= Tokens.LONG_RUN) {
            runs.add(Buckets.EXTENSIONS.bucket(run - Tokens.LONG_RUN), Alphabet.ONE);
        }
        if (length >= Tokens.LONG_MATCH) {
            lengths.add(Buckets.EXTENSIONS.bucket(length - Tokens.LONG_MATCH), Alphabet.ONE);
        }
    }

    /** Brings the prices up to date with the counts. */
    void refresh() {
        for (int kind = 0; kind < SplitPart.CLASSES; kind++) {
            literals[kind].refresh();
            offsets[kind].refresh();
        }
        tokens.refresh();
        tokenRuns.refresh();
        runs.refresh();
        lengths.refresh();
    }

    int literal(byte previous, byte literal) {
        return literals[SplitPart.literalClass(previous)].prices[literal & 0xFF];
    }

    /** The price of a run's length. */
    int run(int run) {
        return run < Tokens.LONG_RUN
                ? tokenRuns.prices[run]
                : tokenRuns.prices[Tokens.LONG_RUN] + extension(runs, run - Tokens.LONG_RUN);
    }

    /** The price of a match after a run that is paid for, without the low bits of its offset. */
    int match(int run, int length, int offsetBucket) {
        int token = Tokens.of(run, length);
        int price = tokens.prices[token]
                - tokenRuns.prices[Tokens.run(token)]
                + offsets[SplitPart.offsetClass(token)].prices[offsetBucket];
        return length < Tokens.LONG_MATCH ? price : price + extension(lengths, length - Tokens.LONG_MATCH);
    }

    private static int extension(Alphabet alphabet, int number) {
        int bucket = Buckets.EXTENSIONS.bucket(number);
        return alphabet.prices[bucket] + BIT * Buckets.EXTENSIONS.width(bucket);
    }

    /** Fading counts of the symbols of one part, and their prices. */
    private static final class Alphabet {
        /** What one occurrence counts. A symbol that has never occurred counts 1. */
        static final int ONE = 8;

        /** The counts are halved when they pass this, which is about as much as an adaptive codec remembers. */
        private static final int MAX_TOTAL = ONE << 13;

        final int[] prices = new int[SYMBOLS];
        private final int[] counts = new int[SYMBOLS];
        private int total;
        private int pricedTotal;

        void clear() {
            Arrays.fill(counts, 1);
            total = SYMBOLS;
            pricedTotal = 0;
        }

        void add(int symbol, int weight) {
            counts[symbol] += weight;
            total += weight;
            if (total > MAX_TOTAL) {
                halve();
            }
        }

        private void halve() {
            total = 0;
            pricedTotal = 0;
            for (int symbol = 0; symbol < SYMBOLS; symbol++) {
                counts[symbol] = (counts[symbol] + 1) / 2;
                total += counts[symbol];
            }
        }

        /** Does nothing until the counts have grown by a 64th. */
        void refresh() {
            if (total - pricedTotal > total / 64) {
                int whole = Log2.of(total);
                for (int symbol = 0; symbol < SYMBOLS; symbol++) {
                    prices[symbol] = (whole - Log2.of(counts[symbol])) >> (Log2.FRACTION_BITS - FRACTION_BITS);
                }
                pricedTotal = total;
            }
        }
    }
}
