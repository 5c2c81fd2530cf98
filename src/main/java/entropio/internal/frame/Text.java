package entropio.internal.frame;

import java.util.Locale;

/** How messages spell numbers, the same in every locale. */
final class Text {
    private static final long MIB = 1 << 20;

    private Text() {}

    static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Rounded up, so that a limit raised to this figure is enough. */
    static String need(long bytes) {
        return bytes < MIB ? number(bytes) + " bytes" : number((bytes + MIB - 1) / MIB) + " MiB";
    }

    /** Rounded down, so that it never looks as large as a need that passes it. */
    static String limit(long bytes) {
        return need(bytes < MIB ? bytes : bytes - bytes % MIB);
    }

    static String dictionaryId(int id) {
        return String.format(Locale.ROOT, "%08x", id);
    }
}
