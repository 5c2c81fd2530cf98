package entropio.internal.transform.lz;

/**
 * Tells a parser when to stop looking at every place. After a long drought it looks at short stretches, ever further
 * apart. A stretch is longer than {@link Parser#SPARSE_STRIDE}, so it cannot miss a repeat of what was skipped before.
 */
final class NoiseSkipper {
    /** Longer than most entries of an archive, whose headers are worth finding. */
    private static final int PATIENCE = 16 << 10;

    private static final int STRETCH = 256;
    private static final int MAX_SKIP = 8 << 10;

    /** Shorter matches turn up in noise by chance. */
    private static final int TELLING_LENGTH = 5;

    /** The places looked at since the last telling match. */
    private int drought;

    void clear() {
        drought = 0;
    }

    void matched(int length) {
        drought = length >= TELLING_LENGTH ? 0 : drought;
    }

    /** How far to go from a place without a match. */
    int step() {
        return ++drought < PATIENCE || drought % STRETCH != 0 ? 1 : skip();
    }

    /** How far to go beyond so many places, whose matches have been told. */
    int skipAfter(int places) {
        drought += places;
        return drought < PATIENCE ? 0 : Math.max(1, places / STRETCH) * skip();
    }

    private int skip() {
        drought = Math.min(drought, PATIENCE + MAX_SKIP);
        return 1 + drought - PATIENCE;
    }
}
