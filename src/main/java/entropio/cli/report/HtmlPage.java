package entropio.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import entropio.cli.io.InputFile;
import entropio.cli.io.OutputFile;
import entropio.cli.io.StandardStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One self-contained page that works offline, with charts drawn by Apache ECharts. All text is given raw. */
public final class HtmlPage {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    /** The page may load nothing, so it cannot come to depend on a network. */
    private static final String POLICY =
            "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

    private final String title;
    private final StringBuilder body = new StringBuilder();
    private final Set<String> scripts = new LinkedHashSet<>();
    private final StringBuilder drawings = new StringBuilder();
    private int charts;

    /** Starts a page under a title. */
    public HtmlPage(String title) {
        this.title = title;
        element("h1", title);
    }

    /** Ends the command if the page that it is to write, if any, would replace one of its inputs. */
    public static void refuseOverwriting(InputFile input, @Nullable Path page) throws IOException {
        if (page != null && input.isAt(page.toString().equals("-") ? StandardStream.OUTPUT.path() : page)) {
            throw new UserException(input + " is an input, so --html may not replace it");
        }
    }

    /** Adds a section heading. */
    public HtmlPage heading(String text) {
        return element("h2", text);
    }

    /** Adds a paragraph. */
    public HtmlPage paragraph(String text) {
        return element("p", text);
    }

    /** Adds lines in letters of one width. */
    public HtmlPage lines(List<String> lines) {
        body.append(lines.stream().map(SafeText::html).collect(Collectors.joining("\n", "<pre>", "</pre>\n")));
        return this;
    }

    /** Adds a table. */
    public HtmlPage table(Table table) {
        body.append("<div class=\"table\">").append(table.html()).append("</div>\n");
        return this;
    }

    /** Includes a script, by the absolute name of its resource, unless the page already has it. */
    public HtmlPage script(String script) {
        scripts.add(script);
        return this;
    }

    /**
     * Adds a chart, so many pixels high, whose ECharts option is made in the browser by {@code function(data, size)}.
     *
     * @param script the {@linkplain #script script} that defines the function
     */
    public HtmlPage chart(int height, String script, String function, Object data) {
        String id = "chart" + ++charts;
        body.append("<div class=\"chart\" id=\"" + id + "\" style=\"height: " + height + "px\"></div>\n");
        drawings.append("draw('" + id + "', " + function + ", " + Json.script(data) + ");\n");
        return script(script);
    }

    /** {@return the whole page} */
    public String html() throws IOException {
        StringBuilder html = new StringBuilder("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="%s">
                <title>%s</title>
                <style>
                %s</style>
                </head>
                <body>
                %s""".formatted(POLICY, SafeText.html(title), resource("page.css"), body));
        if (charts > 0) {
            html.append("<script>\n").append(resource(ECHARTS)).append("\n</script>\n<script>\n");
            html.append(resource("page.js"));
            for (String script : scripts) {
                html.append(resource(script));
            }
            html.append(drawings).append("</script>\n");
        }
        return html.append("</body>\n</html>\n").toString();
    }

    /** Writes the page, which replaces an older file only once it is whole. */
    public void write(Path target) throws IOException {
        try (OutputFile file = OutputFile.replacing(target)) {
            file.stream().write(html().getBytes(UTF_8));
            file.commit();
        }
    }

    private HtmlPage element(String tag, String text) {
        body.append("<%s>%s</%s>\n".formatted(tag, SafeText.html(text), tag));
        return this;
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = name.equals(ECHARTS)
                ? HtmlPage.class.getClassLoader().getResourceAsStream(name.substring(1))
                : HtmlPage.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IOException(name + " is missing from the class path");
            }
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
