package entropio.internal.construction;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Weights of any size, for codes of any radix and any length. */
public final class BigWeights extends Weights {
    private final List<BigInteger> weights;
    private final BigInteger[] codewords;
    private BigInteger[] slots = new BigInteger[0];

    /** Takes one weight for each symbol. None may be negative. */
    public BigWeights(List<BigInteger> weights) {
        this.weights = List.copyOf(weights);
        this.codewords = new BigInteger[weights.size()];
    }

    /** The codeword that the last construction gave a symbol, as a number whose first digit is the highest. */
    public BigInteger codeword(int symbol) {
        return codewords[symbol];
    }

    @Override
    public int alphabetSize() {
        return weights.size();
    }

    @Override
    int gather() {
        return fillSlots(usedSymbols());
    }

    @Override
    int gatherFalling() {
        Comparator<Integer> heaviestFirst = Comparator.comparing(weights::get, Comparator.reverseOrder());
        return fillSlots(usedSymbols().boxed().sorted(heaviestFirst).mapToInt(Integer::intValue));
    }

    private IntStream usedSymbols() {
        return IntStream.range(0, weights.size())
                .filter(symbol -> weights.get(symbol).signum() > 0);
    }

    private int fillSlots(IntStream order) {
        symbols = order.toArray();
        slots = Arrays.stream(symbols).mapToObj(weights::get).toArray(BigInteger[]::new);
        return symbols.length;
    }

    @Override
    void reserve(int size) {
        if (slots.length < size) {
            slots = Arrays.copyOf(slots, size);
        }
    }

    @Override
    void set(int into, int value) {
        slots[into] = BigInteger.valueOf(value);
    }

    @Override
    void copy(int into, int from) {
        slots[into] = slots[from];
    }

    @Override
    void add(int into, int a, int b) {
        slots[into] = slots[a].add(slots[b]);
    }

    @Override
    void scale(int into, int a, int factor, int addend) {
        slots[into] = slots[a].multiply(BigInteger.valueOf(factor)).add(BigInteger.valueOf(addend));
    }

    @Override
    int compare(int a, int b) {
        return slots[a].compareTo(slots[b]);
    }

    /** The bit lengths give a start that is sure to be too low, and exact steps decide. */
    @Override
    int digitsNeeded(int weight, int total, int radix) {
        BigInteger base = BigInteger.valueOf(radix);
        int missingBits = slots[total].bitLength() - slots[weight].bitLength();
        int digits = Math.max(0, (int) (missingBits * Math.log(2) / Math.log(radix)) - 2);
        BigInteger reach = slots[weight].multiply(base.pow(digits));
        while (reach.compareTo(slots[total]) < 0) {
            reach = reach.multiply(base);
            digits++;
        }
        return digits;
    }

    @Override
    void expand(int into, int numerator, int denominator, int radix, int digits) {
        slots[into] =
                slots[numerator].multiply(BigInteger.valueOf(radix).pow(digits)).divide(slots[denominator]);
    }

    @Override
    void assignCodeword(int symbol, int slot) {
        codewords[symbol] = slots[slot];
    }

    @Override
    BigInteger exact(int slot) {
        return slots[slot];
    }

    @Override
    double roughQuotient(int a, int b) {
        int shift = slots[b].bitLength() - slots[a].bitLength() + Long.SIZE;
        return Math.scalb(slots[a].shiftLeft(shift).divide(slots[b]).doubleValue(), -shift);
    }
}
