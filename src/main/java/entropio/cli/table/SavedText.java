package entropio.cli.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import entropio.cli.report.UserException;
import entropio.cli.typed.SymbolNames;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a saved file into text, in whichever encoding its program chose. */
final class SavedText {
    /** What Excel on a Western Windows writes as "CSV". It covers the letters of ISO 8859-1 too. */
    private static final Charset LEGACY = Charset.forName("windows-1252");

    /** Longer marks come first, since that of UTF-32LE starts with that of UTF-16LE. */
    private static final List<String> MARKED = List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE");

    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private SavedText() {}

    static String decode(byte[] bytes, @Nullable String encoding, Consumer<String> notes) {
        if (startsWith(bytes, ZIP) || startsWith(bytes, OLD_OFFICE)) {
            throw new UserException("this is a workbook or an archive, not text; save the sheet as CSV");
        }
        Charset charset = encoding == null ? unicodeOf(bytes) : named(encoding);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException invalid) {
            if (encoding != null || !charset.equals(UTF_8)) {
                throw new UserException("this is not valid " + charset + "; name its encoding with --encoding");
            }
            notes.accept("it is not UTF-8, so it was read as " + LEGACY + "; --encoding names another");
            text = new String(bytes, LEGACY);
        }
        if (text.indexOf('\0') >= 0) {
            throw new UserException("this is not text; --file takes the frequencies of a file's bytes");
        }
        return text;
    }

    private static Charset unicodeOf(byte[] bytes) {
        for (String name : MARKED) {
            Charset charset = Charset.forName(name);
            if (startsWith(bytes, "\uFEFF".getBytes(charset))) {
                return charset;
            }
        }
        // Without a mark, UTF-16 shows by the zero halves of its digits and separators.
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 8L <= bytes.length) {
            return UTF_8;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    private static Charset named(String encoding) {
        try {
            return Charset.forName(encoding.strip());
        } catch (IllegalArgumentException unknown) {
            throw new UserException("--encoding " + SymbolNames.quote(encoding)
                    + " is not known; use a name such as UTF-8, windows-1251 or Shift_JIS");
        }
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }
}
