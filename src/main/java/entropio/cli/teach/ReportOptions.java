package entropio.cli.teach;

import entropio.cli.io.OutputFile;
import entropio.cli.report.Report;
import entropio.cli.report.UserException;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose a report's forms, and its delivery. */
final class ReportOptions {
    /** The making of a report. */
    interface Work {
        Report report() throws IOException;
    }

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write a page that works offline.")
    private @Nullable Path page;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec = CommandSpec.create();

    @Nullable
    Path page() {
        return page;
    }

    /** Makes a report and delivers it. The toolkit's refusals name the value at fault, so they go to the user. */
    int deliver(Work work) throws IOException {
        if (page != null) {
            OutputFile.check(page);
        }
        Report report;
        try {
            report = work.report();
        } catch (IllegalArgumentException refused) {
            throw new UserException(String.valueOf(refused.getMessage()));
        }
        if (page != null) {
            report.html().write(page);
        }
        spec.commandLine().getOut().print(json ? report.json() : report.text());
        return 0;
    }
}
