package entropio.internal.message;

/** How a payload is coded. A kind's number is its version too: a changed coding takes a new one. */
public enum MessageKind {
    STORED(1),
    FAST(2),
    SMALL(3);

    final int number;

    MessageKind(int number) {
        this.number = number;
    }
}
