package entropio.internal.codec.mixing;

/** Follows the words, the lines and the layout of the data, a byte at a time. */
final class TextScanner {
    private static final int WORD_MULTIPLIER = 0x2F0B_4A87;
    private static final int MAX_COLUMN = 8191;

    private int word;
    private int previousWord;
    private int shape;
    private int column;
    private int previousLineLength;

    void copyFrom(TextScanner other) {
        word = other.word;
        previousWord = other.previousWord;
        shape = other.shape;
        column = other.column;
        previousLineLength = other.previousLineLength;
    }

    /** A hash of the letters since the last non-letter, whatever their case; 0 between words. */
    int word() {
        return word;
    }

    int previousWord() {
        return previousWord;
    }

    /** The last four tokens, the latest lowest. A run of small letters, of capitals or of digits is one token. */
    int shape() {
        return shape;
    }

    int column() {
        return column;
    }

    /** With its line feed, so also the distance to the same column in that line. */
    int previousLineLength() {
        return previousLineLength;
    }

    void observe(int value) {
        int folded = value < 0x80 ? value | 0x20 : value;
        if ((folded >= 'a' && folded <= 'z') || value >= 0x80) {
            word = (word + folded) * WORD_MULTIPLIER;
            extendRun(value >= 'a' ? 'a' : 'A');
        } else {
            if (word != 0) {
                previousWord = word;
                word = 0;
            }
            if (value >= '0' && value <= '9') {
                extendRun('0');
            } else {
                shape = shape << 8 | value;
            }
        }
        column = Math.min(column + 1, MAX_COLUMN);
        if (value == '\n') {
            previousLineLength = column;
            column = 0;
        }
    }

    private void extendRun(int token) {
        if ((shape & 0xFF) != token) {
            shape = shape << 8 | token;
        }
    }
}
