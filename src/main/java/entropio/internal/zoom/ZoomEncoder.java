package entropio.internal.zoom;

import static entropio.internal.bits.Branchless.oneIfBelow;
import static entropio.internal.zoom.Zoom.HALF;
import static entropio.internal.zoom.Zoom.LAZY_TOTAL_BITS;
import static entropio.internal.zoom.Zoom.MAX_RULES;
import static entropio.internal.zoom.Zoom.ONE;
import static entropio.internal.zoom.Zoom.QUARTER;
import static entropio.internal.zoom.Zoom.WIDTH;

import entropio.internal.bits.Standalone;
import entropio.internal.bits.Unaligned;
import org.jspecify.annotations.Nullable;

/**
 * The writing side of the zooming coder. Call {@code start}, then any mix of steps, then one of the endings; an
 * instance can then start again. Steps trust their arguments: {@code frequency >= 1}, {@code cumulative >= 0} and
 * {@code cumulative + frequency <= total}.
 */
public final class ZoomEncoder {
    /** Bytes past the stated capacity that the output array must have, and that may be overwritten. */
    public static final int MARGIN = Long.BYTES;

    private static final int SINK_BUFFER_SIZE = 512;
    private static final byte[] NO_BYTES = {};

    /** Takes the bytes of a message of unbounded length. What it throws passes through the encoder. */
    public interface Sink {
        void write(byte[] bytes, int offset, int length);
    }

    /** The interval is [low, low + range), within [0, ONE). */
    private long low;

    private long range;

    /** Opposite bits owed after the next settled bit: one for each zoom into the middle half. */
    private long underflow;

    private long rulesApplied;

    /** The last {@code heldCount < 8} bits of {@code held} are already stored in the byte at {@code position}. */
    private long held;

    private int heldCount;

    private byte[] out = NO_BYTES;
    private int origin;
    private int position;
    private int limit;
    private boolean overflowed;
    private @Nullable Sink sink;

    /**
     * Starts a message at {@code out[offset]}. If it outgrows {@code capacity}, steps go on harmlessly and the ending
     * reports it.
     */
    public void start(byte[] out, int offset, int capacity) {
        this.out = out;
        origin = offset;
        position = offset;
        limit = offset + capacity;
        overflowed = false;
        sink = null;
        low = 0;
        range = ONE;
        underflow = 0;
        rulesApplied = 0;
        heldCount = 0;
    }

    /** Starts a message of any length, which goes to {@code sink} in pieces, the last of them at the ending. */
    public void start(Sink sink) {
        start(new byte[SINK_BUFFER_SIZE + MARGIN], 0, SINK_BUFFER_SIZE);
        this.sink = sink;
    }

    /** Codes a share of a total of at most {@link Zoom#MAX_TOTAL}. */
    public void encode(int cumulative, int frequency, int total) {
        select(range / total, cumulative, frequency);
        zoomIfNarrow();
    }

    /** Codes a share of a total of at most {@link Zoom#MAX_WIDE_TOTAL}, with a zoom before and after. */
    public void encodeWide(long cumulative, long frequency, long total) {
        zoom();
        select(range / total, cumulative, frequency);
        zoom();
    }

    /** As {@link #encode} with a total of {@code 1 << totalBits}, without the division. */
    public void encodeShifted(int cumulative, int frequency, int totalBits) {
        select(range >>> totalBits, cumulative, frequency);
        zoomIfNarrow();
    }

    /** Codes a bit, 0 or 1, given the probability of a 1 in 65,536ths, from 1 to 65,535. A 1 takes the lower part. */
    public void encodeBit(int bit, int probabilityOfOne) {
        long split = (range >>> Zoom.PROBABILITY_BITS) * probabilityOfOne;
        long ifZero = bit - 1L;
        low += split & ifZero;
        range = split + (range - 2 * split & ifZero);
        zoomIfNarrow();
    }

    /**
     * Codes a share of a total of two to the {@link Zoom#LAZY_TOTAL_BITS}, and zooms only if it has to. A caller that
     * zooms after every few of these saves an unpredictable branch. It must zoom before a step of another kind.
     */
    public void encodeLazily(int cumulative, int frequency) {
        if (range < Zoom.LAZY_THRESHOLD) {
            zoom();
        }
        select(range >>> LAZY_TOTAL_BITS, cumulative, frequency);
    }

    /**
     * Takes {@link Zoom#LAZY_STEPS} lazy steps, for the bytes that lie {@code stride} apart from {@code from} on, and
     * then zooms. Returns how many bits that cost.
     *
     * @param shares 257 ascending counts; a byte's share runs from its own entry to the next
     * @param frequencies the differences of those
     */
    @Standalone
    public int encodeRound(int[] shares, int[] frequencies, byte[] data, int from, int stride) {
        assert range >= QUARTER && range <= ONE && low >= 0 && low + range <= ONE : "the last step was not zoomed";
        assert shares.length == frequencies.length + 1
                && stride > 0
                && from + (Zoom.LAZY_STEPS - 1) * stride < data.length;
        int at = from;
        int value = data[at] & 0xFF;
        long unit = range >>> LAZY_TOTAL_BITS;
        long newLow = low + unit * shares[value];
        long newRange = unit * frequencies[value];

        at += stride;
        value = data[at] & 0xFF;
        unit = newRange >>> LAZY_TOTAL_BITS;
        newLow += unit * shares[value];
        newRange = unit * frequencies[value];

        at += stride;
        value = data[at] & 0xFF;
        unit = newRange >>> LAZY_TOTAL_BITS;
        newLow += unit * shares[value];
        newRange = unit * frequencies[value];

        at += stride;
        value = data[at] & 0xFF;
        unit = newRange >>> LAZY_TOTAL_BITS;
        newLow += unit * shares[value];
        newRange = unit * frequencies[value];

        at += stride;
        value = data[at] & 0xFF;
        unit = newRange >>> LAZY_TOTAL_BITS;
        newLow += unit * shares[value];
        newRange = unit * frequencies[value];

        at += stride;
        value = data[at] & 0xFF;
        unit = newRange >>> LAZY_TOTAL_BITS;
        newLow += unit * shares[value];
        newRange = unit * frequencies[value];

        // The steps hoped that none had to zoom first. The interval only narrows, so the last unit tells.
        if (unit < Zoom.LAZY_THRESHOLD >>> LAZY_TOTAL_BITS) {
            return encodeRoundWithCare(shares, data, from, at + 1, stride);
        }
        return zoomFrom(newLow, newRange);
    }

    /** As {@link #encodeRound}, for any number of steps, one at a time. */
    public int encodeRoundWithCare(int[] shares, byte[] data, int from, int to, int stride) {
        long before = rulesApplied;
        for (int at = from; at < to; at += stride) {
            int value = data[at] & 0xFF;
            encodeLazily(shares[value], shares[value + 1] - shares[value]);
        }
        zoom();
        return (int) (rulesApplied - before);
    }

    private void select(long unit, long cumulative, long frequency) {
        low += unit * cumulative;
        range = unit * frequency;
    }

    private void zoomIfNarrow() {
        if (range < Zoom.THRESHOLD) {
            zoom();
        }
    }

    /**
     * Applies all the rules that are due at once. The leading bits that both ends share are the lower-half and
     * upper-half rules. Past those the interval straddles the midpoint for good, so the rest are middle-half rules.
     */
    public void zoom() {
        zoomFrom(low, range);
    }

    /** Takes up an interval and zooms it. Returns the number of rules. */
    private int zoomFrom(long low, long range) {
        int rules = Zoom.rulesDue(range);
        int shared = Long.numberOfLeadingZeros(low ^ (low + range - 1)) - (Long.SIZE - WIDTH);
        int settled = Math.min(rules, shared);
        long bits = low >>> (WIDTH - settled);
        long owed = underflow;
        // After a middle-half rule, the low end lies in the lower half.
        this.low = (low << rules) & ((ONE - 1) >>> oneIfBelow(settled, rules));
        this.range = range << rules;
        rulesApplied += rules;
        if (settled == 0) {
            underflow = owed + rules;
        } else {
            underflow = (long) rules - settled;
            emit(bits, settled, owed);
        }
        return rules;
    }

    /** How many rules were applied so far, which is how many bits the steps up to the last zoom have cost. */
    public long rulesApplied() {
        return rulesApplied;
    }

    /** Writes {@code count >= 1} settled bits, with the bits owed for underflows after the first of them. */
    private void emit(long bits, int count, long owed) {
        if (owed + count <= MAX_RULES) {
            int length = (int) owed + count;
            // Adding the first bit to 011..1 leaves that as it is, or turns it into 100..0.
            put((((1L << length) - (1L << count)) >>> 1) + bits, length);
        } else {
            emitInPieces(bits, count, owed);
        }
    }

    private void emitInPieces(long bits, int count, long owed) {
        long first = bits >>> (count - 1);
        put(first, 1);
        for (long left = owed; left > 0; left -= MAX_RULES) {
            int piece = (int) Math.min(left, MAX_RULES);
            put((first - 1) >>> (Long.SIZE - piece), piece);
        }
        if (count > 1) {
            put(bits - (first << (count - 1)), count - 1);
        }
    }

    private void put(long bits, int count) {
        int filled = heldCount + count;
        held = held << count | bits;
        heldCount = filled & 7;
        int at = position;
        position = at + (filled >>> 3);
        Unaligned.putLongBE(out, at, held << -filled);
        if (position > limit) {
            spill();
        }
    }

    private void spill() {
        if (sink == null) {
            overflowed = true;
        } else {
            sink.write(out, origin, position - origin);
        }
        position = origin;
    }

    /**
     * Ends the message with the fewest bytes that name a point of the interval when zeros follow them. Zero bytes that
     * a sink has already taken stay.
     *
     * @return the message's length, or more than the capacity if it did not fit; with a sink, 0
     */
    public int finish() {
        zoom();
        boolean holdsMidpoint = low <= HALF && HALF < low + range;
        // The midpoint turns every owed bit into a zero, which need not be written.
        long point = holdsMidpoint && (low > 0 || underflow > 0) ? HALF : low + QUARTER - 1;
        emit(point >>> (WIDTH - 2), 2, point == HALF ? 0 : underflow);
        padToByte();
        while (position > origin && out[position - 1] == 0) {
            position--;
        }
        return end();
    }

    /**
     * Ends the message so that it decodes the same whatever follows it. {@link ZoomDecoder#delimitedLength} finds its
     * length again.
     *
     * @return as {@link #finish}
     */
    public int finishDelimited() {
        zoom();
        int cellBits = WIDTH - Zoom.DELIMITING_BITS;
        emit((low + (1L << cellBits) - 1) >>> cellBits, Zoom.DELIMITING_BITS, underflow);
        padToByte();
        return end();
    }

    private void padToByte() {
        if (heldCount > 0) {
            put(0, Byte.SIZE - heldCount);
        }
    }

    private int end() {
        if (sink != null) {
            spill();
        }
        return overflowed ? limit - origin + 1 : position - origin;
    }
}
