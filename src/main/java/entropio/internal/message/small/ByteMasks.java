package entropio.internal.message.small;

/** Compares bytes with no branch, since a model's hits and misses are by nature hard to predict. */
final class ByteMasks {
    private ByteMasks() {}

    /** All ones if two values from 0 to 255 are equal, and otherwise 0. */
    static int ifEqual(int first, int second) {
        return ((first ^ second) - 1) >> 31;
    }
}
