package entropio.internal.message.small;

/** The evidence on bits once the dictionary is learned: a finished term for each node, which nothing changes. */
final class BitTerms implements BitEvidence {
    /** A byte holds a term in 16ths, not 65,536ths. That costs under a thousandth of a bit for each bit. */
    private static final int DROPPED_BITS = 12;

    private final byte[] terms;
    private final int shift;

    BitTerms(byte[] terms, int shift) {
        this.terms = terms;
        this.shift = shift;
    }

    static byte round(int term) {
        int rounded = (term + (1 << (DROPPED_BITS - 1))) >> DROPPED_BITS;
        return (byte) Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, rounded));
    }

    @Override
    public int find(int context, long hash) {
        int row = BitEvidence.row(hash, shift);
        return row & ByteMasks.ifEqual(terms[row] & 0xFF, MessageContexts.check(hash));
    }

    @Override
    public int sum(int[] rows, int node) {
        int sum = 0;
        for (int context = 0; context < MessageContexts.COUNTED; context++) {
            sum += terms[rows[context] + node];
        }
        return sum << DROPPED_BITS;
    }

    @Override
    public void learn(int[] rows, int node, int bit, int error) {}
}
