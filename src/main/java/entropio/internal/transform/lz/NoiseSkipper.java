package entropio.internal.transform.lz;

import entropio.internal.bits.Unaligned;

/**
 * Tells a parser when to stop looking at every place. After a long drought it looks at short stretches, ever further
 * apart. A stretch is longer than {@link Parser#SPARSE_STRIDE}, so it cannot miss a repeat of what was skipped before.
 * A skip ends early at bytes that are plainly no noise, such as an archive's next header.
 */
final class NoiseSkipper {
    /** Longer than most entries of an archive, whose headers are worth finding. */
    private static final int PATIENCE = 16 << 10;

    private static final int STRETCH = 256;
    private static final int MAX_SKIP = 8 << 10;

    /** Shorter matches turn up in noise by chance. */
    private static final int TELLING_LENGTH = 5;

    private static final int GLANCE = 4 * Long.BYTES;
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long TOP_BITS = 0x8080808080808080L;

    // In noise, one glance in 3,000 passes either limit.
    private static final int FEW_TOP_BITS = 4;
    private static final int MANY_ZEROS = 3;

    /** The places looked at since the last telling match. */
    private int drought;

    void clear() {
        drought = 0;
    }

    void matched(int length) {
        drought = length >= TELLING_LENGTH ? 0 : drought;
    }

    /** How far to go from a place without a match, in a block that goes on to {@code end}. */
    int step(byte[] bytes, int at, int end) {
        return ++drought < PATIENCE || drought % STRETCH != 0 ? 1 : 1 + skip(1, bytes, at + 1, end);
    }

    /** How far to go from {@code at}, after so many places whose matches have been told. */
    int skipAfter(int places, byte[] bytes, int at, int end) {
        drought += places;
        return drought < PATIENCE ? 0 : skip(Math.max(1, places / STRETCH), bytes, at, end);
    }

    private int skip(int stretches, byte[] bytes, int from, int end) {
        drought = Math.min(drought, PATIENCE + MAX_SKIP);
        int most = Math.min(stretches * (drought - PATIENCE), end - from);
        for (int skipped = 0; skipped + GLANCE <= most; skipped += GLANCE) {
            if (isStructured(bytes, from + skipped)) {
                // The structure may have begun within the last glance.
                return Math.max(0, skipped - GLANCE);
            }
        }
        return most;
    }

    /** In text, the top bits of a glance's bytes are nearly all alike. Tables and machine code have zeros. */
    private static boolean isStructured(byte[] bytes, int at) {
        int topBits = 0;
        int zeros = 0;
        for (int i = 0; i < GLANCE; i += Long.BYTES) {
            long word = Unaligned.getLongLE(bytes, at + i);
            topBits += Long.bitCount(word & TOP_BITS);
            zeros += zeroBytes(word);
        }
        return topBits <= FEW_TOP_BITS || topBits >= GLANCE - FEW_TOP_BITS || zeros >= MANY_ZEROS;
    }

    /** Only a zero borrows when 1 is taken from it. A 1 that follows a zero is counted too, which does no harm. */
    private static int zeroBytes(long word) {
        return Long.bitCount((word - EACH_BYTE) & ~word & TOP_BITS);
    }
}
