package entropio.internal.format;

import java.util.Locale;

/** How messages spell numbers, the same in every locale. */
public final class Wording {
    private static final long MIB = 1 << 20;

    private Wording() {}

    public static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Rounded up, so that a limit raised to this figure is enough. */
    public static String need(long bytes) {
        return bytes < MIB ? number(bytes) + " bytes" : number((bytes + MIB - 1) / MIB) + " MiB";
    }

    /** Rounded down, so that it never looks as large as a need that passes it. */
    public static String limit(long bytes) {
        return need(bytes < MIB ? bytes : bytes - bytes % MIB);
    }

    public static String dictionaryId(int id) {
        return String.format(Locale.ROOT, "%08x", id);
    }
}
