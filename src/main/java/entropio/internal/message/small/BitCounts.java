package entropio.internal.message.small;

import static entropio.internal.message.small.MessageContexts.COUNTED;

import java.util.Arrays;

/** The evidence on bits while the dictionary is learned: counts, and factors that say how far to trust them. */
final class BitCounts implements BitEvidence {
    private static final int MAX_COUNT = 255;

    /** In 65,536ths. */
    private static final int FIRST_FACTOR = 14_000;

    /** At a row's start, its context above its check. At a node, its ones above its zeros. */
    private final char[] counts;

    private final int shift;

    /** By context, and by the level of a node's total. */
    private final int[] factors = new int[COUNTED * Weights.LEVELS];

    /** Makes {@code 2^bits} rows. */
    BitCounts(int bits) {
        counts = new char[ROW + (ROW << bits)];
        shift = Long.SIZE - bits;
        Arrays.fill(factors, FIRST_FACTOR);
    }

    /** Gives a new context its row, unless that is in good use. */
    @Override
    public int find(int context, long hash) {
        int row = BitEvidence.row(hash, shift);
        int owner = context << Byte.SIZE | MessageContexts.check(hash);
        if (counts[row] != owner && ones(row + 1) + zeros(row + 1) <= TallyTable.EVICTABLE) {
            Arrays.fill(counts, row, row + ROW, (char) 0);
            counts[row] = (char) owner;
        }
        return counts[row] == owner ? row : 0;
    }

    @Override
    public int sum(int[] rows, int node) {
        int sum = 0;
        for (int context = 0; context < COUNTED; context++) {
            sum += term(context, rows[context] + node);
        }
        return sum;
    }

    @Override
    public void learn(int[] rows, int node, int bit, int error) {
        for (int context = 0; context < COUNTED; context++) {
            if (rows[context] > 0) {
                int place = rows[context] + node;
                factors[factor(context, place)] += (error * logit(place) + (1 << 15)) >> 16;
                int halvings = (bit == 1 ? ones(place) : zeros(place)) == MAX_COUNT ? 1 : 0;
                int ones = (ones(place) >> halvings) + bit;
                int zeros = (zeros(place) >> halvings) + 1 - bit;
                counts[place] = (char) (ones << Byte.SIZE | zeros);
            }
        }
    }

    /** The terms as they now stand. */
    BitTerms freeze() {
        byte[] terms = new byte[counts.length];
        for (int row = ROW; row < counts.length; row += ROW) {
            terms[row] = (byte) counts[row];
            for (int place = row + 1; place < row + ROW; place++) {
                terms[place] = counts[place] == 0 ? 0 : BitTerms.round(term(counts[row] >>> Byte.SIZE, place));
            }
        }
        return new BitTerms(terms, shift);
    }

    private int term(int context, int place) {
        return (logit(place) * factors[factor(context, place)]) >> 8;
    }

    private int logit(int place) {
        return Weights.logit(ones(place), zeros(place));
    }

    private int factor(int context, int place) {
        return context * Weights.LEVELS + Weights.level(ones(place) + zeros(place));
    }

    private int ones(int place) {
        return counts[place] >>> Byte.SIZE;
    }

    private int zeros(int place) {
        return counts[place] & 0xFF;
    }
}
