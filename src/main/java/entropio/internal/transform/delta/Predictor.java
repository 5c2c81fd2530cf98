package entropio.internal.transform.delta;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.transform.delta.layout.Residuals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Predicts a value as the one before it, plus {@code (bias + the weighted sum of earlier values) >> shift}. The sum wraps
 * at 64 bits, which does no harm as long as its true total fits. Immutable.
 */
final class Predictor {
    static final int MAX_SHIFT = 20;
    static final int MAX_FAR_TAPS = 32;

    /** Weights lie strictly between this and its negative. */
    static final int WEIGHT_LIMIT = 1 << 22;

    /** The value before. */
    static final Predictor PREVIOUS = new Predictor(0, 0, new int[0], List.of(), new int[0]);

    /** The line through the two values before. */
    static final Predictor LINE = new Predictor(0, 0, new int[] {1, -1}, List.of(), new int[0]);

    /** The value before, and the step that the channel before this one has just taken. */
    static final Predictor ALONGSIDE =
            new Predictor(0, 0, new int[0], List.of(new Tap(1, 0, 0), new Tap(1, 0, 1)), new int[] {1, -1});

    private static final int ORDER_BITS = 4;

    final int shift;
    final long bias;

    /** The weights of the channel's own latest values, the latest first. */
    final int[] near;

    final List<Tap> farTaps;
    final int[] far;

    Predictor(int shift, long bias, int[] near, List<Tap> farTaps, int[] far) {
        this.shift = shift;
        this.bias = bias;
        this.near = near;
        this.farTaps = farTaps;
        this.far = far;
    }

    /** Always the same value. */
    static Predictor constant(long value) {
        return new Predictor(0, value, new int[] {-1}, List.of(), new int[0]);
    }

    /** The value before, and a fixed step. */
    static Predictor stepping(long step) {
        return new Predictor(0, step, new int[0], List.of(), new int[0]);
    }

    int taps() {
        return near.length + far.length;
    }

    /** Roughly what {@link #write} takes. */
    int bits() {
        return 16 + Residuals.length(Residuals.fold(bias)) + (weightOrder() + 3) * taps() + 6 * far.length;
    }

    void write(BitPacker out) {
        out.writeGolomb(near.length, 1);
        out.writeGolomb(far.length, 0);
        out.writeGolomb(shift, 1);
        WideNumbers.write(out, Residuals.fold(bias));
        if (taps() == 0) {
            return;
        }
        int order = weightOrder();
        out.write(order, ORDER_BITS);
        for (int weight : near) {
            out.writeGolomb((int) Residuals.fold(weight), order);
        }
        for (int i = 0; i < far.length; i++) {
            Tap tap = farTaps.get(i);
            out.writeGolomb(tap.back(), 0);
            out.writeGolomb(tap.up(), 0);
            out.writeGolomb((int) Residuals.fold(-tap.left()), 1);
            out.writeGolomb((int) Residuals.fold(far[i]), order);
        }
    }

    /** Reads the predictor of the channel with that index. */
    static Predictor read(BitUnpacker in, int channel, int row) throws CorruptDataException {
        int[] near = new int[WideNumbers.readUpTo(in, 1, Tap.MAX_LEFT, "a predictor's order")];
        int[] far = new int[WideNumbers.readUpTo(in, 0, MAX_FAR_TAPS, "a predictor's number of taps")];
        int shift = WideNumbers.readUpTo(in, 1, MAX_SHIFT, "a predictor's shift");
        long bias = Residuals.unfold(WideNumbers.read(in));
        int order = near.length + far.length == 0 ? 0 : in.read(ORDER_BITS);
        for (int i = 0; i < near.length; i++) {
            near[i] = (int) Residuals.unfold(in.readGolomb(order));
        }
        List<Tap> taps = new ArrayList<>();
        for (int i = 0; i < far.length; i++) {
            int back = WideNumbers.readUpTo(in, 0, channel, "a tap's channel");
            int up = WideNumbers.readUpTo(in, 0, row == 0 ? 0 : Tap.MAX_UP, "a tap's row");
            int left = (int) -Residuals.unfold(in.readGolomb(1));
            Tap tap = new Tap(back, up, left);
            if (tap.isNear() || left > Tap.MAX_LEFT || left < (up == 0 ? 0 : -Tap.MAX_RIGHT)) {
                throw new CorruptDataException("a tap's place is out of range");
            }
            taps.add(tap);
            far[i] = (int) Residuals.unfold(in.readGolomb(order));
        }
        return new Predictor(shift, bias, near, taps, far);
    }

    boolean isSameAs(Predictor other) {
        return shift == other.shift
                && bias == other.bias
                && Arrays.equals(near, other.near)
                && farTaps.equals(other.farTaps)
                && Arrays.equals(far, other.far);
    }

    /** The order of the Golomb code that suits the weights. */
    private int weightOrder() {
        int lengths = 0;
        for (int weight : near) {
            lengths += Residuals.length(Residuals.fold(weight));
        }
        for (int weight : far) {
            lengths += Residuals.length(Residuals.fold(weight));
        }
        return Math.min((1 << ORDER_BITS) - 1, lengths / Math.max(1, taps()));
    }
}
