package entropio.coding;

/** Checks a model's answers, since the zooming coder trusts them and a wrong one would garble all that follows. */
final class Shares {
    private Shares() {}

    static long total(Model model) {
        long total = model.total();
        if (total < 1 || total > Model.MAX_TOTAL) {
            throw new IllegalArgumentException("the model's total is " + total + ", outside 1 to 2^40");
        }
        return total;
    }

    static void check(int symbol, long cumulative, long frequency, long total) {
        if (frequency < 1) {
            throw new IllegalArgumentException(
                    "symbol " + symbol + " cannot be coded, because its frequency is " + frequency);
        }
        if (cumulative < 0 || cumulative > total - frequency) {
            throw new IllegalArgumentException("the model gives symbol " + symbol + " a run of " + frequency + " from "
                    + cumulative + ", which does not fit its total of " + total);
        }
    }
}
