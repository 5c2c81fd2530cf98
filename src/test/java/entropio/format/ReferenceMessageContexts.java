package entropio.format;

import static entropio.format.ReferenceMessage.digits;

/** The contexts and the echo of docs/format/messages-small.md, over one message or piece. */
final class ReferenceMessageContexts {
    static final long M = 0x9E3779B97F4A7C15L;

    final byte[] bytes;

    /** {@code B}. */
    final int ownBits;

    int position;
    int agreed;
    int failures;

    private final int[] seen;
    private int source;
    private long classes;
    private long word;
    private long field;
    private long lastField;
    private long firstField;
    private int fieldLength;
    private int column;

    ReferenceMessageContexts(int length) {
        bytes = new byte[length];
        ownBits = Math.min(18, Math.max(8, digits(length) + 1));
        seen = new int[1 << ownBits];
    }

    static int top(long h, int b) {
        return (int) (h >>> (64 - b));
    }

    static int classOf(int v) {
        String[] patterns = {"[0-9]", "[a-z]", "[A-Z]", "[\\x80-\\xff]", " ", "[\t\n\"&,:;=|]"};
        for (int i = 0; i < patterns.length; i++) {
            if (Character.toString(v).matches(patterns[i])) {
                return i + 1;
            }
        }
        return v < 32 ? 0 : 7;
    }

    long hash(int i, int guess) {
        long value = switch (i) {
            case 0 -> last(8, position) * M + last(4, position - 8);
            case 1 -> last(5, position);
            case 2 -> last(3, position);
            case 3 -> classes;
            case 4 -> 64 * (31 * firstField + field) + column;
            case 5 -> 31 * lastField + Math.min(fieldLength, 255);
            case 6 -> 256L * Math.min(bytes.length - position, 24) + last(1, position);
            case 7 -> last(1, position);
            case 8 -> last(2, position);
            case 9 -> last(4, position);
            case 10 -> word;
            case 11 -> classes % 512;
            case 12 -> (bytes.length < 64 ? 256L * bytes.length : 0) + Math.min(position, 255);
            default -> guess;
        };
        return (16 * value + i + 1) * M;
    }

    int echo() {
        return source == 0 ? 0 : bytes[source] & 0xFF;
    }

    void follow(int v) {
        bytes[position++] = (byte) v;
        int kind = ReferenceSmallMessage.CLASS[v];
        classes = (8 * classes + kind) % (1 << 24);
        word = kind >= 2 && kind <= 4 ? (word + (v | 32)) * M : 0;
        if (kind == 6) {
            lastField = fieldLength > 0 ? field : lastField;
            firstField = fieldLength > 0 && firstField == 0 ? field : firstField;
            field = 0;
            fieldLength = 0;
            column = Math.min(column + 1, 63);
        } else {
            field = (field + v + 1) * M;
            fieldLength++;
        }
        followWithEcho(v);
    }

    private void followWithEcho(int v) {
        if (source > 0) {
            failures = (2 * failures + (echo() != v ? 1 : 0)) % 256;
            agreed = echo() == v ? Math.min(agreed + 1, 15) : 0;
            source++;
        }
        int i = top(last(4, position) * M, ownBits);
        int p = seen[i];
        seen[i] = position;
        int n = 0;
        while (n < Math.min(p, 15) && bytes[p - 1 - n] == bytes[position - 1 - n]) {
            n++;
        }
        if (p != source && n >= 4 && n > agreed) {
            source = p;
            agreed = n;
            failures = 0;
        }
    }

    private long last(int n, int end) {
        long number = 0;
        for (int at = Math.max(0, end - n); at < end; at++) {
            number = 256 * number + (bytes[at] & 0xFF);
        }
        return number;
    }
}
