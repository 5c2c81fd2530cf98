package entropio.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic coding step by step, from {@link ArithmeticCode#trace}. After each symbol narrows the interval, the first
 * {@link Rule} that fits doubles it, until none does.
 *
 * @param <S> the type of the symbols
 */
public final class ZoomTrace<S> {
    /** The halves into which a coder zooms, in the order in which they are tried. */
    public enum Rule {
        /** Within [0, 1/2): emit 0, then a 1 for each pending bit. */
        LOWER(0),
        /** Within [1/2, 1): emit 1, then a 0 for each pending bit. */
        UPPER(2),
        /** Within [1/4, 3/4): the next bit is not known yet, so one more is pending. This is underflow. */
        MIDDLE(1);

        private final int startInQuarters;

        Rule(int startInQuarters) {
            this.startInQuarters = startInQuarters;
        }
    }

    /**
     * One doubling.
     *
     * @param rule the half that held the interval
     * @param interval what the coder holds afterwards
     * @param emitted the bits that this zoom settles
     * @param pending the underflow counter afterwards
     */
    public record Zoom(Rule rule, Interval interval, String emitted, int pending) {}

    /**
     * The coding of one symbol.
     *
     * @param <S> the type of the symbols
     * @param symbol the symbol
     * @param interval that of the message so far, as if there were no zooming
     * @param narrowed what the coder holds after the symbol and before its zooms
     * @param zooms the doublings that follow, if any
     */
    public record Step<S>(S symbol, Interval interval, Interval narrowed, List<Zoom> zooms) {
        /**
         * Copies the zooms.
         *
         * @param symbol the symbol
         * @param interval that of the message so far, as if there were no zooming
         * @param narrowed what the coder holds after the symbol and before its zooms
         * @param zooms the doublings that follow, if any
         */
        public Step {
            zooms = List.copyOf(zooms);
        }
    }

    private final List<Step<S>> steps;
    private final String emitted;
    private final int pending;
    private final String flush;

    ZoomTrace(List<? extends S> message, Function<S, Interval> parts) {
        List<Step<S>> taken = new ArrayList<>();
        StringBuilder bits = new StringBuilder();
        Interval whole = Interval.UNIT;
        Interval held = Interval.UNIT;
        int owed = 0;
        for (S symbol : message) {
            whole = whole.narrow(parts.apply(symbol));
            Interval narrowed = held.narrow(parts.apply(symbol));
            held = narrowed;
            List<Zoom> zooms = new ArrayList<>();
            for (Rule rule = firstThatFits(held); rule != null; rule = firstThatFits(held)) {
                String settled = settle(rule, owed);
                bits.append(settled);
                owed = rule == Rule.MIDDLE ? owed + 1 : 0;
                held = held.zoomIntoHalf(rule.startInQuarters);
                zooms.add(new Zoom(rule, held, settled, owed));
            }
            taken.add(new Step<>(symbol, whole, narrowed, zooms));
        }
        steps = List.copyOf(taken);
        emitted = bits.toString();
        pending = owed;
        flush = settle(held.startsBelow(1) ? Rule.LOWER : Rule.UPPER, owed + 1);
    }

    /** {@return a step for each symbol of the message} */
    public List<Step<S>> steps() {
        return steps;
    }

    /** {@return the bits that the zooms have settled} */
    public String emitted() {
        return emitted;
    }

    /** {@return the underflow counter after the last symbol} */
    public int pending() {
        return pending;
    }

    /**
     * {@return the bits that end the message} One more bit is made pending. Then the lower rule's bits are emitted if
     * the interval starts below 1/4, and otherwise the upper rule's. They name a quarter within the interval.
     */
    public String flush() {
        return flush;
    }

    /** {@return the emitted bits and the flush, which decode to the message whatever bits follow} */
    public String codeword() {
        return emitted + flush;
    }

    private static @Nullable Rule firstThatFits(Interval interval) {
        for (Rule rule : Rule.values()) {
            if (interval.liesInHalf(rule.startInQuarters)) {
                return rule;
            }
        }
        return null;
    }

    private static String settle(Rule rule, int pending) {
        return switch (rule) {
            case LOWER -> "0" + "1".repeat(pending);
            case UPPER -> "1" + "0".repeat(pending);
            case MIDDLE -> "";
        };
    }

    /** Traces are equal if their steps are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ZoomTrace<?> that && steps.equals(that.steps);
    }

    @Override
    public int hashCode() {
        return steps.hashCode();
    }

    @Override
    public String toString() {
        return steps.toString();
    }
}
