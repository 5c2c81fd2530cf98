package entropio.internal.transform.delta.layout;

import entropio.internal.transform.delta.layout.Field.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Layouts as text, such as {@code s64le, f32le x 3}. */
public final class LayoutNotation {
    private static final Pattern FIELD =
            Pattern.compile("(?:pcm_)?(s|i|u|f|int|uint|float)(\\d{1,2})_?(le|be)?(?:[x*\u00D7](\\d{1,9}))?");

    private static final Pattern COUNT_FIRST = Pattern.compile("^(\\d+)[x*\u00D7](.+)");

    private LayoutNotation() {}

    public static RecordLayout parse(String text) {
        List<Field> fields = new ArrayList<>();
        for (String term : text.split(",", -1)) {
            fields.addAll(parseTerm(term.strip()).fields());
            RecordLayout.requireFieldCount(fields.size());
        }
        return RecordLayout.of(fields);
    }

    public static String format(RecordLayout layout) {
        StringJoiner text = new StringJoiner(", ");
        List<Field> fields = layout.fields();
        int count = 0;
        for (int index = 0; index < fields.size(); index++) {
            count++;
            if (index + 1 == fields.size() || !fields.get(index + 1).equals(fields.get(index))) {
                text.add(nameOf(fields.get(index)) + (count == 1 ? "" : " x " + count));
                count = 0;
            }
        }
        return text.toString();
    }

    private static RecordLayout parseTerm(String term) {
        String plain = term.replaceAll("[\\s\\h]", "").toLowerCase(Locale.ROOT);
        Matcher parts = FIELD.matcher(COUNT_FIRST.matcher(plain).replaceFirst("$2x$1"));
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "'" + term + "' is not a field of a layout; write one such as u8, s16le x 2 or f64be");
        }
        Kind kind = switch (parts.group(1)) {
            case "u", "uint" -> Kind.UNSIGNED;
            case "f", "float" -> Kind.FLOAT;
            default -> Kind.SIGNED;
        };
        int bits = Integer.parseInt(parts.group(2));
        int width = bits / Byte.SIZE;
        if (bits % Byte.SIZE != 0 || !Field.WIDTHS.contains(width) || (kind == Kind.FLOAT && width < Float.BYTES)) {
            throw new IllegalArgumentException("'" + term + "' has " + bits
                    + " bits; an integer has 8, 16, 24, 32 or 64, and a floating-point number 32 or 64");
        }
        if (parts.group(3) == null && width > 1) {
            String name = parts.group(1) + bits;
            throw new IllegalArgumentException("'" + term + "' needs a byte order: " + name + "le or " + name + "be");
        }
        RecordLayout one = RecordLayout.of(List.of(new Field(width, kind, "be".equals(parts.group(3)))));
        return parts.group(4) == null ? one : one.times(Integer.parseInt(parts.group(4)));
    }

    private static String nameOf(Field field) {
        String kind = switch (field.kind()) {
            case SIGNED -> "s";
            case UNSIGNED -> "u";
            case FLOAT -> "f";
        };
        return kind + Byte.SIZE * field.width() + (field.width() == 1 ? "" : field.bigEndian() ? "be" : "le");
    }
}
