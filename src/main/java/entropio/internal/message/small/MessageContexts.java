package entropio.internal.message.small;

/** Follows a message byte by byte, and hashes each context of the coming byte. docs/format/messages.md defines them. */
final class MessageContexts {
    // The first DICTIONARY_TALLIES contexts are those in which the dictionary's bytes are tallied.
    static final int ORDER_2 = 0;
    static final int ORDER_3 = 1;
    static final int ORDER_5 = 2;
    static final int ORDER_12 = 3;
    static final int WORD = 4;
    static final int CLASSES = 5;
    static final int FIELD = 6;
    static final int FIRST_FIELD = 7;
    static final int LAST_FIELD = 8;
    static final int REMAINING = 9;
    static final int ORDER_0 = 10;
    static final int ORDER_1 = 11;
    static final int ORDER_4 = 12;
    static final int POSITION = 13;
    static final int COLUMN = 14;

    static final int DICTIONARY_TALLIES = 10;
    static final int CLASS_COUNT = 8;

    /** 2^64 over the golden ratio. */
    static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private static final int COUNT = 15;
    private static final int MAX_COLUMN = 63;
    private static final int MAX_REMAINING = 24;
    private static final int MAX_POSITION = 255;
    private static final int MAX_COLUMN_DEPTH = 3;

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

    private final long[] hashes = new long[COUNT];
    private final int length;
    private int position;

    /** The last eight bytes, the newest lowest, and the four before them. */
    private long recent;

    private int older;
    private int classes;
    private long word;
    private long field;
    private long lastField;
    private long firstField;
    private int fieldLength;
    private int column;

    MessageContexts(int length) {
        this.length = length;
        hash();
    }

    static int classOf(int value) {
        return CLASS_OF[value];
    }

    long hash(int context) {
        return hashes[context];
    }

    /** The last {@code count < 8} bytes, the newest lowest. */
    long last(int count) {
        return recent & (1L << (Byte.SIZE * count)) - 1;
    }

    void add(int value) {
        int kind = classOf(value);
        position++;
        older = older << Byte.SIZE | (int) (recent >>> 56);
        recent = recent << Byte.SIZE | value;
        classes = (classes << 3 | kind) & 0xFF_FFFF;
        word = kind >= LOWER_CASE && kind <= BEYOND_ASCII ? (word + (value | 'a' - 'A')) * MULTIPLIER : 0;
        if (kind == DELIMITER) {
            endField();
        } else {
            field = (field + value + 1) * MULTIPLIER;
            fieldLength++;
        }
        hash();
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

    private void hash() {
        set(ORDER_2, last(2));
        set(ORDER_3, last(3));
        set(ORDER_5, last(5));
        set(ORDER_12, recent * MULTIPLIER + Integer.toUnsignedLong(older));
        set(WORD, word);
        set(CLASSES, classes);
        set(FIELD, 64 * field + column);
        set(FIRST_FIELD, 64 * (31 * firstField + field) + column);
        set(LAST_FIELD, 31 * lastField + Math.min(fieldLength, MAX_POSITION));
        set(REMAINING, 256L * Math.min(length - position, MAX_REMAINING) + last(1));
        set(ORDER_0, 0);
        set(ORDER_1, last(1));
        set(ORDER_4, last(4));
        set(POSITION, (length < SHORT_MESSAGE ? 256L * length : 0) + Math.min(position, MAX_POSITION));
        set(COLUMN, 4L * column + Math.min(fieldLength, MAX_COLUMN_DEPTH));
    }

    private void set(int context, long value) {
        long product = (16 * value + context + 1) * MULTIPLIER;
        hashes[context] = (product ^ product >>> 32) * MULTIPLIER;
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
