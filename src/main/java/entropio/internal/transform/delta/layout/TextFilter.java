package entropio.internal.transform.delta.layout;

/** Knows text at a glance, so that no layout is sought in it. */
final class TextFilter {
    /** The bytes that it looks at. */
    static final int WINDOW = 96;

    private static final int CONTROL = 1 << 16;
    private static final int SEPARATOR = 1 << 8;
    private static final int HIGH = 1;

    /** For each byte value, a 1 in the counter of its class. */
    private static final int[] CLASSES = new int[256];

    static {
        for (int value = 0; value < CLASSES.length; value++) {
            if (" \t\r\n,.\"/<".indexOf(value) >= 0) {
                CLASSES[value] = SEPARATOR;
            } else if (value < ' ' || value == 0x7F) {
                CLASSES[value] = CONTROL;
            } else if (value > 0x7F) {
                CLASSES[value] = HIGH;
            }
        }
    }

    private TextFilter() {}

    /** Samples of one byte may all be printable too, but their neighbours lie closer together than letters do. */
    static boolean isText(byte[] data, int from, int to) {
        int end = Math.min(to, from + WINDOW);
        int counts = 0;
        for (int at = from; at < end; at++) {
            counts += CLASSES[data[at] & 0xFF];
        }
        if (counts >= CONTROL || counts < SEPARATOR) {
            return false;
        }
        return (counts & 0xFF) == 0 ? !isSmooth(data, from, end) : isUtf8(data, from, end);
    }

    private static boolean isSmooth(byte[] data, int from, int to) {
        int moves = 0;
        int jumps = 0;
        for (int at = from + 1; at < to; at++) {
            int step = Math.abs(data[at] - data[at - 1]);
            moves += Integer.signum(step);
            jumps += Integer.signum(step >> 3);
        }
        return jumps < moves / 16;
    }

    /** Whether each lead byte is followed by a continuation, and no continuation follows ASCII. */
    private static boolean isUtf8(byte[] data, int from, int to) {
        for (int at = from + 1; at < to; at++) {
            boolean continues = (data[at] & 0xC0) == 0x80;
            if (continues ? data[at - 1] >= 0 : (data[at - 1] & 0xC0) == 0xC0) {
                return false;
            }
        }
        return true;
    }
}
