package entropio.cli.analyze;

import entropio.cli.io.FileException;
import entropio.cli.io.InputFile;
import entropio.cli.io.OutputFile;
import entropio.cli.io.StandardStream;
import entropio.cli.report.HtmlPage;
import entropio.cli.report.Json;
import entropio.cli.report.Messages;
import entropio.cli.report.UserException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code entropio analyze}. */
@Command(
        name = "analyze",
        description = "Show a file's entropy, the numbers in it, and the level that suits it.",
        footer = "%nExample: entropio analyze --html report.html data.bin",
        sortOptions = false,
        abbreviateSynopsis = true,
        mixinStandardHelpOptions = true)
public final class AnalyzeCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "Files of any size. With none, or -, it reads stdin.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--exact",
            description = "Run the codecs on all of a file over 4 MiB, not on a sample, and run levels 7 and 9 too.")
    private boolean exact;

    @Option(names = "--json", description = "Print JSON: an array with an object for each file.")
    private boolean json;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write a page with charts.")
    private @Nullable Path page;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        if (files.isEmpty() && StandardStream.INPUT.isAttached()) {
            throw new UserException("name a file to analyze");
        }
        if (page != null) {
            OutputFile.check(page);
        }
        List<String> names = files.isEmpty()
                ? List.of("-")
                : files.stream().map(Path::toString).toList();
        PrintWriter out = spec.commandLine().getOut();
        List<AnalysisReport> reports = new ArrayList<>();
        for (String name : names) {
            try {
                InputFile input = InputFile.of(name);
                HtmlPage.refuseOverwriting(input, page);
                reports.add(new AnalysisReport(Analyzer.analyze(input, exact)));
            } catch (IOException failure) {
                Messages.problem(FileException.describe(FileException.of(name, failure)));
                continue;
            }
            if (!json) {
                out.print((reports.size() > 1 ? System.lineSeparator() : "")
                        + reports.get(reports.size() - 1).text());
            }
            if (out.checkError()) {
                return 1;
            }
        }
        if (json) {
            out.print(Json.text(reports.stream().map(AnalysisReport::json).toList()));
        }
        if (page != null && !reports.isEmpty()) {
            HtmlPage html = new HtmlPage("Entropio analysis");
            reports.forEach(report -> report.addTo(html));
            out.flush(); // The page may go to stdout too.
            html.write(page);
        }
        return reports.size() == names.size() ? 0 : 1;
    }
}
