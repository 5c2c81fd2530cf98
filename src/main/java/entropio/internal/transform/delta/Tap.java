package entropio.internal.transform.delta;

/**
 * An earlier value, seen from the one being predicted.
 *
 * @param back how many channels before this one
 * @param up how many rows above
 * @param left how many records before; negative only in a row above
 */
record Tap(int back, int up, int left) {
    static final int MAX_UP = 3;
    static final int MAX_RIGHT = 3;
    static final int MAX_LEFT = 32;

    /** The channel's own value, so many records before. */
    static Tap own(int left) {
        return new Tap(0, 0, left);
    }

    /** Whether it is one of the channel's own latest values. */
    boolean isNear() {
        return back == 0 && up == 0;
    }

    /** How many records before. */
    int lag(int row) {
        return up * row + left;
    }
}
