package entropio.internal.transform.delta;

/**
 * How hard the writer tries.
 *
 * @param probes the most places in a block at which a layout is sought
 * @param order how many of a channel's own values a fitted predictor may use; 0 for fixed predictors alone
 * @param neighbours how many earlier channels it may use
 * @param above how many values of the rows above it may use
 * @param runValues how many values share their predictors, in a layout of few channels
 * @param sparseness one value in so many is sampled for the fit
 */
record Effort(int probes, int order, int neighbours, int above, int runValues, int sparseness) {
    static Effort of(int effort) {
        return switch (effort) {
            case 1 -> new Effort(2, 0, 0, 0, 32768, 64);
            case 2 -> new Effort(2, 4, 2, 4, 32768, 64);
            case 3 -> new Effort(3, 8, 3, 6, 32768, 32);
            case 4 -> new Effort(4, 12, 4, 10, 16384, 12);
            case 5 -> new Effort(6, 16, 6, 14, 8192, 4);
            case 6 -> new Effort(8, 24, 6, 16, 8192, 3);
            case 7 -> new Effort(8, 32, 8, 18, 8192, 2);
            case 8, 9 -> new Effort(8, 32, 8, 18, 4096, 1);
            default -> throw new IllegalArgumentException("the effort is " + effort + ", and must be 1 to 9");
        };
    }
}
