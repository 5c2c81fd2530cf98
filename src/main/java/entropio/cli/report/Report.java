package entropio.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What a command has to say, told once for both the terminal and the page. Text is given raw. */
public final class Report {
    private static final int SHORT_LISTING = 16;

    private final String title;
    private final List<Supplier<String>> text = new ArrayList<>();
    private final List<Consumer<HtmlPage>> page = new ArrayList<>();
    private final List<Table> appendix = new ArrayList<>();
    private final Supplier<Object> json;

    public Report(String title, Supplier<Object> json) {
        this.title = title;
        this.json = json;
    }

    public Report heading(String heading) {
        page.add(html -> html.heading(heading));
        return terminalOnly(List.of(heading));
    }

    /** Adds a paragraph, whose sentences each get a line on the terminal. */
    public Report say(String... sentences) {
        page.add(html -> html.paragraph(String.join(" ", sentences)));
        return terminalOnly(List.of(sentences));
    }

    /** Adds lines that a page keeps apart too. */
    public Report lines(List<String> lines) {
        page.add(html -> html.lines(lines));
        return terminalOnly(lines);
    }

    public Report table(Table table) {
        text.add(table::text);
        return pageOnly(html -> html.table(table));
    }

    /** Adds a table that is costly to make, and so is made only for the forms that show it. */
    public Report table(Supplier<Table> table) {
        text.add(() -> table.get().text());
        return pageOnly(html -> html.table(table.get()));
    }

    /** Adds a table that a page shows last, if it is long enough to push the pictures out of sight. */
    public Report listing(Table table, int rows) {
        if (rows <= SHORT_LISTING) {
            return table(table);
        }
        text.add(table::text);
        appendix.add(table);
        return this;
    }

    public Report terminalOnly(List<String> lines) {
        text.add(() -> lines.stream()
                .map(line -> SafeText.terminal(line) + System.lineSeparator())
                .collect(Collectors.joining()));
        return this;
    }

    public Report pageOnly(Consumer<HtmlPage> part) {
        page.add(part);
        return this;
    }

    public String text() {
        return text.stream().map(Supplier::get).collect(Collectors.joining(System.lineSeparator()));
    }

    public String json() {
        return Json.text(json.get());
    }

    public HtmlPage html() {
        HtmlPage html = new HtmlPage(title);
        page.forEach(part -> part.accept(html));
        if (!appendix.isEmpty()) {
            html.heading("Codewords");
            appendix.forEach(html::table);
        }
        return html;
    }
}
