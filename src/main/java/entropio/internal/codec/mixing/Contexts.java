package entropio.internal.codec.mixing;

/**
 * Judges whether the data is text or binary, and hashes the contexts that suit it: orders, words and layout for text;
 * orders, sparse bytes and records for binary data. Each context costs a cache miss, so neither kind pays for the
 * other's.
 */
final class Contexts {
    static final int COUNT = 6;

    /** Far apart, because the histories gathered under one tree are of no use under the other. */
    private static final int BINARY_ABOVE = 4000;

    private static final int TEXT_BELOW = 300;

    private final Window window;
    private final TextScanner text = new TextScanner();
    private final RecordFinder records = new RecordFinder();

    /** The recent share of bytes that are not plain ASCII text, in 65,536ths. */
    private int oddness;

    private int tree;

    Contexts(Window window) {
        this.window = window;
    }

    void reset() {
        text.copyFrom(new TextScanner());
        records.reset();
        oddness = 0;
        tree = ByteTrees.TEXT;
    }

    void copyFrom(Contexts other) {
        text.copyFrom(other.text);
        records.copyFrom(other.records);
        oddness = other.oddness;
        tree = other.tree;
    }

    /** The tree for the next byte. */
    int tree() {
        return tree;
    }

    void observe(int value) {
        boolean odd = value > '~' || (value < ' ' && value != '\t' && value != '\n' && value != '\r');
        oddness += ((odd ? 1 << 16 : 0) - oddness) >> 8;
        if (oddness > BINARY_ABOVE) {
            tree = ByteTrees.BINARY;
        } else if (oddness < TEXT_BELOW) {
            tree = ByteTrees.TEXT;
        }
        text.observe(value);
        if (tree == ByteTrees.BINARY) {
            records.observe(value);
        }
    }

    /** Fills in the hashes of the next byte's contexts. */
    void hashInto(int[] hashes) {
        long recent = window.recent();
        hashes[0] = Hash.of(recent & 0xFFFF, 0);
        hashes[1] = Hash.of(recent & 0xFFFF_FFFFL, 1);
        if (tree == ByteTrees.TEXT) {
            hashText(hashes, (int) recent & 0xFF);
        } else {
            hashBinary(hashes, recent);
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
