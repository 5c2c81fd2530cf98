package entropio.internal.transform.delta;

/**
 * How hard the writer tries.
 *
 * @param probes the most places in a block at which a layout is sought
 * @param order how many of a channel's own values a fitted predictor may use; 0 for fixed predictors alone
 * @param neighbours how many earlier channels it may use
 * @param above how many values of the rows above it may use
 * @param runRecords how many records share their predictors
 * @param sparseness one value in so many is sampled for the fit
 * @param rest for how many runs a predictor is kept untried after a search that gained little
 */
record Effort(int probes, int order, int neighbours, int above, int runRecords, int sparseness, int rest) {
    static Effort of(int effort) {
        return switch (effort) {
            case 1 -> new Effort(2, 0, 0, 0, 16384, 64, 3);
            case 2 -> new Effort(2, 4, 2, 4, 16384, 48, 3);
            case 3 -> new Effort(3, 8, 3, 6, 8192, 24, 3);
            case 4 -> new Effort(4, 8, 4, 10, 4096, 12, 3);
            case 5 -> new Effort(6, 16, 6, 14, 4096, 4, 1);
            case 6 -> new Effort(8, 24, 6, 16, 4096, 3, 0);
            case 7 -> new Effort(8, 32, 8, 18, 4096, 2, 0);
            case 8, 9 -> new Effort(8, 32, 8, 18, 4096, 1, 0);
            default -> throw new IllegalArgumentException("the effort is " + effort + ", and must be 1 to 9");
        };
    }
}
