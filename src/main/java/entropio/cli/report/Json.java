package entropio.cli.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Writes maps, lists, arrays, records, numbers and strings as JSON. Null members are left out. */
public final class Json {
    private static final Gson READABLE =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    /** Gson's default escapes {@code <}, {@code >} and {@code &}, so no string can end a script element. */
    private static final Gson EMBEDDED = new Gson();

    private Json() {}

    /** {@return an object whose members keep their order, from alternating names and values} */
    public static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            members.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return members;
    }

    /** {@return the value as indented JSON that is safe on a terminal, its last line ended} */
    public static String text(Object value) {
        StringBuilder text = new StringBuilder();
        // Gson has escaped the line breaks inside strings, so those that remain are layout.
        READABLE.toJson(value).codePoints().forEach(point -> {
            if (point != '\n' && SafeText.steers(point)) {
                text.append(String.format(Locale.ROOT, "\\u%04x", point));
            } else {
                text.appendCodePoint(point);
            }
        });
        return text.append('\n').toString();
    }

    /** {@return the value as a JavaScript expression that is safe inside a script element} */
    public static String script(Object value) {
        return EMBEDDED.toJson(value);
    }
}
