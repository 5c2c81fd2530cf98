package entropio.internal.message.small;

/** Follows a message byte by byte, and hashes the contexts of the coming byte. */
final class MessageContexts {
    /** The contexts in which the dictionary's bytes are tallied. */
    static final int TALLIED = 7;

    /** The contexts in which the bits of its spelled bytes are counted. */
    static final int COUNTED = 7;

    static final int CLASSES = 8;

    /** 2^64 over the golden ratio. */
    static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private static final int MAX_COLUMN = 63;
    private static final int MAX_REMAINING = 24;
    private static final int MAX_POSITION = 255;

    /** Below this, a message's length hints at its layout. */
    private static final int SHORT_MESSAGE = 64;

    private static final int CONTROL = 0;
    private static final int DIGIT = 1;
    private static final int LOWER_CASE = 2;
    private static final int UPPER_CASE = 3;
    private static final int BEYOND_ASCII = 4;
    private static final int SPACE = 5;
    private static final int DELIMITER = 6;
    private static final int PUNCTUATION = 7;
    private static final byte[] CLASS_OF = classify();

    private final int length;
    private int position;

    /** The last eight bytes, the newest lowest, and the four before them. */
    private long recent;

    private int older;

    /** The classes of the last eight bytes, in three bits each. */
    private int classes;

    // Hashes. A field is what lies between delimiters, and the first and the last are those that were not empty.
    private long word;
    private long field;
    private long lastField;
    private long firstField;

    private int fieldLength;
    private int column;

    MessageContexts(int length) {
        this.length = length;
    }

    static int classOf(int value) {
        return CLASS_OF[value];
    }

    /** Eight bits of a hash that no table's index uses. */
    static int check(long hash) {
        return (int) (hash >>> 32) & 0xFF;
    }

    /** The last {@code count < 8} bytes, the newest lowest. */
    long last(int count) {
        return recent & ((1L << (Byte.SIZE * count)) - 1);
    }

    void add(int value) {
        int kind = classOf(value);
        position++;
        older = older << Byte.SIZE | (int) (recent >>> 56);
        recent = recent << Byte.SIZE | value;
        classes = (classes << 3 | kind) & 0xFF_FFFF;
        word = ((word + (value | ('a' - 'A'))) * MULTIPLIER) & ifLetter(kind);
        if (kind == DELIMITER) {
            endField();
        } else {
            field = (field + value + 1) * MULTIPLIER;
            fieldLength++;
        }
    }

    /** All ones for the class of a letter, and otherwise 0. */
    private static long ifLetter(int kind) {
        return -(((1 << LOWER_CASE | 1 << UPPER_CASE | 1 << BEYOND_ASCII) >> kind) & 1);
    }

    private void endField() {
        if (fieldLength > 0) {
            lastField = field;
            firstField = firstField == 0 ? field : firstField;
        }
        field = 0;
        fieldLength = 0;
        column = Math.min(MAX_COLUMN, column + 1);
    }

    /** The first of the tallied contexts: the last twelve bytes. */
    long longest() {
        return hash(0, recent * MULTIPLIER + Integer.toUnsignedLong(older));
    }

    void hashTallied(long[] hashes) {
        hashes[0] = longest();
        hashes[1] = hash(1, last(5));
        hashes[2] = hash(2, last(3));
        hashes[3] = hash(3, classes);
        hashes[4] = hash(4, 64 * (31 * firstField + field) + column);
        hashes[5] = hash(5, 31 * lastField + Math.min(fieldLength, MAX_POSITION));
        hashes[6] = hash(6, 256L * Math.min(length - position, MAX_REMAINING) + last(1));
    }

    long orderOne() {
        return hash(7, last(1));
    }

    long orderTwo() {
        return hash(8, last(2));
    }

    void hashCounted(int guess, long[] hashes) {
        hashes[0] = orderOne();
        hashes[1] = orderTwo();
        hashes[2] = hash(9, last(4));
        hashes[3] = hash(10, word);
        hashes[4] = hash(11, classes & 0x1FF);
        hashes[5] = hash(12, (length < SHORT_MESSAGE ? 256L * length : 0) + Math.min(position, MAX_POSITION));
        hashes[6] = hash(13, guess);
    }

    private static long hash(int context, long value) {
        return (16 * value + context + 1) * MULTIPLIER;
    }

    private static byte[] classify() {
        byte[] table = new byte[256];
        for (int value = 0; value < table.length; value++) {
            table[value] = (byte) classify(value);
        }
        return table;
    }

    private static int classify(int value) {
        if (value >= 0x80) {
            return BEYOND_ASCII;
        } else if (value >= '0' && value <= '9') {
            return DIGIT;
        } else if (value >= 'a' && value <= 'z') {
            return LOWER_CASE;
        } else if (value >= 'A' && value <= 'Z') {
            return UPPER_CASE;
        } else if ("\t\n\"&,:;=|".indexOf(value) >= 0) {
            return DELIMITER;
        } else if (value == ' ') {
            return SPACE;
        }
        return value < ' ' ? CONTROL : PUNCTUATION;
    }
}
