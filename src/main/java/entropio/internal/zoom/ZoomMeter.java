package entropio.internal.zoom;

/** Tells what a {@link ZoomEncoder}'s lazy steps would cost, and writes nothing. The interval's width alone decides. */
public final class ZoomMeter {
    private long range = Zoom.ONE;
    private long rulesApplied;

    /** As {@link ZoomEncoder#encodeLazily}. */
    public void stepLazily(int frequency) {
        if (range < Zoom.LAZY_THRESHOLD) {
            zoom();
        }
        range = (range >>> Zoom.LAZY_TOTAL_BITS) * frequency;
    }

    /** As {@link ZoomEncoder#zoom}. */
    public void zoom() {
        int rules = Zoom.rulesDue(range);
        range <<= rules;
        rulesApplied += rules;
    }

    /** As {@link ZoomEncoder#rulesApplied}. */
    public long rulesApplied() {
        return rulesApplied;
    }
}
