package entropio.internal.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A sample, or a part of a long one: what the trainer takes or leaves as a whole. */
final class Piece {
    /** Bounds the work and memory for samples of a few bytes. */
    private static final long MAX_PIECES = 1 << 20;

    final byte[] sample;
    final int start;
    final int length;

    private Piece(byte[] sample, int start, int length) {
        this.sample = sample;
        this.start = start;
        this.length = length;
    }

    /**
     * Cuts samples evenly into pieces of at most {@code maxLength}. If they have more than {@code maxTotal} bytes, it
     * keeps about that many, from all over. They come shuffled.
     */
    static List<Piece> cut(List<byte[]> samples, int maxLength, long maxTotal) {
        long total = samples.stream().mapToLong(sample -> sample.length).sum();
        long all =
                samples.stream().mapToLong(sample -> count(sample, maxLength)).sum();
        // Random is specified exactly, so the choice is the same on every JVM, and yet follows no period of the
        // samples.
        Random random = new Random(0);
        long share = Math.min(maxTotal * Integer.MAX_VALUE / total, MAX_PIECES * Integer.MAX_VALUE / all);
        List<Piece> pieces = new ArrayList<>();
        for (byte[] sample : samples) {
            long count = count(sample, maxLength);
            for (long i = 0; i < count; i++) {
                if (random.nextInt(Integer.MAX_VALUE) < share) {
                    int start = (int) (sample.length * i / count);
                    pieces.add(new Piece(sample, start, (int) (sample.length * (i + 1) / count) - start));
                }
            }
        }
        Collections.shuffle(pieces, random);
        return pieces;
    }

    private static long count(byte[] sample, int maxLength) {
        return ((long) sample.length + maxLength - 1) / maxLength;
    }

    byte[] bytes() {
        return Arrays.copyOfRange(sample, start, start + length);
    }
}
