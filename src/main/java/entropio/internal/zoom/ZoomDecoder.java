package entropio.internal.zoom;

import static entropio.internal.bits.Branchless.maskIfBelow;
import static entropio.internal.zoom.Zoom.ONE;
import static entropio.internal.zoom.Zoom.WIDTH;

import entropio.internal.bits.Unaligned;
import org.jspecify.annotations.Nullable;

/**
 * The reading side of the zooming coder. A step of many symbols has two halves: ask for the target, find the symbol
 * whose share holds it, and {@code accept} that share.
 *
 * <p>Any bytes are safe to decode: a target always lies below its total, and zeros follow the input for ever.
 */
public final class ZoomDecoder {
    private static final int SOURCE_BUFFER_SIZE = 512;
    private static final int ESTIMATE_BITS = 19;
    private static final byte[] NO_BYTES = {};

    /** Gives the bytes of a message of unbounded length. What it throws passes through the decoder. */
    public interface Source {
        /** Reads from 1 to {@code length} bytes and returns their number, or returns -1 at the end. */
        int read(byte[] bytes, int offset, int length);
    }

    /**
     * How far the coded point lies above the interval's low end. Each of the three rules doubles it. It is never
     * negative, and it is below {@code range} unless the input is damaged.
     */
    private long distance;

    private long range;

    /** The width of one count in the step under way. */
    private long unit;

    private byte[] in = NO_BYTES;
    private long bitPosition;
    private int end;

    /** The place in {@code in}, perhaps long since dropped, of the message's first byte. */
    private long origin;

    private @Nullable Source source;

    /** Starts on a message of {@code length >= 0} bytes. No byte outside it is read. */
    public void start(byte[] in, int offset, int length) {
        start(in, offset, length, null);
    }

    /** Starts on a message of any length. This and each step may need up to 8 bytes beyond those that they decode. */
    public void start(Source source) {
        start(new byte[SOURCE_BUFFER_SIZE], 0, 0, source);
    }

    private void start(byte[] in, int offset, int length, @Nullable Source source) {
        this.in = in;
        this.source = source;
        origin = offset;
        bitPosition = (long) offset * Byte.SIZE;
        end = offset + length;
        range = ONE;
        distance = (take(WIDTH / 2) << (WIDTH / 2)) | take(WIDTH / 2);
    }

    /** The first half of {@link ZoomEncoder#encode}: a count from 0 to {@code total - 1}. */
    public int target(int total) {
        unit = range / total;
        return (int) Math.min(distance / unit, total - 1);
    }

    /**
     * Close to {@link #target}, and sooner for a total of a few thousand that has to be looked up, because the fraction
     * of the interval does not wait for the total. The step goes on with {@link #acceptIfRight}.
     */
    public int estimateTarget(int total) {
        long fraction = (distance / (range >>> ESTIMATE_BITS)) & ((1 << ESTIMATE_BITS) - 1);
        return (int) ((fraction * total) >>> ESTIMATE_BITS);
    }

    /** Takes a whole step if this share holds the target. Otherwise returns false, and nothing has changed. */
    public boolean acceptIfRight(int cumulative, int frequency, int total) {
        long unit = range / total;
        long newDistance = distance - unit * cumulative;
        long newRange = unit * frequency;
        if (newDistance < 0 || newDistance >= newRange) {
            return false;
        }
        distance = newDistance;
        range = newRange;
        zoomIfNarrow();
        return true;
    }

    /** The first half of {@link ZoomEncoder#encodeShifted}. */
    public int targetShifted(int totalBits) {
        unit = range >>> totalBits;
        // Only damage reaches the mask, which keeps the target in range without ever raising it.
        return (int) (distance / unit) & (1 << totalBits) - 1;
    }

    /** The second half of a step, given the share that holds the target. */
    public void accept(int cumulative, int frequency) {
        select(cumulative, frequency);
        zoomIfNarrow();
    }

    /** The first half of {@link ZoomEncoder#encodeWide}. */
    public long targetWide(long total) {
        zoom();
        unit = range / total;
        return Math.min(distance / unit, total - 1);
    }

    /** The second half of {@link ZoomEncoder#encodeWide}. */
    public void acceptWide(long cumulative, long frequency) {
        select(cumulative, frequency);
        zoom();
    }

    /** The first half of {@link ZoomEncoder#encodeLazily}. */
    public int targetLazily() {
        if (range < Zoom.LAZY_THRESHOLD) {
            zoom();
        }
        return targetShifted(Zoom.LAZY_TOTAL_BITS);
    }

    /** The second half of {@link ZoomEncoder#encodeLazily}. */
    public void acceptLazily(int cumulative, int frequency) {
        select(cumulative, frequency);
    }

    private void select(long cumulative, long frequency) {
        distance -= unit * cumulative;
        range = unit * frequency;
    }

    /** Undoes {@link ZoomEncoder#encodeBit}, and returns 0 or 1. */
    public int decodeBit(int probabilityOfOne) {
        long split = (range >>> Zoom.PROBABILITY_BITS) * probabilityOfOne;
        long ifZero = maskIfBelow(split - 1, distance);
        distance -= split & ifZero;
        range = split + (range - 2 * split & ifZero);
        zoomIfNarrow();
        return (int) ifZero + 1;
    }

    private void zoomIfNarrow() {
        if (range < Zoom.THRESHOLD) {
            zoom();
        }
    }

    /** Follows {@link ZoomEncoder#zoom}, reading one bit for each rule. */
    public void zoom() {
        int rules = Zoom.rulesDue(range);
        distance = (distance << rules | take(rules)) & ONE - 1;
        range <<= rules;
    }

    /** As {@link ZoomEncoder#rulesApplied}. */
    public long rulesApplied() {
        return bitPosition - origin * Byte.SIZE - WIDTH;
    }

    /** After the last step, the length in bytes of the message if {@link ZoomEncoder#finishDelimited} ended it. */
    public long delimitedLength() {
        long rules = rulesApplied() + Zoom.rulesDue(range);
        return (rules + Zoom.DELIMITING_BITS + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** Whether the steps so far would have gone the same way whatever bytes had followed the end of the input. */
    public boolean isCertain() {
        long missing = bitPosition - (long) end * Byte.SIZE;
        return missing <= 0 || (missing < WIDTH && distance + (1L << missing) <= range);
    }

    /** The next 0 to 56 bits. */
    private long take(int count) {
        long index = bitPosition >>> 3;
        long window = index <= end - Long.BYTES ? Unaligned.getLongBE(in, (int) index) : windowNearEnd();
        long bits = window << (bitPosition & 7) >>> 1 >>> ~count;
        bitPosition += count;
        return bits;
    }

    private long windowNearEnd() {
        if (source != null) {
            refill(source);
        }
        long index = bitPosition >>> 3;
        long window = 0;
        for (int i = 0; i < end - index && i < Long.BYTES; i++) {
            window |= (in[(int) index + i] & 0xFFL) << (Long.SIZE - Byte.SIZE * (i + 1));
        }
        return window;
    }

    private void refill(Source from) {
        int used = (int) (bitPosition >>> 3);
        System.arraycopy(in, used, in, 0, end - used);
        end -= used;
        origin -= used;
        bitPosition &= 7;
        while (end < Long.BYTES) {
            int count = from.read(in, end, in.length - end);
            if (count < 0) {
                source = null;
                return;
            }
            end += count;
        }
    }
}
