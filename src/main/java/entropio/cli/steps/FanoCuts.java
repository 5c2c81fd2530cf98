package entropio.cli.steps;

import static java.util.stream.Collectors.joining;

import entropio.cli.report.Json;
import entropio.cli.report.Notation;
import entropio.cli.report.Report;
import entropio.cli.report.Section;
import entropio.cli.report.Table;
import entropio.theory.CodeTree;
import entropio.theory.Distribution;
import entropio.theory.PrefixCode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** The cuts of Fano's method, which are the inner nodes of its code's tree. A group is finished before the next. */
public final class FanoCuts implements Section {
    /** A longer group is shown by its ends. */
    private static final int MAX_NAMED = 8;

    private final PrefixCode<String> code;
    private final boolean latest;
    private final Notation notation;
    private final List<String> sorted;
    private final List<CodeTree<String>> cuts = new ArrayList<>();

    /**
     * Finds the cuts.
     *
     * @param latest whether the code took the later of two equally good cuts
     */
    public FanoCuts(Distribution<String> source, PrefixCode<String> code, boolean latest) {
        this.code = code;
        this.latest = latest;
        notation = Notation.of(source);
        sorted = code.symbols().stream()
                .sorted(Comparator.comparing(code::codeword))
                .toList();
        Deque<CodeTree<String>> waiting = new ArrayDeque<>(List.of(code.tree(source)));
        while (!waiting.isEmpty()) {
            CodeTree<String> node = waiting.pop();
            List<CodeTree<String>> groups = node.children();
            if (!groups.isEmpty()) {
                cuts.add(node);
            }
            for (int i = groups.size() - 1; i >= 0; i--) {
                waiting.push(groups.get(i));
            }
        }
    }

    /** {@return which cut is taken when two are equally good} */
    public static String tieRule(boolean latest) {
        return "Of two equally good cuts the " + (latest ? "later" : "earlier")
                + " is taken, and equally likely symbols keep their order.";
    }

    @Override
    public void addTo(Report report, String label) {
        Table table = new Table().right("Step").left("Cuts into", "Which now start with");
        for (int i = 0; i < cuts.size(); i++) {
            List<CodeTree<String>> groups = cuts.get(i).children();
            table.row(
                    i + 1,
                    groups.stream().map(this::label).collect(joining(" | ")),
                    groups.stream().map(CodeTree::prefix).collect(joining(" | ")));
        }
        report.heading(label + "Cuts")
                .say(
                        "The symbols are sorted by falling probability. Each step cuts a group into parts of nearly equal weight.",
                        tieRule(latest))
                .table(table);
    }

    @Override
    public Map<String, Object> json() {
        List<Object> steps = new ArrayList<>();
        for (CodeTree<String> cut : cuts) {
            List<Map<String, Object>> groups = cut.children().stream()
                    .map(group -> StepTable.withProbability(
                            group.probability(), "prefix", group.prefix(), "symbols", symbols(group)))
                    .toList();
            steps.add(Json.object("step", steps.size() + 1, "groups", groups));
        }
        return Json.object("tieRule", tieRule(latest), "steps", steps);
    }

    private String label(CodeTree<String> group) {
        List<String> symbols = symbols(group);
        String names = symbols.size() <= MAX_NAMED
                ? String.join(" ", symbols)
                : "the " + symbols.size() + " from " + symbols.get(0) + " to " + symbols.get(symbols.size() - 1);
        return names + " (" + notation.number(group.probability()) + ")";
    }

    private List<String> symbols(CodeTree<String> group) {
        String prefix = group.prefix();
        return sorted.stream()
                .filter(symbol -> code.codeword(symbol).startsWith(prefix))
                .toList();
    }
}
