package entropio.internal.codec.mixing;

/**
 * Judges whether the data is text or binary, and hashes the contexts that suit it: orders, words and layout for text;
 * orders, sparse bytes and records for binary data. Each context costs a cache miss, so neither kind pays for the
 * other's.
 */
final class Contexts {
    static final int COUNT = 6;

    /** Each pair is far apart, because the histories gathered under one tree are of no use under the other. */
    private static final int BINARY_ABOVE = 4000;

    private static final int WIDE_ABOVE = 40_000;
    private static final int PLAIN_BELOW = 300;

    /** Close to the threshold, so that a short message in another script is noticed within its first words. */
    private static final int FIRST_HIGH_SHARE = 38_000;

    private final Window window;
    private final TextScanner text = new TextScanner();
    private final RecordFinder records = new RecordFinder();

    /** The recent share of control bytes that text does not have, in 65,536ths. */
    private int controlShare;

    /** The same for bytes from 128 up. */
    private int highShare;

    private boolean binary;

    /** Whether text is mostly outside ASCII. The text tree is deep there, and a letter usually takes several bytes. */
    private boolean wide;

    Contexts(Window window) {
        this.window = window;
    }

    void reset() {
        text.copyFrom(new TextScanner());
        records.reset();
        controlShare = 0;
        highShare = FIRST_HIGH_SHARE;
        binary = false;
        wide = false;
    }

    void copyFrom(Contexts other) {
        text.copyFrom(other.text);
        records.copyFrom(other.records);
        controlShare = other.controlShare;
        highShare = other.highShare;
        binary = other.binary;
        wide = other.wide;
    }

    /** The tree for the next byte. */
    int tree() {
        return binary || wide ? ByteTrees.BINARY : ByteTrees.TEXT;
    }

    void observe(int value) {
        boolean control = value == 0x7F || (value < ' ' && value != '\t' && value != '\n' && value != '\r');
        controlShare += ((control ? 1 << 16 : 0) - controlShare) >> 8;
        highShare += ((value >> 7 << 16) - highShare) >> 8;
        binary = controlShare > (binary ? PLAIN_BELOW : BINARY_ABOVE);
        wide = highShare > (wide ? PLAIN_BELOW : WIDE_ABOVE);
        text.observe(value);
        if (binary) {
            records.observe(value);
        }
    }

    /** Fills in the hashes of the next byte's contexts. */
    void hashInto(int[] hashes) {
        long recent = window.recent();
        hashes[0] = Hash.of(recent & 0xFFFF, 0);
        hashes[1] = Hash.of(recent & 0xFFFF_FFFFL, 1);
        if (binary) {
            hashBinary(hashes, recent);
        } else {
            hashText(hashes, (int) recent & 0xFF);
            if (wide) {
                hashes[1] = Hash.of(recent & 0xFFFF_FFFF_FFFFL, 1);
                hashes[5] = Hash.of(recent & 0xFF_FFFF, 5);
            }
        }
    }

    private void hashText(int[] hashes, int last) {
        long word = Integer.toUnsignedLong(text.word());
        long previousWord = Integer.toUnsignedLong(text.previousWord());
        long shape = Integer.toUnsignedLong(text.shape());
        int above = text.column() < text.previousLineLength() ? window.back(text.previousLineLength()) : 0;
        hashes[2] = Hash.of(word != 0 ? word : previousWord << 8 | last, 2);
        hashes[3] = Hash.of((previousWord << 32) + (word << 8) + last, 3);
        hashes[4] = Hash.of(shape, 4);
        hashes[5] = Hash.of((shape & 0xFF) << 16 | Math.min(text.column(), 255) << 8 | above, 5);
    }

    private void hashBinary(int[] hashes, long recent) {
        long word = Integer.toUnsignedLong(text.word());
        int above = window.back(records.length());
        int twoAbove = window.back(2 * records.length());
        hashes[2] = Hash.of(word != 0 ? word : recent & 0xFFFF_0000L, 2);
        hashes[3] = Hash.of(recent & 0xFF_FF00, 3);
        hashes[4] = Hash.of(records.column() << 8 | above, 4);
        hashes[5] = Hash.of((recent & 0xFF) << 16 | twoAbove << 8 | above, 5);
    }
}
