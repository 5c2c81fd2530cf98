package entropio.internal.construction;

import static entropio.internal.bits.Branchless.maskIfBelow;
import static entropio.internal.bits.Branchless.oneIfBelow;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Counts whose total is at most 2^30, for binary codes. Every intermediate value and every codeword then fits in a
 * {@code long}.
 */
public final class LongWeights extends Weights {
    private static final int MAX_DIGIT_BITS = 8;

    private int[] counts = new int[0];
    private int alphabetSize;
    private long[] slots = new long[0];
    private long[] codewords = new long[0];
    private int[] sortedSymbols = new int[0];
    private int[] bucketStarts = new int[0];

    /** Takes the first {@code alphabetSize} counts, which are not copied and must stay as they are while in use. */
    public LongWeights of(int[] counts, int alphabetSize) {
        this.counts = counts;
        this.alphabetSize = alphabetSize;
        if (symbols.length < alphabetSize) {
            symbols = new int[alphabetSize];
        }
        return this;
    }

    /** The codeword that the last construction gave a symbol, in the low bits, with its first bit highest. */
    public long codeword(int symbol) {
        return codewords[symbol];
    }

    @Override
    public int alphabetSize() {
        return alphabetSize;
    }

    @Override
    int gather() {
        return fillSlots(listUsedSymbols());
    }

    /** A radix sort, which is stable, has no branch to mispredict, and makes only as many passes as the counts need. */
    @Override
    int gatherFalling() {
        int n = listUsedSymbols();
        int allBits = 1;
        for (int i = 0; i < n; i++) {
            allBits |= counts[symbols[i]];
        }
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(allBits);
        int passes = (bits + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS;
        int digitBits = (bits + passes - 1) / passes;
        if (sortedSymbols.length < symbols.length) {
            sortedSymbols = new int[symbols.length];
        }
        if (bucketStarts.length < 1 << digitBits) {
            bucketStarts = new int[1 << digitBits];
        }
        for (int pass = 0; pass < passes; pass++) {
            sortByFallingDigit(n, pass * digitBits, (1 << digitBits) - 1);
        }
        return fillSlots(n);
    }

    private void sortByFallingDigit(int n, int shift, int mask) {
        int[] from = symbols;
        int[] to = sortedSymbols;
        int[] starts = bucketStarts;
        Arrays.fill(starts, 0, mask + 1, 0);
        for (int i = 0; i < n; i++) {
            starts[(counts[from[i]] >>> shift) & mask]++;
        }
        int start = 0;
        for (int digit = mask; digit >= 0; digit--) {
            int size = starts[digit];
            starts[digit] = start;
            start += size;
        }
        for (int i = 0; i < n; i++) {
            to[starts[(counts[from[i]] >>> shift) & mask]++] = from[i];
        }
        symbols = to;
        sortedSymbols = from;
    }

    private int listUsedSymbols() {
        int n = 0;
        for (int symbol = 0; symbol < alphabetSize; symbol++) {
            symbols[n] = symbol;
            n += oneIfBelow(0, counts[symbol]);
        }
        return n;
    }

    private int fillSlots(int n) {
        reserve(n);
        for (int i = 0; i < n; i++) {
            slots[i] = counts[symbols[i]];
        }
        return n;
    }

    @Override
    void reserve(int size) {
        if (slots.length < size) {
            slots = Arrays.copyOf(slots, size);
        }
    }

    @Override
    void set(int into, int value) {
        slots[into] = value;
    }

    @Override
    void copy(int into, int from) {
        slots[into] = slots[from];
    }

    @Override
    void add(int into, int a, int b) {
        slots[into] = slots[a] + slots[b];
    }

    @Override
    void scale(int into, int a, int factor, int addend) {
        slots[into] = slots[a] * factor + addend;
    }

    @Override
    int compare(int a, int b) {
        return Long.compare(slots[a], slots[b]);
    }

    @Override
    int exceeds(int a, int b) {
        return (int) -maskIfBelow(slots[b], slots[a]);
    }

    @Override
    int digitsNeeded(int weight, int total, int radix) {
        requireBinary(radix);
        int digits = Long.numberOfLeadingZeros(slots[weight]) - Long.numberOfLeadingZeros(slots[total]);
        return slots[weight] << digits < slots[total] ? digits + 1 : digits;
    }

    @Override
    void expand(int into, int numerator, int denominator, int radix, int digits) {
        requireBinary(radix);
        slots[into] = (slots[numerator] << digits) / slots[denominator];
    }

    @Override
    void assignCodeword(int symbol, int slot) {
        if (codewords.length < alphabetSize) {
            codewords = new long[alphabetSize];
        }
        codewords[symbol] = slots[slot];
    }

    @Override
    BigInteger exact(int slot) {
        return BigInteger.valueOf(slots[slot]);
    }

    @Override
    double roughQuotient(int a, int b) {
        return (double) slots[a] / slots[b];
    }

    private static void requireBinary(int radix) {
        if (radix != 2) {
            throw new IllegalArgumentException("radix " + radix + " needs BigWeights");
        }
    }
}
