package entropio.internal.zoom;

import java.math.BigInteger;

/** The zooming coder as a textbook states it: one rule at a time, one bit at a time. */
public final class LiteralCoder {
    /** How a share of the interval becomes whole numbers. */
    public enum Rounding {
        /** Each end is range times count over total, rounded down. */
        EACH_END,
        /** Range over total is rounded down first, then multiplied by the counts. */
        UNIT_FIRST
    }

    private final long one;
    private final long zoomBelow;
    private final long zoomUntil;
    private final Rounding rounding;
    private final StringBuilder bits = new StringBuilder();
    private final StringBuilder rules = new StringBuilder();
    private long low;
    private long high;
    private long underflow;

    /** A step that leaves less than {@code zoomBelow} applies rules while one fits and less than {@code zoomUntil}. */
    LiteralCoder(int width, long zoomBelow, long zoomUntil, Rounding rounding) {
        this.one = 1L << width;
        this.high = one;
        this.zoomBelow = zoomBelow;
        this.zoomUntil = zoomUntil;
        this.rounding = rounding;
    }

    /** Applies every rule as soon as it fits. */
    static LiteralCoder textbook(int width) {
        return new LiteralCoder(width, Long.MAX_VALUE, Long.MAX_VALUE, Rounding.EACH_END);
    }

    /** The setting of the file format. */
    public static LiteralCoder format() {
        return new LiteralCoder(62, 1L << 32, 1L << 60, Rounding.UNIT_FIRST);
    }

    public void encode(long cumulative, long frequency, long total) {
        narrow(cumulative, frequency, total);
        zoomIfNarrow();
    }

    public void encodeBit(int bit, int probabilityOfOne) {
        long split = low + scale(probabilityOfOne, 65_536);
        if (bit == 1) {
            high = split;
        } else {
            low = split;
        }
        zoomIfNarrow();
    }

    /** The format's lazy step. */
    public void encodeLazily(long cumulative, long frequency) {
        if (high - low < 1 << 22) {
            zoom();
        }
        narrow(cumulative, frequency, 1 << 18);
    }

    void narrow(long cumulative, long frequency, long total) {
        long from = scale(cumulative, total);
        high = low + scale(cumulative + frequency, total);
        low += from;
    }

    private long scale(long count, long total) {
        return switch (rounding) {
            case UNIT_FIRST -> (high - low) / total * count;
            case EACH_END ->
                BigInteger.valueOf(high - low)
                        .multiply(BigInteger.valueOf(count))
                        .divide(BigInteger.valueOf(total))
                        .longValueExact();
        };
    }

    private void zoomIfNarrow() {
        if (high - low < zoomBelow) {
            zoom();
        }
    }

    public void zoom() {
        while (high - low < zoomUntil) {
            if (high <= one / 2) {
                emit(0);
                expand('L', 0);
            } else if (low >= one / 2) {
                emit(1);
                expand('U', one / 2);
            } else if (low >= one / 4 && high <= one / 4 * 3) {
                underflow++;
                expand('M', one / 4);
            } else {
                return;
            }
        }
    }

    private void expand(char rule, long from) {
        rules.append(rule);
        low = 2 * (low - from);
        high = 2 * (high - from);
    }

    private void emit(int bit) {
        bits.append(bit);
        for (; underflow > 0; underflow--) {
            bits.append(1 - bit);
        }
    }

    /** The rules applied since the last call, as the letters L, U and M. */
    String takeRules() {
        String taken = rules.toString();
        rules.setLength(0);
        return taken;
    }

    String emitted() {
        return bits.toString();
    }

    /** Each rule has emitted a bit or owes one. */
    public long rulesApplied() {
        return bits.length() + underflow;
    }

    long underflow() {
        return underflow;
    }

    /** The textbook's ending: two more bits, which name a quarter inside the interval. */
    String flush() {
        underflow++;
        emit(low < one / 4 ? 0 : 1);
        return emitted();
    }

    /** The format's ending: of the quarter points inside the interval, the one that takes the fewest bits. */
    public byte[] finish() {
        zoom();
        String best = null;
        for (int quarter = 0; quarter < 4; quarter++) {
            if (low <= one / 4 * quarter && one / 4 * quarter < high) {
                String owed = (quarter < 2 ? "1" : "0").repeat(Math.toIntExact(underflow));
                String word = emitted() + quarter / 2 + owed + quarter % 2;
                word = word.substring(0, word.lastIndexOf('1') + 1);
                if (best == null || word.length() < best.length()) {
                    best = word;
                }
            }
        }
        if (best == null) {
            throw new AssertionError("an interval as wide as a quarter holds a quarter point");
        }
        byte[] bytes = new byte[(best.length() + 7) / 8];
        for (int i = 0; i < best.length(); i++) {
            bytes[i / 8] |= (byte) ((best.charAt(i) - '0') << (7 - i % 8));
        }
        return bytes;
    }
}
