package entropio.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;

/**
 * Cuts an input into pieces at places that its content chooses, so that after an insertion the same pieces follow.
 *
 * <p>A piece ends where a rolling hash is least, among the places that give it an allowed length. The usual rule, to
 * cut where some bits of the hash are zero, finds no place in data that repeats. The hash is Gear (Xia and others,
 * "Ddelta", 2014), in which a byte is shifted out after 64 steps.
 */
final class ContentCutter {
    /** The default for the longest piece. Each piece starts a fresh model, so shorter ones cost more size. */
    static final int LONGEST_PIECE = 512 << 10;

    /** Two runs that have parted soon meet again if most of the places that each may choose are open to both. */
    private static final int LONGEST_TO_SHORTEST = 8;

    private static final int HASHED_BYTES = Long.SIZE;

    /** Any values will do, but other values would give other cuts. {@link Random} is the same on every JVM. */
    private static final long[] GEAR = gear(new Random(0));

    private final InputStream source;
    private final byte[] ahead;
    private int filled;
    private boolean ended;

    ContentCutter(InputStream source, int longestPiece) {
        this.source = source;
        ahead = new byte[longestPiece];
    }

    /** {@return the next piece, which is empty only at the end} */
    byte[] next() throws IOException {
        if (!ended) {
            filled += source.readNBytes(ahead, filled, ahead.length - filled);
            ended = filled < ahead.length;
        }
        int length = ended ? filled : lengthWithLeastHash();
        byte[] piece = Arrays.copyOf(ahead, length);
        filled -= length;
        System.arraycopy(ahead, length, ahead, 0, filled);
        return piece;
    }

    /** Of equal hashes the last wins, so that data which repeats gets long pieces. */
    private int lengthWithLeastHash() {
        int shortest = Math.max(1, ahead.length / LONGEST_TO_SHORTEST);
        long hash = 0;
        long least = Long.MAX_VALUE;
        int best = ahead.length;
        for (int i = Math.max(0, shortest - HASHED_BYTES); i < ahead.length; i++) {
            hash = (hash << 1) + GEAR[ahead[i] & 0xFF];
            if (hash <= least && i + 1 >= shortest) {
                least = hash;
                best = i + 1;
            }
        }
        return best;
    }

    private static long[] gear(Random random) {
        long[] values = new long[256];
        Arrays.setAll(values, value -> random.nextLong());
        return values;
    }
}
