package entropio.internal.message.fast;

/** Takes the symbols of a payload: to write them, or to count them. */
interface SymbolSink {
    /** Takes a symbol, and the {@code width} low bits that follow it. */
    void symbol(int code, int symbol, int lowBits, int width);

    /** Takes the literals from {@code from} up to {@code to} of a message that starts at 0. */
    void literals(byte[] message, int from, int to);
}
